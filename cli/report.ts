import { type Diagnostic, LimitError, type Place, type Source, SourceError, type Span } from "../index.ts";
import { complain, stderr } from "./output.ts";
import { raiseStatus, Status, UsageError } from "./status.ts";

/** A longer line is shown only around the place. */
const MAX_WIDTH = 160;
const MAX_PLACES = 60;
const TAB = "    ";

interface Line {
  readonly number: number;
  readonly offset: number;
  readonly text: string;
  /** Whether each character is one code unit. */
  readonly isNarrow: boolean;
}

/** The line that was looked up last. Errors come in order, and a file may have too many lines to keep them all. */
const latest = new WeakMap<Source, Line>();

function lineOf(source: Source, wanted: number): Line {
  const known = latest.get(source);
  if (known?.number === wanted) return known;
  const whole = source.text;
  const endOf = (offset: number): number => whole.indexOf("\n", offset) + 1 || whole.length + 1;
  let { number, offset } = known ?? { number: 1, offset: 0 };
  for (; number > wanted; number--) offset = offset < 2 ? 0 : whole.lastIndexOf("\n", offset - 2) + 1;
  for (; number < wanted && offset <= whole.length; number++) offset = endOf(offset);
  const text = whole.slice(offset, endOf(offset) - 1);
  const line = { number, offset, text, isNarrow: !/[\ud800-\udbff]/.test(text) };
  latest.set(source, line);
  return line;
}

/** At most `count` characters, after the first `skipped`. */
function charactersOf({ text, isNarrow }: Line, skipped: number, count: number): string[] {
  let offset = skipped;
  for (let i = 0; !isNarrow && i < offset; i++) if ((text.codePointAt(i) ?? 0) > 0xffff) offset++;
  return [...text.slice(offset, offset + 2 * count)].slice(0, count);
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
  const whole = lineOf(source, line);
  const from = charactersOf(whole, MAX_WIDTH, 1).length > 0 ? Math.max(0, column - 1 - MAX_WIDTH / 4) : 0;
  const characters = charactersOf(whole, from, MAX_WIDTH + 1);
  const cut = characters.splice(MAX_WIDTH).length > 0;
  const start = column - 1 - from;
  const end = endLine > line ? MAX_WIDTH : Math.max(start, endColumn - 1 - from);
  const before = (from > 0 ? "…" : "") + printable(characters.slice(0, start));
  const marked = printable(characters.slice(start, end));
  const after = printable(characters.slice(end)) + (cut ? "…" : "");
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
function excerpt({ source, span }: Place, notes: Diagnostic["notes"] = []): string[] {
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

/** The last resort, for whatever was thrown: one line, and never a stack trace. */
export function reportThrown(error: unknown, file?: string): Problem {
  const problem = isProblem(error) ? error : unforeseen(error, file === undefined ? "" : `${file}: `);
  reportProblem(problem);
  return problem;
}

function unforeseen(error: unknown, where: string): Problem {
  const [message] = (error instanceof Error ? error.message : String(error)).split("\n");
  if (/call stack|regular expression too large/i.test(message)) {
    return new LimitError(`${where}the input is too long or too deeply nested`);
  }
  if (/invalid (string|array) length|maximum size exceeded|allocation failed/i.test(message)) {
    return new LimitError(`${where}the input is too large`);
  }
  return new UsageError(`${where}internal error: ${message}`);
}
