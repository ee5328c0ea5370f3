// Questions of the form "would the definition type-check if…". Each is solved under a checkpoint and undone, with the
// system's own rules, so the answers hold for any HM(X) system.
import { type Engine, LimitError, type Term, variablesFrom } from "../../engine/index.ts";
import {
  allowance,
  type Conflict,
  greedy,
  type Let,
  letIn,
  type Rigid,
  Run,
  strict,
  TRUTH,
  UNKNOWN,
} from "../../solvers/index.ts";
import type { Observer } from "../hm/context.ts";
import type { Expression } from "../syntax/tree.ts";
import type { System } from "../system/system.ts";
import type { Definition } from "./definition.ts";
import { type Fact, type Facts, factsOf, type Scope } from "./facts.ts";
import { Outline } from "./outline.ts";

/** The facts that may be solved for one error: a fixed allowance, and so many passes over the definition. */
const FUEL = 1_000_000;
const PASSES = 24;
/** Generating a constraint costs about as much as solving it this often. */
const GENERATION = 8;
/** The conflicts at a generalisation that probes may pass over, from the most to the fewest. */
const FORGIVABLE: readonly (readonly Conflict["kind"][])[] = [["unsolved", "refuted"], ["refuted"], []];

export interface Failure {
  /** The fact that failed, or the last one before a generalisation that failed. */
  readonly fact: Fact;
  readonly conflict: Conflict;
}

export interface ProbeOptions {
  /** Stops after this many failures. */
  readonly limit?: number;
  /** No `let` around this fact generalises its types, so they show what the rest of the definition makes of them. */
  readonly watch?: Fact;
}

export class Speculation {
  readonly system: System;
  readonly outline: Outline;
  readonly facts: Facts;
  private readonly engine: Engine;
  private readonly answers = new Map<string, Conflict | undefined>();
  private fuel: number;
  /** What the rules may take for one question. The first, which is plain solving, sets the measure. */
  private readonly steps: number | undefined;
  /** Leaving facts out can make a predicate ambiguous. That is no failure, unless it is what the definition fails of. */
  private forgiven: readonly Conflict["kind"][] = [];

  constructor(readonly definition: Definition) {
    this.system = definition.cx.inference.system;
    this.engine = this.system.engine;
    this.outline = new Outline(definition.syntax);
    this.facts = factsOf(definition, this.outline);
    const { all } = this.facts;
    this.fuel = FUEL + PASSES * all.length;
    for (const binder of this.facts.generalised) binder.scheme = UNKNOWN;
    for (const kinds of FORGIVABLE) {
      this.forgiven = kinds;
      const [fails, spent] = this.probe(all, { limit: 1 }, ({ length }) => [length > 0, this.engine.steps] as const);
      this.steps ??= allowance(all.length, spent);
      if (fails) break;
    }
  }

  /**
   * Types the definition with a node replaced. If it has no error of any kind, gives what `inspect` makes of the types
   * of its expressions. Gives null otherwise, and when the fuel does not suffice.
   */
  edited<T>(target: object, replacement: object, inspect: (types: ReadonlyMap<Expression, Term>) => T): T | null {
    const cost = GENERATION * this.facts.all.length;
    if (2 * cost > this.fuel) return null;
    const { definition } = this;
    const types = new Map<Expression, Term>();
    const note: Observer = (e, link, tree) => {
      types.set(e, link.found);
      return strict([link, tree]);
    };
    return this.undoing(cost, () => {
      const { tree, faulty } = definition.cx.aside(
        () => definition.generate(this.outline.with(target, replacement)),
        note,
      );
      return faulty || greedy.solve(tree, this.system).length > 0 ? null : inspect(types);
    });
  }

  fails(facts: readonly Fact[]): boolean {
    return this.firstConflict(facts) !== undefined;
  }

  /** Its types are undone. Answers are kept, since the searches for two slices mostly ask the same questions. */
  firstConflict(facts: readonly Fact[]): Conflict | undefined {
    const key = facts.map(({ index }) => index).join();
    if (this.answers.has(key)) return this.answers.get(key);
    const conflict = this.probe(facts, { limit: 1 }, (failures) => failures.at(0)?.conflict);
    this.answers.set(key, conflict);
    return conflict;
  }

  /**
   * Solves some of the facts, in their order, and skips those that fail. `inspect` sees the types before all is undone.
   * Throws a `LimitError` when the fuel is spent.
   */
  probe<T>(facts: readonly Fact[], options: ProbeOptions, inspect: (failures: readonly Failure[]) => T): T {
    const opened: Let[] = [];
    try {
      return this.undoing(facts.length, () => inspect(this.solve(facts, options, opened)));
    } finally {
      // A `let` of which a probe keeps nothing is not entered, and its names may have any type.
      for (const { binders } of opened) for (const binder of binders) binder.scheme = UNKNOWN;
    }
  }

  private undoing<T>(cost: number, action: () => T): T {
    const { engine } = this;
    this.fuel -= cost;
    if (this.fuel < 0) throw new LimitError("the definition is too large to explain");
    const { level } = engine;
    const checkpoint = engine.checkpoint();
    engine.resetSteps(this.steps);
    try {
      return action();
    } finally {
      engine.rollback(checkpoint);
      engine.level = level;
      engine.resetSteps();
    }
  }

  private solve(facts: readonly Fact[], { limit = Infinity, watch }: ProbeOptions, opened: Let[]): Failure[] {
    const { engine } = this;
    const run = new Run(this.system);
    const hasRules = this.system.program.rules.length > 0;
    const failures: Failure[] = [];
    const open: { readonly scope: Scope; readonly binding: Let | Rigid }[] = [];
    let last = facts[0];
    const watched = new Set<Scope>();
    for (let scope = watch?.scope; scope; scope = scope.outer) watched.add(scope);

    const leave = (depth: number): void => {
      while (open.length > depth) {
        const { binding } = open.pop() as (typeof open)[number];
        const conflict = run.take({ kind: "leave", scope: binding });
        if (conflict === null) continue;
        if (binding.kind === "let") for (const binder of binding.binders) binder.scheme ??= UNKNOWN;
        if (!this.forgiven.includes(conflict.kind)) failures.push({ fact: last, conflict });
      }
    };

    const moveTo = (fact: Fact): void => {
      const path: Scope[] = [];
      let shared = fact.scope;
      for (; shared !== null && open[shared.depth - 1]?.scope !== shared; shared = shared.outer) path.push(shared);
      leave(shared?.depth ?? 0);
      this.fuel -= 2 * path.length;
      for (const scope of path.reverse()) {
        const binding = bindingOf(scope, fact, watched.has(scope) ? watch : undefined);
        if (binding.kind === "let") {
          opened.push(binding);
          for (const binder of binding.binders) binder.scheme = null;
        }
        open.push({ scope, binding });
        const conflict = run.take({ kind: "enter", scope: binding, variables: [] });
        if (conflict) failures.push({ fact, conflict });
      }
    };

    for (const fact of facts) {
      if (fact.scope !== (open.at(-1)?.scope ?? null)) moveTo(fact);
      if (failures.length >= limit) return failures;
      last = fact;
      if (fact.says.kind === "rigid") continue;
      // A failed equation binds nothing, but a failed rule leaves the store as it was at that moment.
      const checkpoint = hasRules && limit > 1 ? engine.checkpoint() : null;
      const conflict = run.take(fact.says);
      if (checkpoint && conflict) engine.rollback(checkpoint);
      else if (checkpoint) engine.commit(checkpoint);
      if (conflict && failures.push({ fact, conflict }) >= limit) return failures;
    }
    leave(0);
    return failures;
  }
}

/** What a probe enters for a scope, of which `first` is the first fact that it keeps. */
function bindingOf(scope: Scope, first: Fact, watch: Fact | undefined): Let | Rigid {
  const { binding } = scope;
  if (binding.kind === "rigid") return first.says === binding ? binding : letIn([], TRUTH, TRUTH, binding.origin);
  if (watch === undefined) return binding;
  const { says } = watch;
  const types =
    says.kind === "equal" ? [says.found, says.expected] : [says.kind === "predicate" ? says.term : says.type];
  return {
    ...binding,
    restriction: (level, qualified) => [
      ...(binding.restriction?.(level, qualified) ?? []),
      ...variablesFrom(level, ...types),
    ],
  };
}
