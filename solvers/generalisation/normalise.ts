// The part that a rule file plays in generalisation: `solved/1`, `generalise/1`, `exists/1` and `dependencies/2`.
import { argumentsIf, indicator, isCallable, list, struct, type Term, unlist, type Var } from "../../engine/index.ts";
import { blame, type Conflict, failedGoal } from "../conflict.ts";
import type { Origin } from "../constraint.ts";
import type { Theory } from "../solver.ts";
import { type Dependency, reach } from "./reach.ts";
import { type Residual, release, residue, youngVariables } from "./residue.ts";

const EVENTS = ["generalise/1", "exists/1"];

/** Brings the constraints of a definition of type `type`, stored since `mark`, to solved form. */
export function normalise(theory: Theory, type: Term, mark: number, origin: Origin): Residual[] | Conflict {
  let residuals = afterDeferring(theory, mark);
  const events = residuals.length === 0 ? [] : eventsOf(theory, type, residuals);
  if (events.length > 0) {
    const conflict = announce(theory, events, origin);
    if (conflict) return conflict;
    residuals = afterDeferring(theory, mark);
  }
  const unsolved = residuals.find((residual) => !isSolved(theory, residual))?.stored;
  return unsolved ? { kind: "unsolved", predicate: unsolved.term, origins: blame(unsolved.cause, origin) } : residuals;
}

function isSolved({ program, engine }: Theory, { stored }: Residual): boolean {
  return program.defines("solved/1") && engine.holds(struct("solved", stored.term));
}

/** An unsolved constraint that waits on an outer variable may yet be solved: it goes to the enclosing definition. */
function afterDeferring(theory: Theory, mark: number): Residual[] {
  const residuals = residue(theory.engine, mark);
  const waiting = residuals.filter((residual) => residual.anchored && !isSolved(theory, residual));
  if (waiting.length === 0) return residuals;
  release(theory.engine, waiting);
  return residue(theory.engine, mark);
}

function eventsOf(theory: Theory, type: Term, residuals: readonly Residual[]): Term[] {
  const { program, engine } = theory;
  const variables = [...new Set(residuals.flatMap(({ young }) => young))];
  const events: Term[] = [];
  if (program.constraints.has("generalise/1")) events.push(struct("generalise", list(variables)));
  if (program.constraints.has("exists/1")) {
    const dependencies = residuals.flatMap(({ stored }) => dependenciesOf(theory, stored.term));
    const reached = reach(youngVariables(engine, type), dependencies);
    for (const variable of variables) if (!reached.has(variable)) events.push(struct("exists", variable));
  }
  return events;
}

/** Outer variables count as reached, so they are left out. */
function dependenciesOf({ program, engine }: Theory, constraint: Term): Dependency[] {
  if (!program.defines("dependencies/2")) return [];
  const answer = engine.fresh();
  const young = (term: Term): Var[] => youngVariables(engine, term);
  const checkpoint = engine.checkpoint();
  const failure = engine.tell(struct("dependencies", constraint, answer), null);
  const dependencies = (failure ? [] : unlist(answer).items).flatMap((item) => {
    const pair = argumentsIf(item, "-", 2);
    return pair ? [{ from: young(pair[0]), to: young(pair[1]) }] : [];
  });
  engine.rollback(checkpoint);
  return dependencies;
}

/** Events have no origin, so that a rule that fails on one blames its other heads. They do not stay in the store. */
function announce({ engine }: Theory, events: readonly Term[], origin: Origin): Conflict | null {
  const mark = engine.storeMark();
  for (const event of events) {
    const failure = engine.tell(event, null);
    if (failure) return failedGoal(failure, event, origin);
  }
  for (const stored of engine.constraints(mark)) {
    if (isCallable(stored.term) && EVENTS.includes(indicator(stored.term))) engine.remove(stored);
  }
  return null;
}
