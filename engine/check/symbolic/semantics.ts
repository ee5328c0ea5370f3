// The abstract operational semantics: any rule may fire on any constraints that it matches, in any order.
import { isPropagation, type Rule } from "../../program/rule.ts";
import { indicator, isCallable, list, operands, type Term, type Var } from "../../terms/term.ts";
import { copyTerm, variablesOf } from "../../terms/traverse.ts";
import type { Definitions } from "../definitions.ts";
import { CallGraph } from "../reach.ts";
import { Bindings } from "./bindings.ts";
import { Evaluator, mayCut } from "./evaluator.ts";
import { lastingFacts } from "./facts.ts";
import { Occurrences } from "./occurrences.ts";
import { type Application, type Constraint, FAILED, isSameApplication, type State, settle, termsOf } from "./state.ts";
import { Exhausted, expose, type Mode, orStuck, Stuck, type World } from "./world.ts";

const TELL: Mode = { kind: "tell", frozen: new Set() };

export class Semantics {
  readonly bindings: Bindings;
  readonly graph: CallGraph;
  /** Those that can fire at all. */
  readonly rules: readonly Rule[];
  readonly occurrences: Occurrences;
  private readonly evaluator: Evaluator;

  constructor(
    readonly definitions: Definitions,
    readonly maxSteps: number,
  ) {
    this.bindings = new Bindings(definitions);
    this.graph = new CallGraph(definitions);
    this.evaluator = new Evaluator(definitions, this.graph, this.bindings);
    this.rules = definitions.program.rules.filter(({ heads }) => heads.some(({ passive }) => !passive));
    this.occurrences = new Occurrences(this.rules);
  }

  /** Runs an action within a number of steps. Null if they run out. */
  limited<T>(action: () => T, steps: number = this.maxSteps): T | null {
    const { bindings } = this;
    const { fuel } = bindings;
    bindings.fuel = steps;
    try {
      return bindings.briefly(action);
    } catch (error) {
      if (error instanceof Exhausted || error instanceof RangeError) return null;
      throw error;
    } finally {
      bindings.fuel = fuel;
    }
  }

  /** The ways to fill a rule's heads that are not plainly impossible, whatever the history. */
  applications(state: State, rule: Rule): Application[] {
    let tuples: number[][] = [[]];
    for (const { term: head } of rule.heads) {
      const key = indicator(head);
      const fitting = state.store.filter(
        ({ term }) => isCallable(term) && indicator(term) === key && this.bindings.mayUnify(head, term),
      );
      this.bindings.spend((1 + state.store.length + tuples.length * fitting.length) / 8);
      tuples = tuples.flatMap((ids) => fitting.filter(({ id }) => !ids.includes(id)).map(({ id }) => [...ids, id]));
    }
    return tuples.map((ids) => ({ rule, ids }));
  }

  /** Those of all rules that the history allows. */
  candidates(state: State): Application[] {
    const isNew = (application: Application): boolean => {
      this.bindings.spend(state.history.length / 32);
      return !state.history.some((fired) => isSameApplication(fired, application));
    };
    return this.occurrences.rulesFor(termsOf(state)).flatMap((rule) => this.applications(state, rule).filter(isNew));
  }

  /** Whether the heads match and the guard holds. Throws `Stuck` if that depends on the unknowns. */
  applies(state: State, application: Application, onBind?: Mode["onBind"]): boolean {
    return this.bindings.briefly(() => this.enter(state, application, onBind) !== null);
  }

  /**
   * The state after a firing, or null if the rule does not apply. A goal of the body that depends on the unknowns goes
   * to the residue, and `onStuck` hears of it.
   */
  fire(state: State, application: Application, onStuck: (stuck: Stuck) => void): State | null {
    return this.bindings.briefly(() => {
      const entered = this.enter(state, application);
      if (entered === null) return null;
      let { world } = entered;
      for (const goal of mayCut(entered.body) ? [entered.body] : operands(entered.body, ",")) {
        const next = orStuck(() => this.tell(goal, world));
        if (next === null) return FAILED;
        if (next instanceof Stuck) {
          if (state.facts === null) throw next;
          onStuck(next);
          world = { ...expose(world, [goal]), facts: lastingFacts(world.facts), residue: [...world.residue, goal] };
        } else world = next;
      }
      return settle(successor(state, application, world));
    });
  }

  private enter(
    state: State,
    { rule, ids }: Application,
    onBind?: Mode["onBind"],
  ): { world: World; body: Term } | null {
    const renaming = new Map<Var, Term>();
    const rename = (term: Term): Term => copyTerm(term, 0, renaming);
    const matched = list(ids.map((id) => (state.store.find((stored) => stored.id === id) as Constraint).term));
    const frozen = new Set(variablesOf(matched));
    const unknown = new Set(state.facts === null ? [] : variablesOf(...state.values, ...termsOf(state)));
    const start = { unknown, facts: state.facts ?? [], told: [], residue: [] };
    const heads = rename(list(rule.heads.map(({ term }) => term)));
    const fitted = this.bindings.unify(matched, heads, start, { kind: "match", frozen });
    if (fitted === null) return null;
    const [world] = this.evaluator.solutions(rename(rule.guard), fitted, { kind: "ask", frozen, onBind });
    return world ? { world: { ...world, residue: [] }, body: rename(rule.body) } : null;
  }

  /** A goal with several solutions is a search, which a state cannot stand for. */
  private tell(goal: Term, world: World): World | null {
    const count = this.bindings.briefly(() => {
      const [first, second] = this.evaluator.solutions(goal, world, TELL);
      return second ? 2 : Number(first !== undefined);
    });
    if (count > 1) throw new Stuck(goal);
    const [only = null] = count === 0 ? [] : this.evaluator.solutions(goal, world, TELL);
    return only;
  }
}

function successor(state: State, application: Application, world: World): State {
  const { rule, ids } = application;
  const removed = ids.filter((_, i) => rule.heads[i].removed);
  const nextId = state.store.reduce((highest, { id }) => Math.max(highest, id + 1), 0);
  return {
    ...state,
    store: [
      ...state.store.filter(({ id }) => !removed.includes(id)),
      ...world.told.map((term, i) => ({ id: nextId + i, term })),
    ],
    history: isPropagation(rule)
      ? [...state.history, application]
      : state.history.filter((fired) => !fired.ids.some((id) => removed.includes(id))),
    residue: [...state.residue, ...world.residue],
    facts: state.facts && world.facts,
  };
}
