// The paper's `normalize`: hands an inequality to the rules, which must leave none of it.
import { argumentsIf, type Engine, type Failure, struct, type Term } from "../../engine/index.ts";
import type { Origin } from "../../solvers/index.ts";

export function sub(left: Term, right: Term): Term {
  return struct("sub", left, right);
}

export function isInequality(constraint: Term): boolean {
  return argumentsIf(constraint, "sub", 2) !== null;
}

/** Null if the inequality was reduced to equalities that hold. Otherwise the state is the one that it ended in. */
export function normalise(engine: Engine, inequality: Term, origin: Origin): Failure | "stuck" | null {
  const mark = engine.storeMark();
  const failure = engine.tell(inequality, origin);
  return failure ?? (engine.constraints(mark).some(({ term }) => isInequality(term)) ? "stuck" : null);
}
