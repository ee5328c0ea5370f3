import nearley from "nearley";
import { Parser, type Typed } from "../../../engine/text/grammar.ts";
import type { Token } from "./token.ts";

type Production = nearley.ParserRule;

/** For each type of token, the part of a grammar that is worth predicting when that token is next. */
export class Predictions {
  readonly all: nearley.Grammar;
  /** For a token that begins no production. Every other part includes this one. */
  readonly least: nearley.Grammar;
  private readonly empty = new Set<Production>();
  /** The productions that each nonterminal or type of token can begin. */
  private readonly begins = new Map<string, Production[]>();
  private readonly parts = new Map<string, nearley.Grammar>();

  constructor(
    productions: readonly Production[],
    private readonly start: string,
  ) {
    const nullable = new Set<unknown>();
    for (let known = -1; known < this.empty.size; ) {
      known = this.empty.size;
      for (const production of productions) {
        if (!production.symbols.every((symbol) => nullable.has(symbol))) continue;
        this.empty.add(production);
        nullable.add(production.name);
      }
    }
    for (const production of productions) {
      for (const symbol of production.symbols as (string | Typed)[]) {
        const key = typeof symbol === "string" ? symbol : symbol.type;
        this.begins.set(key, [...(this.begins.get(key) ?? []), production]);
        if (!nullable.has(symbol)) break;
      }
    }
    this.all = this.compile(productions);
    this.least = this.compile([...this.empty]);
  }

  before(type: string): nearley.Grammar {
    let part = this.parts.get(type);
    if (part === undefined) {
      const wanted = new Set(this.begins.get(type));
      for (const { name } of wanted) for (const user of this.begins.get(name) ?? []) wanted.add(user);
      part = wanted.size === 0 ? this.least : this.compile([...new Set([...this.empty, ...wanted])]);
      this.parts.set(type, part);
    }
    return part;
  }

  private compile(productions: readonly Production[]): nearley.Grammar {
    return nearley.Grammar.fromCompiled({ ParserRules: [...productions], ParserStart: this.start });
  }
}

/**
 * A `Parser` with one token of lookahead. Three in four of nearley's states are predictions that the next token rules
 * out, so each token is held back until it is asked what may follow.
 */
export class LookaheadParser<T> {
  private parser: Parser<Token, T> | null = null;
  private last: Token | null = null;
  /** What was predicted after the last token; null while that token is held back. */
  private predicted: nearley.Grammar | null = null;

  constructor(private readonly predictions: Predictions) {}

  accepts(type: string): boolean {
    return this.predicting(this.predictions.before(type)).accepts(type);
  }

  expected(): Set<string> {
    return this.predicting(this.predictions.all).expected();
  }

  feed(token: Token): boolean {
    if (!this.accepts(token.type)) return false;
    this.last = token;
    this.predicted = null;
    return true;
  }

  results(): T[] {
    return this.predicting(this.predictions.least).results();
  }

  private predicting(part: nearley.Grammar): Parser<Token, T> {
    const { predicted } = this;
    if (this.parser !== null && predicted !== null && (part === predicted || part === this.predictions.least)) {
      return this.parser;
    }
    if (this.parser === null || this.last === null) this.parser = new Parser(part);
    else {
      if (predicted !== null) this.parser.retreat();
      this.parser.advance(this.last, part);
    }
    this.predicted = part;
    return this.parser;
  }
}
