import { type Source, SourceError, type Span } from "../../engine/index.ts";

/** By the kind of the syntax node. */
const CONSTRUCTS = new Map([
  ["annotation", "annotations"],
  ["array", "arrays"],
  ["as", "as-patterns"],
  ["braces", "constructors with `{}`"],
  ["branch", "guards"],
  ["case", "`case` expressions"],
  ["cases", "`function` expressions"],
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
  ["index", "indexing expressions"],
  ["instance", "instance declarations"],
  ["lazy", "lazy patterns"],
  ["list", "list patterns"],
  ["literal", "literal patterns"],
  ["or", "or-patterns"],
  ["pattern", "pattern bindings"],
  ["sequence", "sequences"],
  ["successor", "n+k patterns"],
  ["synonym", "type synonyms"],
  ["types", "OCaml programs"],
  ["values", "OCaml programs"],
]);

/** A construct that the parser reads, but that a calculus has no rule for. Throwing it ends the inference. */
export function unsupported({ kind, span }: { kind: string; span: Span }, source: Source): SourceError {
  return new SourceError(`${constructName(kind)} are not supported`, { source, span });
}

export function constructName(kind: string): string {
  return CONSTRUCTS.get(kind) ?? `\`${kind}\` constructs`;
}
