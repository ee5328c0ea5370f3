import type { Solver } from "../solver.ts";

/** A solver made of others. It has their heuristics and their ordering, and passes a change of either on to them. */
export function compose(
  name: string,
  parts: readonly Solver[],
  solveWith: (parts: readonly Solver[]) => Solver["solve"],
): Solver {
  const again = (change: (part: Solver) => Solver | undefined): Solver =>
    compose(
      name,
      parts.map((part) => change(part) ?? part),
      solveWith,
    );
  const heuristics = parts.findLast((part) => part.heuristics)?.heuristics;
  const ordered = parts.find((part) => part.withOrdering);
  return {
    name,
    solve: solveWith(parts),
    ordering: (ordered ?? parts[0]).ordering,
    ...(ordered && { withOrdering: (ordering) => again((part) => part.withOrdering?.(ordering)) }),
    ...(heuristics && {
      heuristics,
      withHeuristics(names) {
        const kept = [...names];
        return again((part) => part.withHeuristics?.(kept));
      },
    }),
  };
}
