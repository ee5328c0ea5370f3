import { type Source, SourceError, type Span } from "../../../engine/base.ts";

/** A syntax error, before it is told which source it is in. */
export class Flaw extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

export function locating<T>(source: Source, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Flaw ? new SourceError(error.message, { source, span: error.span }) : error;
  }
}
