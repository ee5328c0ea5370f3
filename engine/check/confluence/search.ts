// Looks for a state that two states both lead to.
import type { Semantics } from "../symbolic/semantics.ts";
import { isEquivalent, keyOf, type State } from "../symbolic/state.ts";
import { Exhausted, orStuck, Stuck } from "../symbolic/world.ts";

export interface Search {
  readonly met: boolean;
  /** The steps ran out first. */
  readonly exhausted: boolean;
  /** For each side, the states found in which certainly no rule applies. */
  readonly finals: readonly (readonly State[])[];
  /** The transitions that could not be followed in full. */
  readonly stuck: readonly Stuck[];
}

/** Follows every derivation from both sides in turn, the smallest states first, so that endless ones come last. */
export function search(semantics: Semantics, left: State, right: State): Search {
  const { bindings, rules } = semantics;
  const sides = [left, right].map(() => ({ seen: new Set<string>(), open: [] as State[], finals: [] as State[] }));
  const stuck: Stuck[] = [];
  const outcome = (met: boolean, exhausted: boolean): Search => ({
    met,
    exhausted,
    finals: sides.map(({ finals }) => finals),
    stuck,
  });

  const meets = (state: State, side: number): boolean => {
    const key = keyOf(state, rules, bindings);
    const { seen, open } = sides[side];
    if (!seen.has(key)) open.splice(open.findLastIndex(({ store }) => store.length > state.store.length) + 1, 0, state);
    seen.add(key);
    return sides[1 - side].seen.has(key);
  };
  const expand = (state: State, side: number): boolean => {
    let isFinal = true;
    for (const application of semantics.candidates(state)) {
      const next = orStuck(() => semantics.fire(state, application, (goal) => stuck.push(goal)));
      isFinal &&= next === null;
      if (next instanceof Stuck) stuck.push(next);
      else if (next !== null && meets(next, side)) return true;
    }
    if (!isFinal) return false;
    sides[side].finals.push(state);
    // Keys can tell variants apart, so the states that matter most are compared in full.
    const isBare = ({ history, residue }: State): boolean => history.length === 0 && residue.length === 0;
    return (
      isBare(state) && sides[1 - side].finals.some((other) => isBare(other) && isEquivalent(state, other, bindings))
    );
  };

  try {
    if (meets(left, 0) || meets(right, 1)) return outcome(true, false);
    for (let side = 0; sides.some(({ open }) => open.length > 0); side = 1 - side) {
      const state = sides[side].open.pop();
      if (state !== undefined && expand(state, side)) return outcome(true, false);
    }
    return outcome(false, false);
  } catch (error) {
    if (error instanceof Exhausted) return outcome(false, true);
    throw error;
  }
}
