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
}

const MAX_CANDIDATES = 10;

export function diagnostic(
  kind: Diagnostic["kind"],
  message: string,
  span: Span,
  others: readonly Span[] = [],
): Diagnostic {
  const candidates = new Map([span, ...others].map((candidate) => [candidate.join(), candidate]));
  return { kind, message, span, candidates: [...candidates.values()].slice(0, MAX_CANDIDATES) };
}
