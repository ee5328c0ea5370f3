import { atom, copyTerm, list, struct, type Term } from "../../engine/index.ts";
import type { Inference } from "../calculus.ts";
import { unboundName } from "../diagnostics/scope.ts";
import { unsupported } from "../diagnostics/unsupported.ts";
import { evaluate } from "../recursion.ts";
import type { Declaration, Module, Name } from "../syntax/tree.ts";
import {
  bind,
  checkNames,
  type Definition,
  type Group,
  groupsOf,
  isBinding,
  leftSide,
  rightSide,
  signaturesOf,
} from "./blocks.ts";
import type { Derivation } from "./judgement.ts";
import { entryOf, printAnswer, schemeTerm } from "./schemes.ts";
import { describeStuck } from "./stuck.ts";
import { Translation } from "./translation.ts";

/** A suggestion costs a pass over all the names in scope, so only the first errors get one. */
const MAX_SUGGESTIONS = 50;

/** The definitions of one program, typed one by one. */
export class TopLevel {
  /** What the rules answered for each name so far, or null for a definition in error. */
  private readonly answers = new Map<string, Term | null>();
  private readonly translation: Translation;
  private readonly uses = new Map<Definition, { free: ReadonlyMap<string, Name>; sound: boolean }>();
  private lines: readonly string[] | undefined;
  private unbound = 0;

  constructor(
    private readonly program: Module,
    private readonly inference: Inference,
    private readonly derivation: Derivation,
  ) {
    this.translation = new Translation(inference, program.language);
  }

  /** A name's entry in the environment, with variables of its own. */
  lookUp(name: string): Term | undefined {
    const answer = this.answers.get(name);
    if (answer !== undefined) return answer === null ? undefined : copyTerm(answer, 0);
    const scheme = this.inference.system.primitive(name);
    return scheme ? schemeTerm(scheme) : undefined;
  }

  typeAll(): void {
    const { program, translation: tr } = this;
    const known = ["function", "pattern", "signature", "fixity", "primitive"];
    const refused = [...program.imports, ...program.declarations].find(({ kind }) => !known.includes(kind));
    if (refused) throw unsupported(refused, this.inference.source);
    for (const declaration of program.declarations) {
      if (declaration.kind !== "primitive") continue;
      for (const { name } of declaration.names) this.answers.set(name, schemeTerm(tr.schemeOf(declaration.type)));
    }
    const definitions = this.translate(program.declarations);
    const definers = new Map(definitions.flatMap((one) => [...one.names.keys()].map((name) => [name, one])));
    const needs = (definition: Definition): Definition[] =>
      [...(this.uses.get(definition)?.free.keys() ?? [])].flatMap((name) => definers.get(name) ?? []);
    for (const group of groupsOf(definitions, needs)) this.typeGroup(group);
  }

  private translate(declarations: readonly Declaration[]): Definition[] {
    const { translation: tr } = this;
    const signatures = signaturesOf(tr, declarations);
    const definitions = declarations.filter(isBinding).map((binding) => {
      const { errors } = tr;
      tr.free = new Map();
      const definition = evaluate(leftSide(tr, binding, signatures));
      definition.body = evaluate(rightSide(tr, binding, signatures));
      this.uses.set(definition, { free: tr.free, sound: tr.errors === errors });
      return definition;
    });
    checkNames(tr, definitions, signatures);
    return definitions;
  }

  /** A group that uses a definition in error is passed over, so one mistake makes one message. */
  private typeGroup(group: Group): void {
    const { definitions, recursive } = group;
    const names = definitions.flatMap((definition) => [...definition.names.values()]);
    const uses = definitions.flatMap((definition) => this.uses.get(definition) ?? []);
    const free = new Map(uses.flatMap((use) => [...use.free]));
    if (recursive) for (const { name } of names) free.delete(name);

    let sound = uses.every((use) => use.sound) && [...free.keys()].every((name) => this.answers.get(name) !== null);
    const [{ binding, body }] = definitions;
    const isPlain = !recursive && definitions.length === 1 && binding.kind === "function";
    const answers = (names.length > 0 ? names : [{ name: "_", span: binding.span }]).map((name) => {
      const result = names.length > 0 ? struct("var", atom(name.name)) : struct("lit", atom("()"), atom("()"));
      const answer = sound ? this.type(name, isPlain ? body : bind(this.translation, name, group, result), free) : null;
      sound = answer !== null;
      return answer;
    });
    for (const [i, name] of names.entries()) {
      const answer = sound ? answers[i] : null;
      this.answers.set(name.name, answer);
      if (answer !== null) this.inference.typed(name, (printer) => printAnswer(answer, printer));
    }
  }

  private type(name: Name, term: Term, free: ReadonlyMap<string, Name>): Term | null {
    const { inference, derivation } = this;
    const { engine } = inference.system;
    const { spans } = this.translation;
    const entries = [...free.values()].map((use) => ({ use, scheme: this.lookUp(use.name) }));
    const environment = entries.flatMap(({ use, scheme }) => (scheme ? [struct("-", atom(use.name), scheme)] : []));

    inference.focus = name.span;
    derivation.start(spans);
    const answer = engine.fresh();
    const checkpoint = engine.checkpoint();
    const goal = struct("typing", list(environment), term, answer);
    inference.onTell?.({ kind: "definition", names: [name.name] });
    inference.onTell?.({ kind: "goal", term: goal });
    const failure = engine.tell(goal);
    const kept = failure ? null : entryOf(answer);
    engine.rollback(checkpoint);
    if (kept !== null) return kept;

    // The rules may give a free variable a meaning, so it is an error only if they fail.
    const unknown = entries.filter(({ scheme }) => scheme === undefined);
    for (const { use } of unknown) inference.report(unboundName(use, this.namesInScope()));
    this.lines ??= inference.source.text.split("\n");
    if (unknown.length === 0) inference.report(describeStuck(derivation.stuck, name, spans, this.lines));
    return null;
  }

  private namesInScope(): string[] {
    return this.unbound++ < MAX_SUGGESTIONS ? [...this.answers.keys(), ...this.inference.system.primitiveNames()] : [];
  }
}
