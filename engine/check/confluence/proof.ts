// Shows that a critical pair joins, for all values of the unknowns in one case.
import { isPropagation } from "../../program/rule.ts";
import { identical } from "../../terms/order.ts";
import type { Semantics } from "../symbolic/semantics.ts";
import { type Application, isSameApplication, type State } from "../symbolic/state.ts";
import { Exhausted, orStuck, Stuck } from "../symbolic/world.ts";
import type { Overlap } from "./overlaps.ts";
import { search } from "./search.ts";

/** True if the pair joins in a state where both rules apply. Otherwise, all that stood in the way. */
export function prove(semantics: Semantics, state: State, applications: Overlap["applications"]): true | Stuck[] {
  const obstacles: Stuck[] = [];
  const fire = (from: State, application: Application): State | null =>
    semantics.fire(from, application, (stuck) => obstacles.push(stuck));
  const join = (left: State | null, right: State | null): boolean => {
    if (left === null || right === null) return false;
    const { met, exhausted, stuck } = search(semantics, left, right);
    if (exhausted) throw new Exhausted();
    for (const one of stuck) obstacles.push(one);
    return met;
  };
  const joinsAfter = (history: readonly Application[]): boolean =>
    join(fire({ ...state, history }, applications[0]), fire({ ...state, history }, applications[1]));

  // The worst case: every other propagation that can have fired on these constraints has, and may not again.
  const doubts: Stuck[] = [];
  const history = semantics.candidates(state).filter((other) => {
    if (!isPropagation(other.rule) || applications.some((own) => isSameApplication(own, other))) return false;
    const applies = orStuck(() => semantics.applies(state, other));
    if (applies instanceof Stuck) doubts.push(applies);
    return applies !== false;
  });

  // Abdennadher's tokens do not tell identical constraints apart: the pair's own firing passes from one that is removed
  // to its twin. The engine's history does, so that is allowed only if firing twice comes to the same as firing once.
  const own = applications.find(({ rule }) => isPropagation(rule));
  const isTwin = ({ rule, ids }: Application): boolean =>
    rule === own?.rule && ids.every((id, i) => identical(state.store[id].term, state.store[own.ids[i]].term));
  const joinsByTwin = (): boolean => {
    const once = own && history.some(isTwin) ? fire({ ...state, history }, own) : null;
    if (own === undefined || once === null) return false;
    const twice = once.failed ? once : fire({ ...once, history }, own);
    return join(once, twice) && joinsAfter(history.filter((fired) => !isTwin(fired)));
  };
  return orStuck(joinsByTwin) === true || joinsAfter(history) || [...obstacles, ...doubts];
}
