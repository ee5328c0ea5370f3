// The examples of Heeren's chapter 8 that give error paths without a graph.
import test from "ava";
import { rank } from "../../solvers/typegraph/ranking.ts";

/** The numbers of the constraints that are removed, one at a time, until no path is left. */
function removals(numbers, heuristics) {
  const origins = Array.from({ length: 8 }, (_, n) => ({ span: [1, n, 1, n + 1], reason: { subject: `#${n}` } }));
  let paths = numbers.map((path) => ({
    edges: path.map((number) => ({ number, origins: [origins[number]] })),
    origins: new Set(path.map((number) => origins[number])),
  }));
  const removed = [];
  while (paths.length > 0) {
    const [{ origin }] = rank(paths, new Set(heuristics));
    removed.push(origins.indexOf(origin));
    paths = paths.filter((path) => !path.origins.has(origin));
  }
  return removed;
}

const EXAMPLE_8_1 = [[1, 2], [1, 3], [1, 4], [2], [3], [4]];
const EXAMPLE_8_3 = [
  [1, 2, 3],
  [2, 4, 5],
  [2, 5, 6, 7],
];

for (const [title, paths, heuristics, expected] of [
  ["example 8.1: the greatest share need not give the fewest errors", EXAMPLE_8_1, ["share", "number"], [1, 2, 3, 4]],
  ["example 8.3: the constraint that completes a path", EXAMPLE_8_3, ["number"], [3, 5]],
  ["example 8.3, by share", EXAMPLE_8_3, ["share", "number"], [2]],
]) {
  test(title, (t) => t.deepEqual(removals(paths, heuristics), expected));
}
