// The part of the engine that neither unifies nor runs rules. Parsers and the System F checker need no more.

export { each, evaluate, type Recursion } from "./recursion.ts";
export { SmallMap } from "./small-map.ts";
export * from "./terms/term.ts";
export { codePoint } from "./text/code-point.ts";
export * from "./text/grammar.ts";
export { once } from "./text/once.ts";
export type { Parser } from "./text/parser.ts";
export { replaceEach } from "./text/replace.ts";
export * from "./text/source.ts";
export { keySuggestion, suggestion } from "./text/suggest.ts";
