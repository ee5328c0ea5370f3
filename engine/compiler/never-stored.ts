// A constraint that is certain to be removed before any body could see it is never anyone's partner.
import { areDistinctVariables, argumentsOf, indicator, TRUE } from "../terms/term.ts";
import type { Occurrence } from "./joins.ts";

function alwaysRemoves({ head, partners, guard }: Occurrence): boolean {
  return head.removed && partners.length === 0 && guard === TRUE && areDistinctVariables(argumentsOf(head.term));
}

/**
 * Drops the occurrences that look for such a constraint, and with them its indexes.
 * @param stores Whether an occurrence may store the active constraint.
 */
export function withoutNeverStored(
  occurrences: ReadonlyMap<string, readonly Occurrence[]>,
  stores: (occurrence: Occurrence) => boolean,
): Map<string, Occurrence[]> {
  const never = new Set<string>();
  for (const [key, all] of occurrences) {
    const decisive = all.find((occurrence) => stores(occurrence) || alwaysRemoves(occurrence));
    if (decisive && !stores(decisive)) never.add(key);
  }
  const canFire = ({ partners }: Occurrence): boolean => partners.every(({ head }) => !never.has(indicator(head.term)));
  return new Map([...occurrences].map(([key, all]) => [key, all.filter(canFire)]));
}
