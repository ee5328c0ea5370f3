import { Struct, type Term, Var } from "./term.ts";

/** Counts occurrences in a tree, as the reader makes. */
export function countVariables(term: Term): Map<Var, number> {
  const counts = new Map<Var, number>();
  const pending = [term];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next instanceof Var) counts.set(next, (counts.get(next) ?? 0) + 1);
    else if (next instanceof Struct) for (const arg of next.args.toReversed()) pending.push(arg);
  }
  return counts;
}
