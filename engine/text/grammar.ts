import nearley from "nearley";

/** What a grammar needs of a token. */
export interface Typed {
  readonly type: string;
}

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
    private readonly rules: nearley.ParserRule[],
  ) {}

  /** Adds a production. nearley also calls `build` for parses that it drops later, so it must not mutate or throw. */
  is<const Symbols extends readonly GrammarSymbol<unknown>[]>(
    symbols: Symbols,
    build: (...parts: Yields<Symbols>) => T,
  ): this {
    const postprocess = (parts: unknown): T => build(...(parts as Yields<Symbols>));
    this.rules.push({ name: this.key, symbols: symbols.map((symbol) => symbol.key), postprocess });
    return this;
  }

  /** Adds productions that pass one symbol's value on. */
  or(...symbols: GrammarSymbol<T>[]): this {
    for (const symbol of symbols) this.is([symbol], (value) => value);
    return this;
  }
}

/** A sequence that grows at its end in constant time, without mutation. */
export interface Chain<T> {
  readonly before: Chain<T> | null;
  readonly last: T;
}

export function unchain<T>(chain: Chain<T> | null): T[] {
  const items: T[] = [];
  for (let link = chain; link !== null; link = link.before) items.push(link.last);
  return items.reverse();
}

/** A nearley grammar, written in TypeScript so that its actions are type-checked and it needs no build step. */
export class Grammar<Token extends Typed> {
  private readonly rules: nearley.ParserRule[] = [];
  private readonly compiled = new Map<string | Typed, nearley.Grammar>();
  private count = 0;

  /** The productions so far, for analyses of the grammar. */
  get productions(): readonly nearley.ParserRule[] {
    return this.rules;
  }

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

  parser<T>(start: Nonterminal<T>): Parser<Token, T> {
    let grammar = this.compiled.get(start.key);
    if (grammar === undefined) {
      grammar = nearley.Grammar.fromCompiled({ ParserRules: this.rules, ParserStart: start.key });
      this.compiled.set(start.key, grammar);
    }
    return new Parser(grammar);
  }
}

/** The part of nearley's chart that says which tokens may come next. Its declarations leave it out. */
interface Chart {
  readonly current: number;
  readonly table: readonly { readonly scannable: readonly { rule: { symbols: Typed[] }; dot: number }[] }[];
}

/** Hands nearley one token at a time. */
class Feeder<Token> {
  private token: Token | undefined;

  reset(token: Token): void {
    this.token = token;
  }

  next(): Token | undefined {
    const { token } = this;
    this.token = undefined;
    return token;
  }

  save(): void {}
}

/** One parse in progress. A token that does not fit is refused and changes nothing, which the layout rule relies on. */
export class Parser<Token extends Typed, T> {
  private readonly earley: nearley.Parser;
  private readonly finish: () => T[];

  constructor(grammar: nearley.Grammar) {
    this.earley = new nearley.Parser(grammar, { lexer: new Feeder() as unknown as nearley.Lexer });
    // nearley collects results after every feed; they are wanted only on request.
    this.finish = this.earley.finish.bind(this.earley);
    this.earley.finish = () => [];
  }

  accepts(type: Token["type"]): boolean {
    return this.waiting().some(({ rule, dot }) => rule.symbols[dot].type === type);
  }

  /** The types of the tokens that may come next. */
  expected(): Set<Token["type"]> {
    return new Set(this.waiting().map(({ rule, dot }) => rule.symbols[dot].type));
  }

  feed(token: Token): boolean {
    if (!this.accepts(token.type)) return false;
    this.earley.feed(token as unknown as string);
    return true;
  }

  /** Feeds a token that is known to fit, and then predicts only the productions of `part`, a part of the grammar. */
  advance(token: Token, part: nearley.Grammar): void {
    this.earley.grammar = part;
    this.earley.feed(token as unknown as string);
  }

  /** Takes back the last token. nearley keeps no earlier column, so another token must be fed before the next call. */
  retreat(): void {
    const chart = this.earley as unknown as { table: unknown[]; current: number };
    chart.table.pop();
    chart.current--;
  }

  /** Every parse of the tokens so far: none if they are incomplete, several only if the grammar is ambiguous. */
  results(): T[] {
    return this.finish();
  }

  private waiting(): Chart["table"][number]["scannable"] {
    const { table, current } = this.earley as unknown as Chart;
    return table[current].scannable;
  }
}
