import { argumentsOf, deref, evaluate, isCallable, type Term, Var } from "../../engine/base.ts";
import type { Calculus, Inference } from "../calculus.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Name } from "../syntax/tree.ts";
import { Checker } from "./checker.ts";
import { Constructors } from "./constructors.ts";
import { type Globals, type Rule, TypeEnvironment } from "./environment.ts";
import { attempt, type Outline, outline, Rejection, reject, unbound } from "./outline.ts";
import { readerFor } from "./syntax/read.ts";
import type { Binding, Declaration } from "./syntax/tree.ts";
import { constructorOf, reachable, typesOf } from "./terms.ts";
import { type Type, Types } from "./types.ts";
import { writeType } from "./writer.ts";

/** A type is printed in full up to this many symbols, as in the other systems. Past it, it is abbreviated. */
const MAX_WHOLE = 1_000_000;

/** System F. It checks the types that a program states, so it needs neither the solver nor the engine. */
export const systemF: Calculus<readonly Declaration[]> = {
  intersections: false,
  solverless: "it checks the types that a program states, and infers none",
  checkType({ context }, complain): void {
    if (context.length > 0) complain("System F has no contexts", context[0].span);
  },
  read: (source, { expression, system }) => readerFor("F", system).read(source, expression),
  infer(declarations: readonly Declaration[], inference: Inference): void {
    new TopLevel(declarations, inference).check();
  },
};

class TopLevel {
  private readonly program: Outline;
  private readonly globals: Globals;
  /** Null for a name whose type is in error. */
  private readonly values = new Map<string, Type | null>();
  private readonly report = (error: Diagnostic): void => this.inference.report(error);

  constructor(
    declarations: readonly Declaration[],
    private readonly inference: Inference,
  ) {
    const { rectypes } = inference.system;
    this.program = outline(declarations, this.report);
    this.globals = { types: new Types(), constructors: new Constructors(), abbreviations: new Map(), rectypes };
  }

  check(): void {
    const { program, values, inference } = this;
    const { constructors, abbreviations } = this.globals;
    for (const name of inference.system.ownPrimitives) this.declare(name);
    for (const { name, arity } of program.data) constructors.arities.set(name.name, arity);
    for (const group of program.abbreviations) {
      const types = this.run((environment) => environment.abbreviated(group));
      for (const [i, { name }] of group.members.entries()) abbreviations.set(name.name, types?.[i] ?? null);
    }
    constructors.introducing = true;
    for (const { name, type } of program.primitives)
      values.set(
        name.name,
        this.run((it) => it.meaning(type)),
      );
    constructors.introducing = false;
    for (const { name, type } of program.definitions) {
      if (type)
        values.set(
          name.name,
          this.run((environment) => environment.meaning(type)),
        );
      else values.delete(name.name);
    }
    const taken = new Set(constructors.arities.keys());
    for (const definition of program.definitions) {
      inference.focus = definition.name.span;
      const type = this.run((environment) => this.definition(definition, environment));
      if (definition.type === null) values.set(definition.name.name, type);
      if (type) inference.typed(definition.name, () => writeType(this.globals.types, type, MAX_WHOLE, [], taken));
    }
  }

  private run<T>(rule: (environment: TypeEnvironment) => Rule<T>): T | null {
    return attempt(() => evaluate(rule(new TypeEnvironment(this.globals))), this.report);
  }

  private definition({ name, type, value }: Binding, environment: TypeEnvironment): Rule {
    const checker = new Checker(environment, (used, locals) => this.lookUp(used, locals));
    if (type === null) return checker.typeOf(value);
    return checker.expect(value, this.lookUp(name, []), `the definition of \`${name.name}\``);
  }

  private lookUp(name: Name, locals: Iterable<string>): Type {
    const type = this.values.get(name.name);
    if (type === null) throw new Rejection(null);
    if (type) return type;
    if (
      this.inference.system.primitive(name.name) === null ||
      this.program.definitions.some((one) => one.name.name === name.name)
    ) {
      reject(unbound(name, this.program, [...locals, ...this.values.keys()]));
    }
    const advice = "System F has no prelude, so declare it with `primitive`";
    return reject(diagnostic("scope", `\`${name.name}\` is not defined: ${advice}`, name.span));
  }

  /** A rule file's primitive is quantified over its variables, from left to right. */
  private declare(name: string): void {
    const { types, constructors } = this.globals;
    const scheme = this.inference.system.primitive(name);
    if (scheme === null) return;
    const terms = reachable([scheme.type]);
    for (const term of terms) {
      if (term instanceof Var) continue;
      const written = constructorOf(term);
      if (written === null) return;
      constructors.arities.set(written, isCallable(term) ? argumentsOf(term).length : 0);
    }
    const variables = new Map<Term, Type>(scheme.variables.map((variable, i) => [variable, types.free(i)]));
    const body = typesOf(types, terms, (term) => variables.get(term)).get(deref(scheme.type)) as Type;
    this.values.set(name, types.forall([...variables.values()], body));
  }
}
