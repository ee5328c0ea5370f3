import { LimitError, type Place, type Source, SourceError } from "../index.ts";
import { complain, stderr } from "./output.ts";
import { raiseStatus, Status, UsageError } from "./status.ts";

/** A longer line is shown only around the place. */
const MAX_WIDTH = 160;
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

/** The first line of a place, underlined. */
export function excerpt({ source, span }: Place): string[] {
  const { red, blue } = stderr.colours;
  const [line, column, endLine, endColumn] = span;
  const characters = [...lineOf(source, line)];
  const from = characters.length > MAX_WIDTH ? Math.max(0, column - 1 - MAX_WIDTH / 4) : 0;
  const to = Math.min(characters.length, from + MAX_WIDTH);
  const end = Math.min(to, endLine > line ? characters.length : endColumn - 1);
  const before = (from > 0 ? "…" : "") + printable(characters.slice(from, column - 1));
  const marked = printable(characters.slice(column - 1, end));
  const after = printable(characters.slice(Math.max(end, column - 1), to)) + (to < characters.length ? "…" : "");
  const underline = " ".repeat([...before].length) + red("^".repeat(Math.max(1, [...marked].length)));
  return [
    `${blue(` ${line} |`)} ${before}${marked}${after}`.trimEnd(),
    `${blue(` ${" ".repeat(`${line}`.length)} |`)} ${underline}`,
  ];
}

/** Prints `file:line:column: label: headline`, the source line underlined, and the rest of the message. */
export function report(label: string, message: string, place: Place): void {
  const { bold, red } = stderr.colours;
  const [headline, ...details] = message.split("\n");
  const [line, column] = place.span;
  const heading = `${bold(`${place.source.name}:${line}:${column}:`)} ${bold(red(`${label}:`))} ${headline}`;
  complain([heading, ...excerpt(place), ...details].join("\n"));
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
