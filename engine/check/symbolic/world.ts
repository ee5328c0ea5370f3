// What the evaluation of a guard or a body carries along, and the two ways in which it gives up.
import type { Term, Var } from "../../terms/term.ts";
import { snapshot, variablesOf } from "../../terms/traverse.ts";
import type { Fact, Question } from "./facts.ts";

export interface World {
  /** The other variables are just variables. */
  readonly unknown: ReadonlySet<Var>;
  readonly facts: readonly Fact[];
  /** The constraints that were called. */
  readonly told: readonly Term[];
  /** The goals that were set aside: output, and whatever could not be evaluated. */
  readonly residue: readonly Term[];
}

export interface Mode {
  /**
   * `match` compares and binds no frozen variable. `ask` is a guard, which fails where it would bind one. `tell` is a
   * body. `try` is the part of a body that chooses a branch, where it matters whether a unification would fail.
   */
  readonly kind: "match" | "ask" | "try" | "tell";
  readonly frozen: ReadonlySet<Var>;
  /** Hears of each unknown that a guard would bind if it were unbound, with the value. */
  readonly onBind?: (variable: Var, value: Term) => void;
}

/** Thrown where the outcome of a goal is not known. An answer to the question, if there is one, would help. */
export class Stuck {
  readonly goal: Term;

  constructor(
    goal: Term,
    readonly question: Question | null = null,
  ) {
    this.goal = snapshot(goal);
  }
}

/** Thrown at the step limit. */
export class Exhausted {}

export function hasUnknown(world: World, ...terms: Term[]): boolean {
  return world.unknown.size > 0 && variablesOf(...terms).some((variable) => world.unknown.has(variable));
}

/** Something else may bind the variables of these terms from now on. */
export function expose(world: World, terms: readonly Term[]): World {
  return { ...world, unknown: new Set([...world.unknown, ...variablesOf(...terms)]) };
}

/** The result of an action, or where it got stuck. */
export function orStuck<T>(action: () => T): T | Stuck {
  try {
    return action();
  } catch (error) {
    if (error instanceof Stuck) return error;
    throw error;
  }
}
