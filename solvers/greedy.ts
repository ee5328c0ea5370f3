import type { Conflict } from "./conflict.ts";
import { flatten } from "./ordering/flatten.ts";
import { DEFAULT_ORDERING, type Ordering } from "./ordering/ordering.ts";
import { bottomUp, curriedBottomUp, topDown } from "./ordering/walk.ts";
import { place, Run } from "./run.ts";
import type { Solver, Theory } from "./solver.ts";
import type { Tree } from "./tree.ts";

/** Solves the constraints one by one in the given order, and blames the first that fails. */
export function greedyWith(name: string, ordering: Ordering): Solver {
  return {
    name,
    ordering,
    withOrdering: (other) => greedyWith(name, other),
    solve(tree: Tree, theory: Theory): readonly Conflict[] {
      const { variables, steps } = flatten(tree, ordering);
      const run = new Run(theory);
      place(variables, theory.engine.level);
      for (const step of steps) {
        const conflict = run.take(step);
        if (conflict) return run.abandon(conflict);
      }
      return [];
    },
  };
}

export const greedy: Solver = greedyWith("greedy", DEFAULT_ORDERING);

// Hage and Heeren, section 5.
const W: Ordering = { walk: bottomUp, walks: new Map([["application", curriedBottomUp]]), spreading: true };
export const w: Solver = { ...greedyWith("w", W), withOrdering: undefined };
export const m: Solver = { ...greedyWith("m", { walk: topDown, spreading: true }), withOrdering: undefined };
