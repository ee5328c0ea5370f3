import type { Read } from "../syntax/reader.ts";
import { Atom, argumentsIf, deref, type Term } from "../terms/term.ts";
import { byStart, type Place, type Source, SourceError } from "../text/source.ts";

/** One clause, rule or directive as it was written. */
export class Item {
  constructor(
    readonly source: Source,
    readonly read: Read,
  ) {}

  get place(): Place {
    return { source: this.source, span: this.read.span };
  }

  /** Where a subterm stands: the first place, for an atom or a variable. The item's own place if it is not found. */
  placeOf(term: Term): Place {
    const spans = [...this.read.argumentSpans].flatMap(([parent, spans]) =>
      spans.filter((_, i) => parent.args[i] === term),
    );
    const [span = this.read.span] = spans.sort(byStart);
    return { source: this.source, span };
  }

  error(message: string, at: Term): SourceError {
    return new SourceError(message, this.placeOf(at));
  }
}

/** There is one namespace, so `m:goal` is `goal`. */
export function unqualified(term: Term): Term {
  let goal = deref(term);
  for (
    let parts = argumentsIf(goal, ":", 2);
    parts && deref(parts[0]) instanceof Atom;
    parts = argumentsIf(goal, ":", 2)
  ) {
    goal = deref(parts[1]);
  }
  return goal;
}
