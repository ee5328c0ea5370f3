import type { Head, Rule } from "../program/rule.ts";
import { isVariant } from "../terms/order.ts";
import { list, TRUE } from "../terms/term.ts";

/**
 * Whether an occurrence can never fire, because the one just before it removes the active constraint under the very
 * same conditions. So it is with the second head of `p(X, Y), p(Y, X) <=> …` and of `p(K, _) \ p(K, _) <=> …`.
 */
export function isMirrored(rule: Rule, head: Head, previous: Head): boolean {
  if (!previous.removed || rule.guard !== TRUE || !rule.heads.includes(previous)) return false;
  const swapped = rule.heads.map((one) => (one === head ? previous : one === previous ? head : one));
  return isVariant(list(rule.heads.map(({ term }) => term)), list(swapped.map(({ term }) => term)));
}
