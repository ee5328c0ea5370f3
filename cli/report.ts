import { type Diagnostic, LimitError, type Place, type Source, SourceError, type Span } from "../index.ts";
import { complain, stderr } from "./output.ts";
import { raiseStatus, Status, UsageError } from "./status.ts";

/** A longer line is shown only around the place. */
const MAX_WIDTH = 160;
const MAX_PLACES = 60;
const TAB = "    ";

const lineCache = new WeakMap<Source, string[]>();

function lineOf(source: Source, line: number): string {
  const lines = lineCache.get(source) ?? source.text.split("\n");
  lineCache.set(source, lines);
  return lines[line - 1] ?? "";
}

/** Control characters in a user's file must not reach the terminal. */
export function printable(characters: readonly string[]): string {
  return characters
    .join("")
    .replaceAll("\t", TAB)
    .replace(/\p{Cc}/gu, "\uFFFD");
}

/** The first line of a span, with `marker` under it, and what is to be said of it. */
interface Label {
  readonly span: Span;
  readonly marker: string;
  readonly message: string;
}

/** The source line around a label, and the underline. */
function rowsOf(source: Source, { span, marker, message }: Label): [text: string, underline: string] {
  const { red, blue } = stderr.colours;
  const [line, column, endLine, endColumn] = span;
  const characters = [...lineOf(source, line)];
  const from = characters.length > MAX_WIDTH ? Math.max(0, column - 1 - MAX_WIDTH / 4) : 0;
  const to = Math.min(characters.length, from + MAX_WIDTH);
  const end = Math.min(to, endLine > line ? characters.length : endColumn - 1);
  const before = (from > 0 ? "…" : "") + printable(characters.slice(from, column - 1));
  const marked = printable(characters.slice(column - 1, end));
  const after = printable(characters.slice(Math.max(end, column - 1), to)) + (to < characters.length ? "…" : "");
  const label = `${marker.repeat(Math.max(1, [...marked].length))} ${message}`.trimEnd();
  return [before + marked + after, " ".repeat([...before].length) + (marker === "^" ? red : blue)(label)];
}

/** Each labelled line once, in order, over a row for each of its labels. */
function labelled(source: Source, labels: readonly Label[]): string[] {
  const { blue } = stderr.colours;
  const width = Math.max(...labels.map(({ span }) => `${span[0]}`.length));
  let shown = "";
  return labels
    .toSorted((a, b) => a.span[0] - b.span[0])
    .flatMap((label) => {
      const [text, underline] = rowsOf(source, label);
      const row = `${blue(` ${`${label.span[0]}`.padStart(width)} |`)} ${text}`.trimEnd();
      const rows = [...(row === shown ? [] : [row]), `${blue(` ${" ".repeat(width)} |`)} ${underline}`];
      shown = row;
      return rows;
    });
}

/** The first line of a place, underlined, with the notes on it and on other places. */
export function excerpt({ source, span }: Place, notes: Diagnostic["notes"] = []): string[] {
  const own = notes.find((note) => note.span.join() === span.join());
  const others = notes.filter((note) => note !== own).map((note) => ({ ...note, marker: "-" }));
  return labelled(source, [{ span, marker: "^", message: own?.message ?? "" }, ...others]);
}

/** Prints `file:line:column: label: headline`, the source line underlined, and the rest of the message. */
export function report(label: string, message: string, place: Place, notes?: Diagnostic["notes"]): void {
  const { bold, red } = stderr.colours;
  const [headline, ...details] = message.split("\n");
  const [line, column] = place.span;
  const heading = `${bold(`${place.source.name}:${line}:${column}:`)} ${bold(red(`${label}:`))} ${headline}`;
  complain([heading, ...excerpt(place, notes), ...details].join("\n"));
}

export function reportSlice(source: Source, { places, rules }: NonNullable<Diagnostic["slice"]>): void {
  const { bold } = stderr.colours;
  const labels = places.slice(0, MAX_PLACES).map((place) => ({ ...place, marker: "-" }));
  const lines = [bold("  these cannot all hold:"), ...labelled(source, labels)];
  if (places.length > MAX_PLACES) lines.push(`  and ${places.length - MAX_PLACES} more places`);
  if (rules.length > 0) lines.push(bold("  by these rules:"));
  for (const { name, file, span, heads } of rules)
    lines.push(`    ${name} (${file}:${span[0]}) on ${heads.join(", ")}`);
  complain(lines.join("\n"));
}

export type Problem = UsageError | SourceError | LimitError;

export function isProblem(error: unknown): error is Problem {
  return error instanceof UsageError || error instanceof SourceError || error instanceof LimitError;
}

/** Reports what went wrong and sets the exit status. */
export function reportProblem(problem: Problem): void {
  const isLimit = problem instanceof LimitError;
  const place = "place" in problem ? problem.place : undefined;
  if (place) report(isLimit ? "limit" : "error", problem.message, place);
  else complain(`hmx: ${problem.message}`);
  raiseStatus(isLimit ? Status.limit : Status.badInput);
}
