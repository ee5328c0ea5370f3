// The part that a rule file plays in generalisation: `solved/1` and the announcements.
import { type Cause, deref, indicator, isCallable, list, type Stored, struct, type Term } from "../../engine/index.ts";
import { blame, type Conflict, failedGoal } from "../conflict.ts";
import type { Origin } from "../constraint.ts";
import type { Theory } from "../solver.ts";
import { closingCycle } from "./cycles.ts";
import { dependenciesOf, type Link } from "./hooks.ts";
import { hasQualifiers, unreached } from "./qualifiers.ts";
import { reach } from "./reach.ts";
import { type Residual, release, residue, youngVariables } from "./residue.ts";

/** The constraints that are told at a generalisation, one at a time, to a store in which no rule applies. */
export const ANNOUNCEMENTS: readonly string[] = ["generalise/1", "circular/1", "exists/1", "local/1", "ambiguous/2"];

/** One without a cause has no origin, so a rule that fails on it blames its other heads. */
interface Announcement {
  readonly term: Term;
  readonly cause: Cause;
}

interface Setting {
  /** The variables of a signature. */
  readonly rigid?: readonly Term[];
  /** The types of a group's binders, each of which has to reach all that the qualifiers constrain. */
  readonly parts?: readonly Term[];
}

/** Brings the constraints of a definition of type `type`, stored since `mark`, to solved form. */
export function normalise(
  theory: Theory,
  type: Term,
  mark: number,
  origin: Origin,
  { rigid = [], parts = [type] }: Setting = {},
): Residual[] | Conflict {
  let residuals = afterDeferring(theory, mark);
  if (residuals.length === 0) return residuals;
  const tell = (events: readonly Announcement[]): Conflict | null => {
    if (events.length === 0) return null;
    const conflict = announce(theory, events, origin);
    if (conflict === null) residuals = afterDeferring(theory, mark);
    return conflict;
  };
  const unsolved = (): Conflict | null => {
    const constraints = residuals.map(({ stored }) => stored);
    return firstUnsolved(theory, constraints, origin);
  };
  const conflict = tell(eventsOf(theory, type, residuals));
  if (conflict || !hasQualifiers(theory)) return conflict ?? unsolved() ?? residuals;
  // A missing instance says more than the ambiguity that comes with it, so it is looked for first.
  let failure = tell(localEvents(theory, residuals, rigid)) ?? unsolved();
  for (const part of parts) {
    const ambiguities = failure ? [] : ambiguityEvents(theory, part, residuals);
    if (ambiguities.length > 0) failure = tell(ambiguities) ?? unsolved();
  }
  return failure ?? residuals;
}

export function firstUnsolved(theory: Theory, constraints: readonly Stored[], origin: Origin): Conflict | null {
  const unsolved = constraints.find((stored) => !isSolved(theory, stored));
  if (unsolved === undefined) return null;
  const { term, cause } = unsolved;
  return { kind: "unsolved", predicate: term, cause, origins: blame(cause, origin) };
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

/** A rigid variable stands for every type, so no rule may choose one for it. */
function localEvents({ program }: Theory, residuals: readonly Residual[], rigid: readonly Term[]): Announcement[] {
  if (!program.constraints.has("local/1")) return [];
  const variables = new Set<Term>(residuals.flatMap(({ young }) => young));
  for (const variable of rigid) variables.delete(deref(variable));
  return Array.from(variables, (variable) => ({ term: struct("local", variable), cause: null }));
}

function ambiguityEvents(theory: Theory, type: Term, residuals: readonly Residual[]): Announcement[] {
  if (!theory.program.constraints.has("ambiguous/2")) return [];
  return Array.from(unreached(theory, type, residuals), ([variable, context]) => ({
    term: struct("ambiguous", variable, list(context.map(({ term }) => term))),
    cause: context[0].cause,
  }));
}

/** Each predicate is searched by itself, since a cycle may be harmless in another. */
function circularOf(links: readonly Link[]): Stored[] {
  const keys = links.map(({ stored: { term } }) => isCallable(term) && indicator(term));
  return [...new Set(keys)].flatMap((key) => closingCycle(links.filter((_, i) => keys[i] === key))?.stored ?? []);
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
