// The figures of a comparison, added up from its rows.
import { groupBy } from "../group-by.ts";
import { mean, sum } from "./figures.ts";
import { isAnswer, PHASES, type Results, type Row, type Run, type Times } from "./results.ts";

export interface Share {
  readonly hits: number;
  readonly of: number;
}

/** One solver on one corpus under one system. */
export interface Tally {
  readonly corpus: string;
  readonly system: string;
  readonly solver: string;
  readonly cases: number;
  /** Why the system cannot use the solver, if it cannot. */
  readonly notApplicable: string | null;
  readonly verdicts: Share;
  readonly types: Share;
  readonly top1: Share;
  readonly top3: Share;
  readonly unanswered: number;
  readonly constraints: number;
  readonly firings: number;
  /** The programs behind `milliseconds`: those that have a time with every solver. Families are left out. */
  readonly timed: number;
  /** The mean for a program. */
  readonly milliseconds: Times | null;
}

/** The times of one family under one system. */
export interface Growth {
  readonly family: string;
  readonly system: string;
  readonly sizes: readonly number[];
  /** By solver. One that has no times is left out. */
  readonly curves: ReadonlyMap<string, readonly Point[]>;
}

export interface Point {
  readonly size: number;
  readonly time: number;
}

export function totalTime(times: Times): number {
  return sum(PHASES.map((phase) => times[phase]));
}

/** Phase by phase, so that a pause in one of them counts for nothing. */
export function medianTimes(runs: readonly Times[]): Times {
  const median = (phase: keyof Times): number => runs.toSorted((a, b) => a[phase] - b[phase])[runs.length >> 1][phase];
  return Object.fromEntries(PHASES.map((phase) => [phase, median(phase)])) as Times;
}

export function tallies({ rows }: Results): Tally[] {
  const groups = [...groupBy(rows, ({ corpus }) => corpus).values()].flatMap((all) => [
    ...groupBy(all, ({ system }) => system).values(),
  ]);
  return groups.flatMap((group) => group[0].runs.map((run) => tally(group, run)));
}

function tally(rows: readonly Row[], { solver, notes }: Run): Tally {
  const runsOf = (some: readonly Row[]): Run[] =>
    some.flatMap(({ runs }) => runs.filter((run) => run.solver === solver && applies(run)));
  const runs = runsOf(rows);
  const top = (k: number): Share =>
    share(runsOf(rows.filter(({ labelled }) => labelled)).map(({ rank }) => rank !== null && rank <= k));
  const times = runsOf(rows.filter(isTimedThroughout)).flatMap(({ milliseconds }) => milliseconds ?? []);
  const means = PHASES.map((phase) => [phase, mean(times.map((time) => time[phase]))]);
  return {
    corpus: rows[0].corpus,
    system: rows[0].system,
    solver,
    cases: runs.length,
    notApplicable: runs.length === 0 ? notes.join(" ") : null,
    verdicts: share(runs.map(({ verdictAgrees }) => verdictAgrees)),
    types: share(runs.map(({ typesAgree }) => typesAgree)),
    top1: top(1),
    top3: top(3),
    unanswered: runs.filter((run) => !isAnswer(run)).length,
    constraints: sum(runs.map(({ constraints }) => constraints)),
    firings: sum(runs.map(({ firings }) => firings)),
    timed: times.length,
    milliseconds: times.length > 0 ? Object.fromEntries(means) : null,
  };
}

function applies({ verdict }: Run): boolean {
  return verdict !== "not applicable";
}

/** A solver must not look fast because its hardest programs ran out of time. */
function isTimedThroughout({ member, runs }: Row): boolean {
  return member === null && runs.filter(applies).every(({ milliseconds }) => milliseconds !== null);
}

function share(outcomes: readonly (boolean | null)[]): Share {
  return { hits: outcomes.filter(Boolean).length, of: outcomes.filter((outcome) => outcome !== null).length };
}

export function growths({ rows }: Results): Growth[] {
  const members = rows.flatMap(({ member, system, runs }) => (member ? [{ ...member, system, runs }] : []));
  return [...groupBy(members, ({ family, system }) => JSON.stringify([family, system])).values()].flatMap((group) => {
    const points = group
      .flatMap(({ size, runs }) =>
        runs.map(({ solver, milliseconds }) => ({ solver, size, time: milliseconds ? totalTime(milliseconds) : 0 })),
      )
      .filter(({ time }) => time > 0);
    const [{ family, system }] = group;
    const curves = groupBy(points, ({ solver }) => solver);
    return points.length > 0 ? [{ family, system, sizes: group.map(({ size }) => size), curves }] : [];
  });
}

/** Those that have a curve in any family. */
export function solversIn(families: readonly Growth[]): string[] {
  return [...new Set(families.flatMap(({ curves }) => [...curves.keys()]))];
}
