import { PHASES, type Results, type Row, type Run } from "../results.ts";
import { plain } from "./plain.ts";

type Cell = string | number | boolean | null | undefined;

const COLUMNS: Readonly<Record<string, (row: Row, run: Run) => Cell>> = {
  corpus: (row) => row.corpus,
  id: (row) => row.id,
  system: (row) => row.system,
  solver: (_, run) => run.solver,
  family: (row) => row.member?.family,
  size: (row) => row.member?.size,
  expected: (row) => row.expected,
  binding: (row) => row.binding,
  verdict: (_, run) => run.verdict,
  verdict_agrees: (_, run) => run.verdictAgrees,
  types_agree: (_, run) => run.typesAgree,
  solvers_agree: (row) => row.disagreement.length === 0,
  labelled: (row) => row.labelled,
  rank: (_, run) => run.rank,
  blamed: (_, run) => run.blamed?.span.join(" "),
  constraints: (_, run) => run.constraints,
  firings: (_, run) => run.firings,
  notes: (_, run) => run.notes.join("\n") || run.untimed,
};

/** A line for each run, as RFC 4180 has it. */
export function csv({ rows }: Results): string {
  const head = [...Object.keys(COLUMNS), ...PHASES.map((phase) => `${phase}_ms`)];
  const lines = rows.flatMap((row) =>
    row.runs.map((run) => {
      const times = PHASES.map((phase) => run.milliseconds?.[phase]);
      return [...Object.values(COLUMNS).map((cell) => cell(row, run)), ...times].map(field);
    }),
  );
  return [head, ...lines].map((line) => `${line.join(",")}\r\n`).join("");
}

/** A spreadsheet would run text that starts like a formula. Set to split at semicolons, it starts a cell there too. */
function field(cell: Cell): string {
  if (typeof cell !== "string") return `${cell ?? ""}`;
  const text = plain(cell).replace(/(^|;)(?=[\s"]*[-=+@－＝＋＠])/g, "$1'");
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
