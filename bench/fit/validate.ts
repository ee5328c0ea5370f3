import { rank, type Weight } from "../../calculi/blame/ranking.ts";
import type { Example } from "./examples.ts";

/** The position, from 1, of the first changed place among an example's candidates. Infinite if there is none. */
export function rankOf({ candidates }: Example, weights: readonly Weight[]): number {
  const [ranking = []] = rank(candidates, weights);
  return ranking.findIndex(({ hit }) => hit) + 1 || Infinity;
}

/** Definitions that share this part of their runs of three tokens count as attempts at one program. */
const SIMILAR = 0.6;

export function byExercise(examples: readonly Example[]): Example[][] {
  const names = new Set(examples.map(({ exercise }) => exercise));
  return Array.from(names, (name) => examples.filter(({ exercise }) => exercise === name));
}

/** Groups that are closed under similarity, so that a student's successive attempts stay together. */
export function byAttempt(examples: readonly Example[]): Example[][] {
  return byExercise(examples).flatMap((exercise) => {
    const runs = new Map(exercise.map((example) => [example, runsIn(example.text)]));
    const groups: Example[][] = [];
    for (const [first, itsRuns] of runs) {
      runs.delete(first);
      const group = new Map([[first, itsRuns]]);
      // A map's iterator also visits what is added on the way.
      for (const known of group.values()) {
        for (const [other, its] of runs)
          if (similarity(known, its) >= SIMILAR && runs.delete(other)) group.set(other, its);
      }
      groups.push([...group.keys()]);
    }
    return groups;
  });
}

function runsIn(text: string): Set<string> {
  const tokens = text.match(/[\w']+|\S/g) ?? [];
  return new Set(tokens.slice(2).map((token, i) => `${tokens[i]} ${tokens[i + 1]} ${token}`));
}

function similarity(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let shared = 0;
  for (const run of a) if (b.has(run)) shared++;
  return shared / (a.size + b.size - shared);
}

/** Deals whole groups, the largest first, each to the fold that is smallest so far. */
export function foldsOf(groups: readonly Example[][], count: number): Example[][] {
  const folds = Array.from({ length: count }, (): Example[] => []);
  for (const group of groups.toSorted((a, b) => b.length - a.length)) {
    folds.reduce((least, fold) => (fold.length < least.length ? fold : least)).push(...group);
  }
  return folds;
}

/** The rank of each example under weights that were chosen and fitted without its fold. */
export function crossValidate(folds: readonly Example[][], train: (examples: Example[]) => Weight[]): number[] {
  return folds.flatMap((fold) => {
    const weights = train(folds.filter((other) => other !== fold).flat());
    return fold.map((example) => rankOf(example, weights));
  });
}

export function accuracy(ranks: readonly number[]): string {
  const top = (k: number): string =>
    `top-${k} ${((100 * ranks.filter((position) => position <= k).length) / ranks.length).toFixed(1)}%`;
  return `${top(1)}, ${top(3)}`;
}
