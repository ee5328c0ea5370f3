/** `[line, column, endLine, endColumn]`, counted from 1, the end excluded. */
export type Span = readonly [line: number, column: number, endLine: number, endColumn: number];

/** A text, with the name that messages call it by. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface Place {
  readonly source: Source;
  readonly span: Span;
}

/** From the start of `first` to the end of `last`. */
export function cover(first: Span, last: Span): Span {
  return [first[0], first[1], last[2], last[3]];
}

/** Orders spans by where they begin. */
export function byStart(a: Span, b: Span): number {
  return a[0] - b[0] || a[1] - b[1];
}

/** Bad input: a text that cannot be read, or a rule file that cannot be loaded or run. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly place: Place,
  ) {
    super(message);
  }
}

/** The input may be sound, but it needs more steps, memory or room than is allowed. */
export class LimitError extends Error {
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}
