import type { Solver } from "../../solvers/index.ts";
import { suggestion } from "../diagnostics/suggest.ts";

/** The same solver with some of its heuristics turned off. Throws a `RangeError` at a name that it does not have. */
export function withoutHeuristics(solver: Solver, names: readonly string[]): Solver {
  const { heuristics = new Set() } = solver;
  const unknown = names.find((name) => !heuristics.has(name));
  if (unknown === undefined)
    return solver.withHeuristics?.([...heuristics].filter((name) => !names.includes(name))) ?? solver;
  if (heuristics.size === 0) throw new RangeError(`the solver \`${solver.name}\` has no heuristics`);
  const hint = suggestion(unknown, heuristics) || `; there are ${[...heuristics].join(", ")}`;
  throw new RangeError(`there is no heuristic \`${unknown}\`${hint}`);
}
