import { compare, type Term } from "../engine/index.ts";

/** The first of each set of identical terms, in their order. */
export function distinct(terms: readonly Term[]): readonly Term[] {
  if (terms.length < 2) return terms;
  const sorted = terms.map((_, i) => i).sort((i, j) => compare(terms[i], terms[j]));
  const repeated = new Set(sorted.filter((i, at) => at > 0 && compare(terms[sorted[at - 1]], terms[i]) === 0));
  return terms.filter((_, i) => !repeated.has(i));
}
