// The directives of one module, and those that come with its imports.
import { once, type Source } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { Context } from "../hm/context.ts";
import { unqualified } from "../syntax/haskell/names.ts";
import { binderIn, type Meanings } from "./names.ts";
import { isMetaVariable, type Named, Pattern } from "./patterns.ts";
import { checkSoundness } from "./soundness.ts";
import type { Directive, TypeRule } from "./syntax.ts";
import { RuleTypes } from "./type-rule.ts";

/** A type rule that is known to be right, for these meanings of its constants. */
export interface CheckedRule {
  readonly rule: TypeRule;
  readonly pattern: Pattern;
  readonly types: RuleTypes;
  readonly constants: ReadonlyMap<string, Scheme | null | undefined>;
}

export class ModuleDirectives {
  /** Valid while no definition is being generated, so that only top-level names are in scope. */
  readonly meanings: Meanings = (name) => binderIn(this.cx, name)?.scheme;
  private readonly checked = new Map<TypeRule, CheckedRule>();
  /** The positions of the rules, by their first constant. */
  private readonly index = once(() => {
    const positions = new Map<string, number[]>();
    for (const [position, directive] of this.own.entries()) {
      if (directive.kind !== "rule") continue;
      const name = unqualified(patternOf(directive).constants.at(0)?.name ?? "");
      const known = positions.get(name);
      if (known) known.push(position);
      else positions.set(name, [position]);
    }
    return positions;
  });

  constructor(
    private readonly cx: Context,
    readonly own: readonly Directive[],
    private readonly imports: readonly ModuleDirectives[] = [],
  ) {}

  /** This module, and then all that it imports, in the order in which their directives are tried. */
  inForce(): ModuleDirectives[] {
    const found = new Set<ModuleDirectives>();
    const pending: ModuleDirectives[] = [this];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (!found.has(next)) pending.push(...next.imports.toReversed());
      found.add(next);
    }
    return [...found];
  }

  /**
   * The rules that may match a definition which uses these unqualified names. A module's rules serve its own
   * definitions too, each as soon as the functions in it have their types.
   */
  rules(names: ReadonlySet<string>): CheckedRule[] {
    const index = this.index();
    const positions = ["", ...names].flatMap((name) => index.get(name) ?? []).sort((a, b) => a - b);
    return positions.flatMap((position) => this.load(this.own[position] as TypeRule, () => {}) ?? []);
  }

  /** Reports what is wrong with the module's own directives, once it has been typed. */
  check(): void {
    this.checked.clear();
    for (const directive of this.own) {
      const report = (error: Diagnostic): void => this.cx.inference.report(error, directive.source);
      if (directive.kind === "rule") this.load(directive, report);
      else if (directive.kind === "siblings") this.resolve(directive.names, directive.source, report);
      else if (directive.kind === "repair") {
        const names = [directive.from, directive.to].flatMap((side) => new Pattern(side, isMetaVariable).constants);
        this.resolve([...new Map(names.map((name) => [name.name, name])).values()], directive.source, report);
      }
    }
  }

  private load(rule: TypeRule, report: (error: Diagnostic) => void): CheckedRule | null {
    const known = this.checked.get(rule);
    if (known && [...known.constants].every(([name, scheme]) => scheme === this.meanings(name))) return known;
    const pattern = patternOf(rule);
    const constants = new Map(pattern.constants.map(({ name }) => [name, this.meanings(name)]));
    const cx = this.resolve(pattern.constants, rule.source, report);
    if (cx.errors > 0 || cx.doubts > 0 || [...constants.values()].includes(null)) return null;
    const types = new RuleTypes(cx, rule);
    if (cx.errors > 0) return null;
    const { engine } = cx.inference.system;
    engine.resetSteps();
    // The check must not decide one of OCaml's weak variables.
    const checkpoint = engine.checkpoint();
    try {
      engine.untraced(() => checkSoundness(cx, rule, types));
    } finally {
      engine.rollback(checkpoint);
    }
    if (cx.errors > 0 || cx.doubts > 0) return null;
    const checked = { rule, pattern, types, constants };
    this.checked.set(rule, checked);
    return checked;
  }

  /** Looks the names up, in a context that has them, and whose errors go to `report`. */
  private resolve(names: readonly Named[], source: Source, report: (error: Diagnostic) => void): Context {
    const { units, system, solver, focus } = this.cx.inference;
    const cx = new Context({ source, units, system, solver, focus, typed() {}, report }, this.cx.environment);
    cx.bind(names.flatMap(({ name }) => this.cx.bound(name) ?? []));
    for (const name of names) cx.lookUp(name);
    return cx;
  }
}

function patternOf({ premises, conclusion }: TypeRule): Pattern {
  const metas = new Set(premises.map(({ subject }) => subject.name));
  return new Pattern(conclusion.subject, (name) => metas.has(name));
}
