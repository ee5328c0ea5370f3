// Functional dependencies.
// A rule such as `p(K, _) \ p(K, _) <=> …` leaves one `p` for each `K`, so an index on `K` serves every longer key.
// Only while the constraints that one binding has given the same key wait to wake is its chain long.
import { areDistinctVariables, argumentsOf, indicator, TRUE } from "../terms/term.ts";
import type { Lookup, Occurrence } from "./joins.ts";

/** The positions of the arguments that determine the others, if this occurrence makes it so. */
function determinant({ head, partners, guard }: Occurrence): number[] | null {
  const [partner] = partners;
  if (!head.removed || guard !== TRUE || partners.length !== 1) return null;
  if (indicator(partner.head.term) !== indicator(head.term)) return null;
  const [own, other] = [argumentsOf(head.term), argumentsOf(partner.head.term)];
  const shared = [...own.keys()].filter((i) => own[i] === other[i]);
  return areDistinctVariables([...own, ...other.filter((_, i) => !shared.includes(i))]) ? shared : null;
}

/** Until that occurrence is reached, nothing may store the constraint, or duplicates could pile up. */
function determinantOf(occurrences: readonly Occurrence[]): number[] | null {
  for (const occurrence of occurrences) {
    const positions = determinant(occurrence);
    if (positions !== null || !occurrence.head.removed) return positions;
  }
  return null;
}

/** Cuts each key down to a determinant that it contains. Matching the head still tests the rest. */
export function withShortKeys(occurrences: ReadonlyMap<string, readonly Occurrence[]>): Map<string, Occurrence[]> {
  const determinants = new Map([...occurrences].map(([key, all]) => [key, determinantOf(all)]));
  const shorten = (lookup: Lookup): Lookup => {
    const positions = determinants.get(indicator(lookup.head.term));
    const key = lookup.key.filter(({ path }) => path.steps.length === 0 && positions?.includes(path.argument));
    return key.length === positions?.length ? { ...lookup, key } : lookup;
  };
  const rewrite = (one: Occurrence): Occurrence => ({ ...one, partners: one.partners.map(shorten) });
  return new Map([...occurrences].map(([key, all]) => [key, all.map(rewrite)]));
}
