import nearley from "nearley";
import type { Rule, Typed } from "./rule.ts";

export function compile(rules: readonly Rule[], start: string): nearley.Grammar {
  const ParserRules = rules.map(({ name, symbols, build }) => ({
    name,
    symbols: [...symbols],
    postprocess: (parts: unknown[]): unknown => (build === null ? parts[0] : build(...parts)),
  }));
  return nearley.Grammar.fromCompiled({ ParserRules, ParserStart: start });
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

/** One parse by nearley, which takes any grammar. */
export class Earley<Token extends Typed> {
  private readonly parser: nearley.Parser;
  readonly results: () => unknown[];

  constructor(grammar: nearley.Grammar) {
    this.parser = new nearley.Parser(grammar, { lexer: new Feeder() as unknown as nearley.Lexer });
    // nearley collects results after every feed; they are wanted only on request.
    this.results = this.parser.finish.bind(this.parser);
    this.parser.finish = () => [];
  }

  expected(): Set<string> {
    const { table, current } = this.parser as unknown as Chart;
    return new Set(table[current].scannable.map(({ rule, dot }) => rule.symbols[dot].type));
  }

  /** The token must be one that is expected. */
  feed(token: Token): void {
    this.parser.feed(token as unknown as string);
  }
}
