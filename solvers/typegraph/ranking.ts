// Which constraint of some error paths to blame (Heeren, sections 8.1 to 8.3).
import { byStart } from "../../engine/index.ts";
import type { Suspect } from "../conflict.ts";
import type { Origin } from "../constraint.ts";
import type { ErrorPath } from "./paths.ts";

interface Candidate {
  readonly origin: Origin;
  paths: number;
  /** The number of the edge that completes the earliest of its paths, and of its own last edge on that. */
  completion: number;
  number: number;
}

type Preference = (a: Candidate, b: Candidate) => number;

/** Each decides only where those before it tie. */
const PREFERENCES: readonly (readonly [heuristic: string, Preference])[] = [
  ["share", (a, b) => b.paths - a.paths],
  ["trust", (a, b) => (a.origin.reason.trust ?? 0) - (b.origin.reason.trust ?? 0)],
  // By itself, this blames what the greedy solver does. An equation of a rule can have several origins.
  ["number", (a, b) => a.completion - b.completion || b.number - a.number || byEnd(b, a)],
];

const earlier: Preference = (a, b) => byStart(a.origin.span, b.origin.span);
const byEnd: Preference = ({ origin: { span: a } }, { origin: { span: b } }) => a[2] - b[2] || a[3] - b[3];

export function completionOf({ edges }: ErrorPath): number {
  return edges[edges.length - 1].number;
}

/** The constraints on the paths, the best to blame first. Ties that the heuristics leave go to the first in the source. */
export function rank(paths: readonly ErrorPath[], heuristics: ReadonlySet<string>): Suspect[] {
  const candidates = new Map<Origin, Candidate>();
  for (const path of paths.toSorted((a, b) => completionOf(a) - completionOf(b))) {
    for (const { origins, number } of path.edges.toReversed()) {
      for (const origin of origins) {
        if (!candidates.has(origin))
          candidates.set(origin, { origin, paths: 0, completion: completionOf(path), number });
      }
    }
    for (const origin of path.origins) (candidates.get(origin) as Candidate).paths++;
  }
  const preferences = [...PREFERENCES.filter(([name]) => heuristics.has(name)).map(([, prefer]) => prefer), earlier];
  return [...candidates.values()]
    .sort((a, b) => preferences.reduce((order, prefer) => order || prefer(a, b), 0))
    .map(({ origin, paths: count }) => ({ origin, share: count / paths.length }));
}
