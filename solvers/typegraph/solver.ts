// The type graph solver (Heeren, chapter 7). Rules match against the engine's bindings, so those are its substitution
// while the equations are consistent. The graph keeps their reasons, and the equations that the engine has refused.
import { type Engine, Firing, now } from "../../engine/index.ts";
import type { Conflict } from "../conflict.ts";
import { greedyWith } from "../greedy.ts";
import { HEURISTICS } from "../heuristics.ts";
import { flatten } from "../ordering/flatten.ts";
import { DEFAULT_ORDERING, type Ordering } from "../ordering/ordering.ts";
import type { Solver, Theory } from "../solver.ts";
import type { Tree } from "../tree.ts";
import { Recorder } from "./equations.ts";
import { type Edge, TypeGraph } from "./graph.ts";
import { type Analysis, analyse, type Removal } from "./removal.ts";
import { Substitution } from "./substitution.ts";

function typegraphWith(ordering: Ordering, heuristics: ReadonlySet<string>): Solver {
  return {
    name: "typegraph",
    ordering,
    heuristics,
    withOrdering: (other) => typegraphWith(other, heuristics),
    withHeuristics: (names) => typegraphWith(ordering, new Set(names)),
    solve(tree: Tree, theory: Theory): readonly Conflict[] {
      const { engine } = theory;
      const start = now();
      const recorder = new Recorder(theory);
      const checkpoint = engine.checkpoint();
      try {
        const conflict = recorder.record(flatten(tree, ordering));
        if (recorder.failedAt === null) return conflict ? recorder.abandon(conflict) : [];
      } finally {
        if (recorder.failedAt === null) engine.commit(checkpoint);
      }
      const equations = recorder.equations.slice();
      engine.rollback(checkpoint);
      const settings = { heuristics, occursCheck: !engine.rationalTrees, failedAt: recorder.failedAt };
      const analysis = analyse(new TypeGraph(equations, start), settings);
      return engine.untraced(() => {
        const conflicts = analysis.removals.flatMap((removal) => conflictOf(removal, analysis, engine) ?? []);
        // No path is found if a rule's failure rests on more than equations, or if the budget is spent on the first.
        return conflicts.length > 0 ? conflicts : greedyWith("greedy", ordering).solve(tree, theory);
      });
    },
  };
}

export const typegraph: Solver = typegraphWith(DEFAULT_ORDERING, new Set(HEURISTICS));

/** Null if the constraints that were removed later have made this one true. */
function conflictOf({ suspects, paths }: Removal, { remaining, restoring }: Analysis, engine: Engine): Conflict | null {
  const origins = suspects.map(({ origin }) => origin);
  const own = new Set(paths.flatMap(({ edges }) => edges.filter((edge) => edge.origins.includes(origins[0]))));
  // What the constraint states is plainer than what rules make of it.
  const byPlainness = (a: Edge, b: Edge): number =>
    Number(a.equation.told) - Number(b.equation.told) || b.number - a.number;
  for (const { left, right, equation } of [...own].sort(byPlainness)) {
    const substitution = new Substitution(remaining, !engine.rationalTrees);
    const [found, expected] = [substitution.typeOf(left), substitution.typeOf(right)];
    const clash = engine.unify(found, expected)?.clash;
    if (!clash) continue;
    const { cause } = equation;
    if (!(cause instanceof Firing)) return { kind: "mismatch", found, expected, clash, origins, suspects };
    const stated = new Substitution(restoring(origins[0]), !engine.rationalTrees);
    const goals = cause.heads.map((head) => stated.apply(head));
    return { kind: "refuted", failure: { cause, clash }, goals, origins, suspects };
  }
  return null;
}
