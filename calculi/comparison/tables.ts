// The tables of a report, in no particular format.
import { groupBy } from "../group-by.ts";
import { exponent } from "./figures.ts";
import { PHASES, type Results } from "./results.ts";
import { SUITE } from "./suite/suite.ts";
import { type Growth, growths, type Share, solversIn, type Tally, tallies, totalTime } from "./summary.ts";

export interface Table {
  readonly title: string;
  readonly head: readonly string[];
  /** The first two cells of a row are names, and the others figures. */
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

export const NAME_COLUMNS = 2;
const NOTHING = "-";

export function tables(results: Results): Table[] {
  const corpora = groupBy(tallies(results), ({ corpus }) => corpus);
  const all = [
    ...[...corpora].flatMap(([corpus, group]) => [accuracy(corpus, group), time(corpus, group)]),
    scaling(growths(results)),
  ];
  return all.filter(({ rows, notes }) => rows.length + notes.length > 0);
}

export function accuracy(corpus: string, group: readonly Tally[]): Table {
  const excused = groupBy(
    group.filter(({ notApplicable }) => notApplicable !== null),
    ({ system, notApplicable }) => JSON.stringify([system, notApplicable]),
  );
  const labelled = corpus === SUITE && group.some(({ top1 }) => top1.of > 0);
  return {
    title: `${corpus}: accuracy`,
    head: ["system", "solver", "cases", "verdicts", "types", "top-1", "top-3", "no answer", "constraints", "firings"],
    rows: group
      .filter(({ cases }) => cases > 0)
      .map(({ system, solver, cases, verdicts, types, top1, top3, unanswered, constraints, firings }) => [
        system,
        solver,
        `${cases}`,
        ...[verdicts, types].map(({ hits, of }) => (of === 0 ? NOTHING : `${hits}/${of}`)),
        ...[top1, top3].map(percentage),
        ...[unanswered, constraints, firings].map(String),
      ]),
    notes: [
      ...[...excused.values()].map((all) => {
        const [{ system, notApplicable }] = all;
        return `Not applicable to ${system}: ${all.map(({ solver }) => solver).join(", ")} (${notApplicable}).`;
      }),
      ...(labelled ? ["The places at fault in the bundled programs are model-labelled."] : []),
    ],
  };
}

export function time(corpus: string, group: readonly Tally[]): Table {
  return {
    title: `${corpus}: milliseconds for a program`,
    head: ["system", "solver", "programs", ...PHASES, "total"],
    rows: group.flatMap(({ system, solver, timed, milliseconds }) => {
      if (milliseconds === null) return [];
      const times = [...PHASES.map((phase) => milliseconds[phase]), totalTime(milliseconds)];
      return [[system, solver, `${timed}`, ...times.map((value) => value.toFixed(3))]];
    }),
    notes: [],
  };
}

export function scaling(families: readonly Growth[]): Table {
  const solvers = solversIn(families);
  return {
    title: "scaling: milliseconds at the largest size (exponent of growth)",
    head: ["family", "system", "size", ...solvers],
    rows: families.map(({ family, system, sizes, curves }) => {
      const largest = sizes[sizes.length - 1];
      const cells = solvers.map((solver) => {
        const curve = curves.get(solver) ?? [];
        const last = curve.find(({ size }) => size === largest);
        if (last === undefined) return NOTHING;
        // At small sizes the fixed cost of a run hides the growth.
        const points = curve.slice(-3).map(({ size, time }) => [size, time] as const);
        return last.time.toFixed(1) + (curve.length > 1 ? ` (${exponent(points).toFixed(2)})` : "");
      });
      return [family, system, `${largest}`, ...cells];
    }),
    notes: [],
  };
}

/** Only a full score shows as 100%. */
export function percentage({ hits, of }: Share): string {
  return of === 0 ? NOTHING : `${(hits < of ? Math.min(99.9, (100 * hits) / of) : 100).toFixed(1)}%`;
}
