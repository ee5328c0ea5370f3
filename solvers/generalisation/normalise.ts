// The part that a rule file plays in generalisation: `solved/1`, `dependencies/2` and the announcements.
import {
  argumentsIf,
  type Cause,
  indicator,
  isCallable,
  list,
  type Stored,
  struct,
  type Term,
  unlist,
  type Var,
} from "../../engine/index.ts";
import { blame, type Conflict, failedGoal } from "../conflict.ts";
import type { Origin } from "../constraint.ts";
import type { Theory } from "../solver.ts";
import { closingCycle } from "./cycles.ts";
import { type Dependency, reach } from "./reach.ts";
import { type Residual, release, residue, youngVariables } from "./residue.ts";

/** The constraints that are told at a generalisation, one at a time, to a store in which no rule applies. */
export const ANNOUNCEMENTS: readonly string[] = ["generalise/1", "circular/1", "exists/1"];

/** One without a cause has no origin, so a rule that fails on it blames its other heads. */
interface Announcement {
  readonly term: Term;
  readonly cause: Cause;
}

/** A dependency, with the constraint that it comes from. */
type Link = Dependency & { readonly stored: Stored };

/** Brings the constraints of a definition of type `type`, stored since `mark`, to solved form. */
export function normalise(theory: Theory, type: Term, mark: number, origin: Origin): Residual[] | Conflict {
  let residuals = afterDeferring(theory, mark);
  const events = residuals.length === 0 ? [] : eventsOf(theory, type, residuals);
  if (events.length > 0) {
    const conflict = announce(theory, events, origin);
    if (conflict) return conflict;
    residuals = afterDeferring(theory, mark);
  }
  const constraints = residuals.map(({ stored }) => stored);
  return firstUnsolved(theory, constraints, origin) ?? residuals;
}

export function firstUnsolved(theory: Theory, constraints: readonly Stored[], origin: Origin): Conflict | null {
  const unsolved = constraints.find((stored) => !isSolved(theory, stored));
  return unsolved ? { kind: "unsolved", predicate: unsolved.term, origins: blame(unsolved.cause, origin) } : null;
}

function isSolved({ program, engine }: Theory, stored: Stored): boolean {
  return program.defines("solved/1") && engine.holds(struct("solved", stored.term));
}

/** An unsolved constraint that waits on an outer variable may yet be solved: it goes to the enclosing definition. */
function afterDeferring(theory: Theory, mark: number): Residual[] {
  const residuals = residue(theory.engine, mark);
  const waiting = residuals.filter(({ anchored, stored }) => anchored && !isSolved(theory, stored));
  if (waiting.length === 0) return residuals;
  release(theory.engine, waiting);
  return residue(theory.engine, mark);
}

function eventsOf(theory: Theory, type: Term, residuals: readonly Residual[]): Announcement[] {
  const { program, engine } = theory;
  const [generalise, circular, exists] = ANNOUNCEMENTS.map((key) => program.constraints.has(key));
  const variables = [...new Set(residuals.flatMap(({ young }) => young))];
  const links = circular || exists ? residuals.flatMap(({ stored }) => dependenciesOf(theory, stored)) : [];
  const events: Announcement[] = generalise ? [{ term: struct("generalise", list(variables)), cause: null }] : [];
  // Among rational trees, a cycle of dependencies has a solution.
  if (circular && !engine.rationalTrees) {
    for (const { term, cause } of circularOf(links)) events.push({ term: struct("circular", term), cause });
  }
  if (exists) {
    const reached = reach(youngVariables(engine, type), links);
    for (const variable of variables) {
      if (!reached.has(variable)) events.push({ term: struct("exists", variable), cause: null });
    }
  }
  return events;
}

/** Each predicate is searched by itself, since a cycle may be harmless in another. */
function circularOf(links: readonly Link[]): Stored[] {
  const keys = links.map(({ stored: { term } }) => isCallable(term) && indicator(term));
  return [...new Set(keys)].flatMap((key) => closingCycle(links.filter((_, i) => keys[i] === key))?.stored ?? []);
}

/** Outer variables count as reached, so they are left out. */
function dependenciesOf({ program, engine }: Theory, stored: Stored): Link[] {
  if (!program.defines("dependencies/2")) return [];
  const answer = engine.fresh();
  const young = (term: Term): Var[] => youngVariables(engine, term);
  const checkpoint = engine.checkpoint();
  const failure = engine.tell(struct("dependencies", stored.term, answer), null);
  const dependencies = (failure ? [] : unlist(answer).items).flatMap((item) => {
    const pair = argumentsIf(item, "-", 2);
    return pair ? [{ from: young(pair[0]), to: young(pair[1]), stored }] : [];
  });
  engine.rollback(checkpoint);
  return dependencies;
}

/** Announcements do not stay in the store. */
function announce({ engine }: Theory, events: readonly Announcement[], origin: Origin): Conflict | null {
  const mark = engine.storeMark();
  for (const { term, cause } of events) {
    const failure = engine.tell(term, cause);
    if (failure) return failedGoal(failure, term, origin);
  }
  for (const stored of engine.constraints(mark)) {
    if (isCallable(stored.term) && ANNOUNCEMENTS.includes(indicator(stored.term))) engine.remove(stored);
  }
  return null;
}
