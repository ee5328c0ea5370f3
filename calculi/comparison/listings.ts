// The cases that a report names, and its closing lines, in no particular format.
import { groupBy } from "../group-by.ts";
import { blamesDiffer, differs, isLost, type Results, type Row, type Run } from "./results.ts";

export interface Listing {
  readonly title: string;
  readonly entries: readonly Entry[];
  /** How many entries are left out. */
  readonly more: number;
}

export interface Entry {
  readonly heading: string;
  readonly lines: readonly string[];
  readonly source: string | null;
}

/** Each has at most `limit` entries. */
export function listings({ rows }: Results, limit: number): Listing[] {
  const kinds: readonly (readonly [title: string, linesOf: (row: Row) => readonly string[]])[] = [
    ["Wrong answers", (row) => (row.binding ? differences(row) : [])],
    ["Solvers disagree on the verdict or a type", ({ disagreement }) => disagreement],
    ["No answer", losses],
    ["Another system's answer differs from the case's", (row) => (row.binding ? [] : differences(row))],
    ["Solvers blame different places", blames],
    ["Not timed", ({ runs }) => bySolvers(runs, ({ untimed }) => untimed)],
  ];
  return kinds.flatMap(([title, linesOf]) => {
    const entries = rows
      .map((row) => ({ heading: `${row.corpus}: ${row.id} (${row.system})`, lines: linesOf(row), source: row.source }))
      .filter(({ lines }) => lines.length > 0);
    const more = Math.max(0, entries.length - limit);
    return entries.length > 0 ? [{ title: `${title}: ${entries.length}`, entries: entries.slice(0, limit), more }] : [];
  });
}

function differences(row: Row): string[] {
  return bySolvers(row.runs, (run) => {
    if (!differs(row, run)) return null;
    return run.verdict === "syntax error" ? verdictWithReason(run) : run.notes.join("\n");
  });
}

function losses({ runs, expected }: Row): string[] {
  const unread = ({ verdict }: Run): boolean => expected === null && verdict === "syntax error";
  return bySolvers(runs, (run) => (isLost(run) || unread(run) ? verdictWithReason(run) : null));
}

function verdictWithReason({ verdict, notes }: Run): string {
  return [verdict, ...notes].join(": ");
}

function blames({ runs }: Row): string[] {
  if (!blamesDiffer(runs)) return [];
  return bySolvers(runs, ({ blamed, rank }) => {
    return blamed && `${blamed.span[0]}:${blamed.span[1]} \`${blamed.text}\`${rank === 1 ? " (at fault)" : ""}`;
  });
}

/** Solvers that say the same share their lines. */
function bySolvers(runs: readonly Run[], textOf: (run: Run) => string | null): string[] {
  return [...groupBy(runs, textOf)].flatMap(([text, group]) =>
    text === null ? [] : `${group.map(({ solver }) => solver).join(", ")}: ${text}`.split("\n"),
  );
}

export function conclusion({ rows, solvers, shard, total }: Results): string {
  const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;
  const rowsWith = (holds: (run: Run, row: Row) => boolean): number =>
    rows.filter((row) => row.runs.some((run) => holds(run, row))).length;
  const other = rowsWith((run, row) => !row.binding && differs(row, run));
  const unanswered = rows.filter((row) => losses(row).length > 0).length;
  const findings = [
    `${rowsWith((run, row) => row.binding && differs(row, run))} wrong`,
    count(rows.filter(({ disagreement }) => disagreement.length > 0).length, "disagreement"),
    ...(unanswered > 0 ? [`${unanswered} with no answer`] : []),
    ...(other > 0 ? [`${other} answered otherwise by another system`] : []),
  ];
  const cases = shard
    ? `shard ${shard.number}/${shard.count}, ${rows.length} of ${count(total, "case")}`
    : count(total, "case");
  return `${cases}, ${count(solvers.length, "solver")}: ${findings.join(", ")}`;
}

export function provenance({ version, machines }: Results): string {
  const caution = machines.length > 1 ? ". Times from different machines are mixed" : "";
  return `hmx ${version}${machines.length > 0 ? `, timed on ${machines.join("; ")}${caution}` : ""}.`;
}
