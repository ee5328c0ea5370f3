import { type Chain, Grammar, type GrammarSymbol, type Nonterminal, type Parser } from "../../../engine/base.ts";
import type { Token } from "./token.ts";

/** Begins the parse of one phrase. */
export type Start<T> = () => Parser<Token, T>;

/** A grammar over the tokens of either language. */
export class Rules extends Grammar<Token> {
  /** The phrase made of one item and its `stop`. */
  whole<T, U>(item: GrammarSymbol<T>, build: (item: T) => U): Start<U> {
    return this.start(this.nonterminal<U>("whole").is([item, this.token("stop")], (value) => build(value)));
  }

  /** Any one of these tokens. */
  oneOf<T>(types: readonly string[], build: (token: Token) => T): Nonterminal<T> {
    const choice = this.nonterminal<T>(types.join("|"));
    for (const type of types) choice.is([this.token(type)], build);
    return choice;
  }

  /** What follows a keyword, or null if the keyword is not there. */
  after<T>(keyword: string, item: GrammarSymbol<T>): GrammarSymbol<T | null> {
    return this.nonterminal<T | null>(keyword)
      .is([], () => null)
      .is([this.token(keyword), item], (_, value) => value);
  }
}

export function first<T>(last: T): Chain<T> {
  return { before: null, last };
}

export function extend<T>(before: Chain<T> | null, last: T): Chain<T> {
  return { before, last };
}
