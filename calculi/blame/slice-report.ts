// A slice for the reader: its places in the source, and the rules that fire between them.
import { firingsDuring } from "../../engine/index.ts";
import type { SourceSlice } from "../diagnostics/diagnostic.ts";
import { bySpan } from "./outline.ts";
import type { Slice } from "./slices.ts";
import type { Speculation } from "./speculation.ts";
import { statement } from "./statements.ts";

const MAX_RULES = 20;

export function reportSlice(speculation: Speculation, { facts }: Pick<Slice, "facts">): SourceSlice {
  const { system } = speculation;
  // That a function is applied goes without saying where its type is given.
  const functions = new Set(facts.flatMap(({ says }) => (says.kind === "instance" ? [says.origin.span] : [])));
  const places = facts
    .filter(({ says: { origin } }) => origin.reason.applied === undefined || !functions.has(origin.span))
    .flatMap((fact) => statement(speculation, fact) ?? []);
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
  return { places: places.sort((a, b) => bySpan(a.span, b.span)), rules };
}
