// Removes constraints from a type graph until it is consistent. Each stands for one error (Heeren, chapter 8).
import type { Suspect } from "../conflict.ts";
import type { Origin } from "../constraint.ts";
import type { Edge, TypeGraph } from "./graph.ts";
import { Groups } from "./groups.ts";
import { type Budget, type ErrorPath, minimal, PathFinder } from "./paths.ts";
import { completionOf, rank } from "./ranking.ts";

export interface Removal {
  /** The first is the one that was removed. */
  readonly suspects: readonly Suspect[];
  readonly paths: readonly ErrorPath[];
}

export interface Analysis {
  readonly removals: readonly Removal[];
  /** Without the edges of the removed constraints. */
  readonly remaining: Groups;
  /** With what one of them states put back, but not what rules make of it. */
  restoring(origin: Origin): Groups;
}

export interface Settings {
  readonly heuristics: ReadonlySet<string>;
  /** Whether a type that contains itself is an error. */
  readonly occursCheck: boolean;
  /** How many edges it takes for the graph to be inconsistent. */
  readonly failedAt: number;
}

const MAX_REMOVALS = 8;
/** The budget is a fixed allowance and so many passes over the graph, which keeps the analysis linear. */
const ALLOWANCE = 200_000;
const PASSES = 8;

export function analyse(graph: TypeGraph, { heuristics, occursCheck, failedAt }: Settings): Analysis {
  const size = graph.vertices.length + graph.edges.length;
  const budget: Budget = { left: ALLOWANCE + PASSES * size };
  const removed = new Set<Origin>();
  const groupsOf = (has: (edge: Edge) => boolean): Groups => {
    budget.left -= size;
    return new Groups(graph, has);
  };
  const without = (other?: Origin): Groups =>
    groupsOf(({ origins }) => !origins.some((origin) => origin === other || removed.has(origin)));
  const finder = (groups: Groups): PathFinder => new PathFinder(groups, occursCheck, budget);

  /** A sample has one path for two ends. A constraint that seems to be on the most is tested for ways around it. */
  const withDetours = (sample: readonly ErrorPath[]): readonly ErrorPath[] => {
    const tested = new Set<Origin>();
    let paths = sample;
    while (budget.left > size) {
      const suspects = rank(paths, heuristics);
      budget.left -= paths.reduce((sum, { edges }) => sum + edges.length, 0);
      const next = suspects.find(({ origin, share }) => share === suspects[0].share && !tested.has(origin))?.origin;
      if (next === undefined) break;
      tested.add(next);
      const around = new PathFinder(without(next), occursCheck, budget, true);
      const detours = paths.flatMap(({ origins, ends }) => (origins.has(next) && around.between(ends)) || []);
      if (detours.length > 0) paths = minimal([...paths, ...detours]);
    }
    return paths;
  };

  const removals: Removal[] = [];
  // The path on which the greedy solver fails need not be the shortest.
  let known = finder(groupsOf(({ number }) => number < failedAt)).sample();
  let remaining = without();
  while (removals.length < MAX_REMOVALS) {
    const sample = minimal([...known, ...finder(remaining).sample()]);
    if (sample.length === 0) break;
    const paths = heuristics.has("share") ? withDetours(firstError(sample)) : firstError(sample);
    const suspects = rank(paths, heuristics);
    removals.push({ suspects, paths });
    removed.add(suspects[0].origin);
    known = sample.filter(({ origins }) => !origins.has(suspects[0].origin));
    remaining = without();
  }
  const restoring = (own: Origin): Groups =>
    groupsOf(({ origins, equation }) =>
      origins.every((origin) => !removed.has(origin) || (origin === own && !equation.told)),
    );
  return { removals, remaining, restoring };
}

/** The path that is completed first, and those that are linked to it by constraints in common. */
function firstError(paths: readonly ErrorPath[]): ErrorPath[] {
  const first = paths.reduce((best, path) => (completionOf(path) < completionOf(best) ? path : best));
  const through = new Map<Origin, ErrorPath[]>();
  for (const path of paths) {
    for (const origin of path.origins) if (!through.get(origin)?.push(path)) through.set(origin, [path]);
  }
  const linked = new Set([first]);
  for (const { origins } of linked) {
    for (const origin of origins) {
      for (const path of through.get(origin) ?? []) linked.add(path);
      through.delete(origin);
    }
  }
  return [...linked];
}
