// What a comparison records. It is plain JSON, and every report is made from it alone.
import type { Span } from "../../engine/index.ts";
import type { Member, Shard } from "./plan.ts";

export const FORMAT = "hmx-compare/1";
/** What a system that takes no solver runs under. */
export const NO_SOLVER = "none";
export const PHASES = ["parse", "generate", "solve", "blame", "print"] as const;
export const VERDICTS = ["typed", "rejected", "syntax error", "limit", "timeout", "crash", "not applicable"] as const;

export interface Results {
  readonly format: typeof FORMAT;
  /** Of hmx. */
  readonly version: string;
  /** A hash of the programs, the rule files and the options. Shards belong together if they share it. */
  readonly fingerprint: string;
  readonly solvers: readonly string[];
  /** The number of rows in all shards together. */
  readonly total: number;
  readonly shard: Shard | null;
  /** Where the times were taken. */
  readonly machines: readonly string[];
  readonly rows: readonly Row[];
}

/** One program under one system. */
export interface Row {
  readonly index: number;
  readonly corpus: string;
  readonly id: string;
  readonly system: string;
  readonly member: Member | null;
  readonly expected: "typed" | "rejected" | null;
  readonly binding: boolean;
  /** Whether the places at fault are known. */
  readonly labelled: boolean;
  /** Empty, or the solvers' different verdicts or types, a line for each. */
  readonly disagreement: readonly string[];
  /** A short program is kept if a report lists it. */
  readonly source: string | null;
  /** In the order of `solvers`, and then `NO_SOLVER` if none of them applies. */
  readonly runs: readonly Run[];
}

export interface Run {
  readonly solver: string;
  readonly verdict: (typeof VERDICTS)[number];
  /** Why there is no answer, or how the answer differs from the expected one. */
  readonly notes: readonly string[];
  /** Against the expected answer, or else the most common one. Null if there is nothing to compare. */
  readonly verdictAgrees: boolean | null;
  readonly typesAgree: boolean | null;
  /** The place of the first error, and how its text starts. */
  readonly blamed: { readonly span: Span; readonly text: string } | null;
  /** Which of the first error's candidates is at fault, from 1. */
  readonly rank: number | null;
  readonly constraints: number;
  readonly firings: number;
  readonly milliseconds: Times | null;
  /** Why timing failed, if it did. */
  readonly untimed: string | null;
}

export type Times = Readonly<Record<(typeof PHASES)[number], number>>;

export function isAnswer({ verdict }: Pick<Run, "verdict">): boolean {
  return verdict === "typed" || verdict === "rejected";
}

/** Whether a run was cut short. */
export function isLost({ verdict }: Run): boolean {
  return verdict === "limit" || verdict === "timeout" || verdict === "crash";
}

/** Whether a run came to its end with another verdict or type than the case gives. */
export function differs({ expected }: Pick<Row, "expected">, run: Run): boolean {
  return expected !== null && !isLost(run) && (run.verdictAgrees === false || run.typesAgree === false);
}

export function blamesDiffer(runs: readonly Run[]): boolean {
  return new Set(runs.flatMap(({ blamed }) => (blamed ? [blamed.span.join()] : []))).size > 1;
}

/** The gravest thing in the results. More time cannot put a wrong answer right, so that comes first. */
export function judge({ rows }: Results): "wrong" | "crash" | "limit" | "right" {
  const some = (holds: (run: Run, row: Row) => boolean): boolean =>
    rows.some((row) => row.binding && row.runs.some((run) => holds(run, row)));
  if (rows.some(({ disagreement }) => disagreement.length > 0) || some((run, row) => differs(row, run))) return "wrong";
  if (some(({ verdict }) => verdict === "crash")) return "crash";
  return some(isLost) ? "limit" : "right";
}
