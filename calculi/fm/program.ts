import { evaluate, type Term } from "../../engine/index.ts";
import type { Calculus, Inference } from "../calculus.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import { attempt, type Outline, outline, Rejection, reject, unbound } from "../f/outline.ts";
import { readerFor } from "../f/syntax/read.ts";
import type { Binding, Declaration } from "../f/syntax/tree.ts";
import type { Name } from "../syntax/tree.ts";
import { letter } from "../types/notation.ts";
import { TypePrinter } from "../types/printer.ts";
import { Annotations, Declared, NO_RECURSION, type Rule } from "./annotations.ts";
import { BUILTINS } from "./builtins.ts";
import { Generator } from "./generator.ts";
import { fmNotation } from "./notation.ts";
import { bound, forall } from "./types.ts";

/** How often the type of a definition that recurses along a path is refined. Two rounds settle `select`. */
const MAX_ROUNDS = 6;

/** System FM (Vergara, "Type inference with constraints"). An argument is typed as its function says, so it solves as it goes. */
export const systemFM: Calculus<readonly Declaration[]> = {
  intersections: false,
  solverless: "it solves as it goes, because applying a function depends on the type that it has been found to have",
  finite: NO_RECURSION,
  checkType({ context }, complain): void {
    if (context.length > 0) complain("System FM has no contexts", context[0].span);
  },
  prepare: ({ program }) => ({ program, builtins: BUILTINS }),
  read: (source, { expression, system }) => readerFor("FM", system).read(source, expression),
  infer(declarations: readonly Declaration[], inference: Inference): void {
    inference.system.notation = fmNotation("message");
    new TopLevel(declarations, inference).type();
  },
};

class TopLevel {
  private readonly program: Outline;
  private readonly declared: Declared;
  /** Null for a name whose type is in error, and undefined for one that has yet to be inferred. */
  private readonly values = new Map<string, Term | null | undefined>();
  private readonly report = (error: Diagnostic): void => this.inference.report(error);

  constructor(
    declarations: readonly Declaration[],
    private readonly inference: Inference,
  ) {
    this.program = outline(declarations, this.report);
    this.declared = new Declared(inference.system);
  }

  type(): void {
    const { program, values, inference } = this;
    const { constructors, abbreviations } = this.declared;
    for (const { name, arity } of program.data) constructors.arities.set(name.name, arity);
    for (const group of program.abbreviations) {
      const { name } = group.members[0];
      abbreviations.set(
        name.name,
        this.read(function* (annotations) {
          const type = yield annotations.abbreviated(group);
          const [free] = annotations.unknowns.keys();
          return free === undefined
            ? type
            : reject(diagnostic("scope", `nothing binds the \`${free}\` in \`${name.name}\``, name.span));
        }),
      );
    }
    constructors.introducing = true;
    for (const { name, type } of program.primitives)
      values.set(
        name.name,
        this.read((it) => it.signature(type)),
      );
    constructors.introducing = false;
    for (const { name, type } of program.definitions)
      values.set(name.name, type ? this.read((it) => it.signature(type)) : undefined);
    for (const definition of program.definitions) {
      const { name } = definition;
      inference.focus = name.span;
      inference.onTell?.({ kind: "definition", names: [name.name] });
      const type = attempt(() => this.definition(definition), this.report);
      if (definition.type === null) values.set(name.name, type);
      if (type) inference.typed(name, () => written(type));
    }
  }

  private read(rule: (annotations: Annotations) => Rule): Term | null {
    return attempt(() => evaluate(rule(new Annotations(this.declared, 1))), this.report);
  }

  /** What is inferred goes one level deeper by itself, to that of the unknowns in annotations. */
  private generator(level: number = 0): Generator {
    this.inference.system.engine.level = level;
    return new Generator(this.inference, new Annotations(this.declared, 1), (name, locals) =>
      this.lookUp(name, locals),
    );
  }

  private definition(binding: Binding): Term {
    if (binding.type) return evaluate(this.generator(1).definition(binding, this.lookUp(binding.name, [])));
    const generator = this.generator();
    try {
      return evaluate(generator.recursive([binding], [null]))[0];
    } catch (error) {
      if (error instanceof Rejection && generator.hasPath) return this.iterate(binding);
      throw error;
    }
  }

  /**
   * Recursion along a path is polymorphic, since each argument has a type of its own. As in Mycroft's algorithm, the
   * recursive uses assume the most general type, then the type that this gives, and so on until the two agree.
   */
  private iterate(binding: Binding): Term {
    const { name, span } = binding.name;
    let assumed = evaluate(this.generator().shape(binding.value));
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.values.set(name, assumed);
      const found = evaluate(this.generator().definition(binding, null));
      if (written(found) === written(assumed)) return found;
      assumed = found;
    }
    return reject(
      diagnostic("type", `the type of \`${name}\` grows with each recursive use: give it a signature`, span),
    );
  }

  private lookUp(name: Name, locals: Iterable<string>): Term {
    const { values, inference } = this;
    const scheme = values.has(name.name) ? null : inference.system.primitive(name.name);
    if (scheme) {
      const variables = scheme.variables.map((_, i) => bound(letter(i)));
      values.set(name.name, forall(variables, scheme.at(variables).type));
    }
    const type = values.get(name.name);
    if (type === null) throw new Rejection(null);
    return (
      type ?? reject(unbound(name, this.program, [...locals, ...values.keys(), ...inference.system.primitiveNames()]))
    );
  }
}

/** Closed types that differ only in the names of their variables are written alike. */
function written(type: Term): string {
  return new TypePrinter(fmNotation("answer"), null, "whole").type(type);
}
