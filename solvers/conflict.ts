import { type Cause, type Failure, Firing, originsOf, type Term } from "../engine/index.ts";
import type { Origin } from "./constraint.ts";
import type { Instantiation, Scheme } from "./scheme.ts";

export interface Suspect {
  readonly origin: Origin;
  /** The part of the error paths that the constraint is on, from 0 to 1. */
  readonly share: number;
}

/** Why constraints have no solution. Its terms are live: describe it before solving anything else. */
export type Conflict = {
  /** The likeliest culprit first. Never empty. */
  readonly origins: readonly Origin[];
  /** From a type graph: the constraints on its error paths, the best to blame first. */
  readonly suspects?: readonly Suspect[];
} & (
  | { readonly kind: "mismatch"; readonly found: Term; readonly expected: Term; readonly clash: Failure["clash"] }
  /** A rule's body failed, or a predicate that is defined by clauses. */
  | { readonly kind: "refuted"; readonly failure: Failure; readonly goals: readonly Term[] }
  /** `solved/1` does not accept it. */
  | { readonly kind: "unsolved"; readonly predicate: Term; readonly cause: Cause }
  /** The definition makes a rigid variable a particular type, or equates it with a variable from outside. */
  | { readonly kind: "specialised" | "escaped"; readonly declared: Scheme; readonly actual: Term }
  /** The definition needs a predicate on a rigid variable that the annotation does not give. */
  | { readonly kind: "unentailed"; readonly declared: Instantiation; readonly predicate: Term; readonly cause: Cause }
);

/** Whether it is an equation that has failed, a constraint's or a rule's. */
export function isClash(conflict: Conflict): boolean {
  return conflict.kind === "mismatch" || (conflict.kind === "refuted" && conflict.failure.clash !== null);
}

/** The conflict of a failed `engine.unify(found, expected, origin)`. */
export function failedEquality(failure: Failure, found: Term, expected: Term, origin: Origin): Conflict {
  if (failure.cause instanceof Firing) return failedGoal(failure, found, origin);
  return { kind: "mismatch", found, expected, clash: failure.clash, origins: [origin] };
}

/** The conflict of a failed `engine.tell(goal, origin)`. */
export function failedGoal(failure: Failure, goal: Term, origin: Origin): Conflict {
  const goals = failure.cause instanceof Firing ? failure.cause.heads : [goal];
  return { kind: "refuted", failure, goals, origins: blame(failure.cause, origin) };
}

/** The origins behind a cause, the last in the source first. `current`, being solved, leads only if it is among them. */
export function blame(cause: Cause, current: Origin): Origin[] {
  const origins = (originsOf(cause) as Origin[]).toSorted(
    (a, b) => Number(b === current) - Number(a === current) || b.span[2] - a.span[2] || b.span[3] - a.span[3],
  );
  return origins[0] === current ? origins : [...origins, current];
}
