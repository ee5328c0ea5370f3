import { type Source, SourceError, type Span } from "../../engine/index.ts";

/** By the kind of the syntax node. */
const CONSTRUCTS = new Map([
  ["array", "arrays"],
  ["as", "as-patterns"],
  ["branch", "guards"],
  ["case", "`case` expressions"],
  ["class", "class declarations"],
  ["clause", "definitions by several equations"],
  ["comprehension", "list comprehensions"],
  ["construction", "constructor patterns"],
  ["data", "data declarations"],
  ["default", "default declarations"],
  ["do", "`do` blocks"],
  ["enumeration", "enumerations"],
  ["exception", "OCaml programs"],
  ["expression", "OCaml programs"],
  ["import", "imports"],
  ["instance", "instance declarations"],
  ["lazy", "lazy patterns"],
  ["list", "list patterns"],
  ["literal", "literal patterns"],
  ["pattern", "pattern bindings"],
  ["successor", "n+k patterns"],
  ["synonym", "type synonyms"],
  ["types", "OCaml programs"],
  ["values", "OCaml programs"],
]);

/** A construct that the parser reads, but that a calculus has no rule for. Throwing it ends the inference. */
export function unsupported({ kind, span }: { kind: string; span: Span }, source: Source): SourceError {
  return new SourceError(`${CONSTRUCTS.get(kind) ?? `\`${kind}\` constructs`} are not supported`, { source, span });
}
