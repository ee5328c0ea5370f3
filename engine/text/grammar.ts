import { Automaton } from "./automaton.ts";
import { compile, Earley } from "./earley.ts";
import { once } from "./once.ts";
import { END, Parser } from "./parser.ts";
import type { Rule, Typed } from "./rule.ts";

/** A grammar symbol that yields a `T`: a token of one type, or a nonterminal. */
export interface GrammarSymbol<T> {
  readonly key: string | Typed;
  /** Never set: it carries the type. */
  readonly yields?: T;
}

type Yields<Symbols> = { [I in keyof Symbols]: Symbols[I] extends GrammarSymbol<infer T> ? T : never };

export class Nonterminal<T> implements GrammarSymbol<T> {
  declare readonly yields?: T;

  constructor(
    readonly key: string,
    private readonly rules: Rule[],
  ) {}

  /** Adds a production. `build` is also called for parses that are dropped later, so it must not mutate or throw. */
  is<const Symbols extends readonly GrammarSymbol<unknown>[]>(
    symbols: Symbols,
    build: (...parts: Yields<Symbols>) => T,
  ): this {
    this.rules.push({ name: this.key, symbols: symbols.map((symbol) => symbol.key), build: build as Rule["build"] });
    return this;
  }

  /** Adds productions that pass one symbol's value on. */
  or(...symbols: GrammarSymbol<T>[]): this {
    for (const { key } of symbols) this.rules.push({ name: this.key, symbols: [key], build: null });
    return this;
  }
}

/** A sequence that grows at its end in constant time, without mutation. */
export interface Chain<T> {
  readonly before: Chain<T> | null;
  readonly last: T;
}

export function unchain<T>(chain: Chain<T> | null): T[] {
  let length = 0;
  for (let link = chain; link !== null; link = link.before) length++;
  // Trees keep these arrays, and one that is pushed on keeps spare room.
  const items = new Array<T>(length);
  for (let link = chain; link !== null; link = link.before) items[--length] = link.last;
  return items;
}

/** A nearley grammar, written in TypeScript so that its actions are type-checked and it needs no build step. */
export class Grammar<Token extends Typed> {
  private readonly rules: Rule[] = [];
  private readonly automaton = once(() => new Automaton(this.rules));
  private count = 0;

  token(type: Token["type"]): GrammarSymbol<Token> {
    return { key: { type } };
  }

  nonterminal<T>(name: string): Nonterminal<T> {
    return new Nonterminal(`${name}#${this.count++}`, this.rules);
  }

  /** One or more items. Left recursion keeps this linear; `unchain` it once the sequence is closed. */
  some<T>(item: GrammarSymbol<T>, separator?: GrammarSymbol<unknown>): GrammarSymbol<Chain<T>> {
    const items = this.nonterminal<Chain<T>>("some").is([item], (last) => ({ before: null, last }));
    return separator
      ? items.is([items, separator, item], (before, _, last) => ({ before, last }))
      : items.is([items, item], (before, last) => ({ before, last }));
  }

  optional<T>(item: GrammarSymbol<T>): GrammarSymbol<T | null> {
    return this.nonterminal<T | null>("optional")
      .is([], () => null)
      .or(item);
  }

  /** Gives what begins a parse of `phrase`. The grammar must be whole, with all its starts, before the first parse. */
  start<T>(phrase: Nonterminal<T>): () => Parser<Token, T> {
    const whole = this.nonterminal<T>("start").is([phrase, this.token(END)], (value) => value);
    const state = once(() => this.automaton().start(whole.key));
    const compiled = once(() => compile(this.rules, phrase.key));
    const earley = (): Earley<Token> => new Earley(compiled());
    return () => new Parser(this.automaton(), state(), earley);
  }
}
