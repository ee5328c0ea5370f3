// A slice for the reader: its places in the source, and the rules that fire between them.
import { firingsDuring } from "../../engine/index.ts";
import type { Note, SourceSlice } from "../diagnostics/diagnostic.ts";
import { bySpan } from "./outline.ts";
import type { Slice } from "./slices.ts";
import type { Speculation } from "./speculation.ts";
import { statement } from "./statements.ts";

const MAX_RULES = 20;

export function reportSlice(speculation: Speculation, { facts }: Slice): SourceSlice {
  const { system } = speculation;
  const places = new Map<string, Note>();
  for (const fact of facts) {
    const note = statement(speculation, fact);
    // A name's type says more than that it is applied.
    if (note && !places.has(note.span.join())) places.set(note.span.join(), note);
  }
  const rules = firingsDuring((firings) =>
    speculation.probe(facts, { limit: 1 }, () => {
      const printer = system.printer("elide");
      return firings.slice(-MAX_RULES).map(({ rule: { name, place }, heads }) => ({
        name,
        file: place.source.name,
        span: place.span,
        heads: heads.map((head) => printer.type(head)),
      }));
    }),
  );
  return { places: [...places.values()].sort((a, b) => bySpan(a.span, b.span)), rules };
}
