import type { Span } from "../../../engine/index.ts";
import type { Site } from "../facts.ts";
import type { Phrase, Phrases } from "../phrases.ts";

/** A program correcting heuristic (Heeren, section 8.4). It only proposes: every edit is type-checked before it is shown. */
export interface Repair {
  /** The name by which it is turned off. */
  readonly heuristic: string;
  /** Replacements for an expression whose removal would mend the definition, the likeliest first. */
  propose(subject: Subject): Iterable<Proposal>;
}

export interface Subject {
  readonly site: Site;
  readonly phrases: Phrases;
  /** For an application, the arrows in its function's type, where that is known and takes part in the conflict. */
  readonly arity: number | null;
  /** The variables that the definition binds and never uses. */
  readonly unused: readonly string[];
}

export interface Proposal {
  /** What sort of edit it is. The ranking may have a weight for it. */
  readonly sort: string;
  readonly replacement: Phrase;
  /** In the imperative: "swap the arguments". */
  readonly advice: string;
  /** A part of the replacement that stands for code yet to be written. Its type is added to the advice. */
  readonly hole?: Phrase;
  /** A change to just a part of the text, which has the effect of the replacement. */
  readonly edit?: { readonly span: Span; readonly text: string };
}
