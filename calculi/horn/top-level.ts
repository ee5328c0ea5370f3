import { atom, evaluate, list, struct, type Term } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import type { Block } from "../declarations.ts";
import type { Context } from "../hm/context.ts";
import { constant, type Entry } from "../hm/environment.ts";
import type { Name } from "../syntax/tree.ts";
import { UNIT } from "../types/terms.ts";
import { bind, type Definition, type Group, groupsOf, leftSide, rightSide } from "./blocks.ts";
import type { Derivation } from "./judgement.ts";
import { entryTerm, schemeOfAnswer } from "./schemes.ts";
import { describeStuck } from "./stuck.ts";
import { Translation } from "./translation.ts";

export interface Typed {
  readonly name: Name;
  readonly entry: Entry;
}

/** Hands the top-level definitions of one file to `typing/3`. Their scope and their data types are those of HM(X). */
export class TopLevel {
  private readonly translation: Translation;
  private readonly uses = new Map<Definition, { free: ReadonlyMap<string, Name>; sound: boolean }>();
  private lines: readonly string[] | undefined;

  constructor(
    private readonly cx: Context,
    private readonly derivation: Derivation,
  ) {
    this.translation = new Translation(cx);
  }

  /** What the environment has for a name. */
  lookUp(name: string): Term | null {
    const entry = this.entryOf(name);
    return entry ? entryTerm(entry, this.cx.isOCaml) : null;
  }

  /** Translates a block, and gives its binding groups, each after those that it needs. */
  groups(bindings: Block["bindings"], recursive: boolean): Group[] {
    const { cx, translation: tr } = this;
    const definitions = bindings.map((binding) => {
      tr.free = new Map();
      const before = cx.errors + cx.doubts;
      const definition = evaluate(leftSide(tr, binding));
      definition.body = evaluate(rightSide(tr, definition));
      this.uses.set(definition, { free: tr.free, sound: cx.errors + cx.doubts === before });
      return definition;
    });
    if (cx.isOCaml) return [{ definitions, recursive }];
    const definers = new Map(definitions.flatMap((one) => one.names.map(({ name }) => [name.name, one])));
    const needs = (definition: Definition): Definition[] =>
      [...(this.uses.get(definition)?.free.keys() ?? [])].flatMap((name) => definers.get(name) ?? []);
    return groupsOf(definitions, needs);
  }

  /** A group that uses a definition in error is passed over, so one mistake makes one message. */
  type(group: Group): Typed[] {
    const { definitions, recursive } = group;
    const names = definitions.flatMap((definition) => definition.names.map(({ name }) => name));
    const uses = definitions.flatMap((definition) => this.uses.get(definition) ?? []);
    const free = new Map(uses.flatMap((use) => [...use.free]).reverse());
    if (recursive) for (const { name } of names) free.delete(name);

    let sound = uses.every((use) => use.sound) && ![...free.keys()].some((name) => this.entryOf(name)?.doubtful);
    const [{ binding, body }] = definitions;
    const isPlain = !recursive && definitions.length === 1 && binding.kind === "function";
    const schemes = (names.length > 0 ? names : [{ name: "_", span: binding.span }]).map((name) => {
      const result = names.length > 0 ? struct("var", atom(name.name)) : struct("lit", UNIT, UNIT);
      const term = isPlain ? body : bind(this.translation, name, group, result);
      const scheme = sound ? this.ask(name, term, [...free.values()].reverse()) : null;
      sound = scheme !== null;
      return scheme;
    });
    return names.map((name, i) => ({ name, entry: constant(name.name, { scheme: sound ? schemes[i] : null }) }));
  }

  private entryOf(name: string): Entry | undefined {
    return this.cx.bound(name) ?? this.cx.environment.values.find(name);
  }

  private ask(name: Name, term: Term, free: readonly Name[]): Scheme | null {
    const { cx, derivation } = this;
    const { inference } = cx;
    const { engine } = inference.system;
    const { spans } = this.translation;
    const entries = free.map((use) => ({ use, scheme: this.lookUp(use.name) }));
    const environment = entries.flatMap(({ use, scheme }) => (scheme ? [struct("-", atom(use.name), scheme)] : []));

    inference.focus = name.span;
    derivation.start(spans);
    const answer = engine.fresh();
    const checkpoint = engine.checkpoint();
    const goal = struct("typing", list(environment), term, answer);
    inference.onTell?.({ kind: "definition", names: [name.name] });
    inference.onTell?.({ kind: "goal", term: goal });
    const scheme = engine.tell(goal) ? null : schemeOfAnswer(answer);
    engine.rollback(checkpoint);
    if (scheme !== null) return scheme;

    // The rules may give a free variable a meaning, so it is an error only if they fail.
    const unknown = entries.filter((entry) => entry.scheme === null);
    for (const { use } of unknown) cx.lookUp(use);
    this.lines ??= inference.source.text.split("\n");
    if (unknown.length === 0) cx.report(describeStuck(derivation.stuck, name, spans, this.lines));
    return null;
  }
}
