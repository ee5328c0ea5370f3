import type { Span } from "../../engine/index.ts";

export interface Diagnostic {
  readonly kind: "type" | "scope" | "syntax" | "limit";
  /** A headline, then any details on indented lines. */
  readonly message: string;
  readonly span: Span;
  /** The places that may be at fault, ranked, `span` first. */
  readonly candidates: readonly Span[];
  /** The imported file that the spans are in. Absent if they are in the program itself. */
  readonly file?: string;
  /** Other places that the message rests on, such as the one that sets the expected type. */
  readonly notes?: readonly Note[];
  /** An edit after which the definition type-checks. */
  readonly fix?: Fix;
  readonly slice?: SourceSlice;
}

export interface Note {
  readonly span: Span;
  readonly message: string;
}

export interface Fix extends Note {
  /** The text to put in place of the span. */
  readonly replacement: string;
}

/** Parts of the source that conflict, and that no longer would if any one were taken away. */
export interface SourceSlice {
  /** In the order of the source, each with what it says about types. */
  readonly places: readonly Note[];
  /** The rules that fire when just these are solved, in order, with the constraints that they match. */
  readonly rules: readonly {
    readonly name: string;
    readonly file: string;
    readonly span: Span;
    readonly heads: readonly string[];
  }[];
}

const MAX_CANDIDATES = 10;
const LONG_NAME = /`([^`\s]{100})[^`\s]{100,}`/gu;

export function diagnostic(
  kind: Diagnostic["kind"],
  message: string,
  span: Span,
  others: readonly Span[] = [],
): Diagnostic {
  const candidates = new Map([span, ...others].map((candidate) => [candidate.join(), candidate]));
  return {
    kind,
    message: message.replace(LONG_NAME, "`$1…`"),
    span,
    candidates: [...candidates.values()].slice(0, MAX_CANDIDATES),
  };
}
