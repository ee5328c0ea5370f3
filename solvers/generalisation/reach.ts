import type { Var } from "../../engine/index.ts";

/** Once all of `from` is reached, so is all of `to`. */
export interface Dependency {
  readonly from: readonly Var[];
  readonly to: readonly Var[];
}

/** The closure of `roots` under the dependencies, in linear time. */
export function reach(roots: readonly Var[], dependencies: readonly Dependency[]): Set<Var> {
  const reached = new Set(roots);
  const waiting = new Map<Var, { missing: number; readonly to: readonly Var[] }[]>();
  for (const { from, to } of dependencies) {
    const counter = { missing: from.length, to };
    if (from.length === 0) for (const variable of to) reached.add(variable);
    for (const variable of from) {
      const counters = waiting.get(variable);
      if (counters) counters.push(counter);
      else waiting.set(variable, [counter]);
    }
  }
  // A set's iterator also visits what is added on the way.
  for (const variable of reached) {
    for (const counter of waiting.get(variable) ?? []) {
      if (--counter.missing === 0) for (const next of counter.to) reached.add(next);
    }
  }
  return reached;
}
