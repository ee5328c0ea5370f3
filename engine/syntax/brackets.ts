// The context-free part of Prolog's syntax: brackets and separators. What lies between them stays a flat run.
import { type Chain, Grammar, type Parser, unchain } from "../text/grammar.ts";
import { cover, type Span } from "../text/source.ts";
import type { Token } from "./lexer.ts";

export interface Group {
  readonly type: "group";
  readonly open: Token;
  readonly items: readonly Item[];
  readonly close: Token;
  readonly span: Span;
}

/** In a run, each `,` and `|` stands between two other items. */
export type Item = Token | Group;

export const CLOSERS: ReadonlyMap<Token["type"], Token["type"]> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
] as const);

const grammar = new Grammar<Token>();
const item = grammar.nonterminal<Item>("item");
const run = grammar.nonterminal<Chain<Item>>("run");
const separator = grammar.nonterminal<Token>("separator").or(grammar.token(","), grammar.token("|"));

run
  .is([item], (last) => ({ before: null, last }))
  .is([run, item], (before, last) => ({ before, last }))
  .is([run, separator, item], (before, between, last) => ({ before: { before, last: between }, last }));

for (const type of ["name", "quoted", "variable", "number", "string", "codes"] as const) item.or(grammar.token(type));

for (const [opener, closer] of CLOSERS) {
  item
    .is([grammar.token(opener), run, grammar.token(closer)], group)
    .is([grammar.token(opener), grammar.token(closer)], (open, close) => group(open, null, close));
}

function group(open: Token, inside: Chain<Item> | null, close: Token): Group {
  return { type: "group", open, items: unchain(inside), close, span: cover(open.span, close.span) };
}

export function runParser(): Parser<Token, Chain<Item>> {
  return grammar.parser(run);
}
