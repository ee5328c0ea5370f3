import type { Parser, Span } from "../../../engine/base.ts";
import { Flaw } from "./flaw.ts";
import { retype, type Token } from "./token.ts";

/** What a `Reader` needs to know of a language. */
export interface Vocabulary {
  /** Names and operators that are keywords only where the grammar can take them as such. */
  readonly contextual: ReadonlySet<string>;
  /** The keywords that start an expression, but not an argument. */
  readonly nonArguments: ReadonlySet<string>;
  /** The closer of each opening bracket. */
  readonly brackets: ReadonlyMap<string, string>;
  /** Plain words for the token types that may come next. */
  describe(expected: ReadonlySet<string>): string[];
}

/** Feeds one phrase to a parser, and words the error if a token does not fit. Every phrase ends in a `stop` token. */
export class Reader<T> {
  private readonly open: Token[] = [];
  private closer: string | undefined;

  constructor(
    private readonly parser: Parser<Token, T>,
    private readonly vocabulary: Vocabulary,
  ) {}

  accepts(type: string): boolean {
    return this.parser.accepts(type);
  }

  /** The innermost bracket that is still open. */
  get bracket(): Token | undefined {
    return this.open.at(-1);
  }

  offer(token: Token): boolean {
    const { contextual, brackets } = this.vocabulary;
    const { type, text } = token;
    const keyword = contextual.has(text) && type !== "string" && type !== "char";
    if (keyword && this.parser.feed(retype(token, text))) return true;
    if (!this.parser.feed(token)) return false;
    if (type === this.closer) this.open.pop();
    else if (brackets.has(type)) this.open.push(token);
    else return true;
    this.closer = this.bracket && brackets.get(this.bracket.type);
    return true;
  }

  /** Ends the phrase at the token `last`, which the caller has found it may do. */
  stop(last: Token): T {
    this.parser.feed(retype(last, "stop"));
    const results = this.parser.results();
    if (results.length !== 1) throw new Error(`the grammar gives ${results.length} parses up to line ${last.span[0]}`);
    return results[0];
  }

  refuse(token: Token, found = describeToken(token), span: Span = token.span): never {
    const expected = this.parser.expected();
    const { bracket, closer } = this;
    let wanted = alternatives(this.vocabulary.describe(expected));
    if (bracket !== undefined && closer !== undefined && expected.has(closer)) {
      const [line, column] = bracket.span;
      const closing = `\`${closer}\` to close the \`${bracket.text}\` at line ${line}, column ${column}`;
      expected.delete(closer);
      const others = expected.has("operator") ? [] : this.vocabulary.describe(expected);
      wanted = alternatives([...others, closing]);
    }
    const unbracketed = span === token.span && expected.has("operator") && this.vocabulary.nonArguments.has(token.type);
    const hint = unbracketed ? "; as an argument, it would need parentheses" : "";
    throw new Flaw(`expected ${wanted}, found ${found}${hint}`, span);
  }
}

export function describeToken({ type, text }: Token): string {
  if (type === "eof") return "the end of the input";
  if (type === "string") return "a string";
  if (type === "char") return "a character";
  return text === "`" ? "a backquote" : `\`${text.replace(/^(.{40}).+/u, "$1…")}\``;
}

function alternatives(phrases: readonly string[]): string {
  if (phrases.length === 0) return "an operator";
  return phrases.length > 1 ? `${phrases.slice(0, -1).join(", ")} or ${phrases.at(-1)}` : phrases[0];
}

/** One way to sum up expected tokens: if all of `when` are there, `phrase` stands for them and for `covers`. */
export interface Summary {
  readonly when: readonly string[];
  readonly covers?: readonly string[];
  /** Null for tokens that would only carry on what is already whole, and are not worth a mention. */
  readonly phrase: string | null;
}

/** Applies the summaries in order, and quotes the tokens that are left. */
export function summarise(summaries: readonly Summary[], expected: ReadonlySet<string>): string[] {
  const left = new Set(expected);
  const phrases = new Set<string>();
  for (const { when, covers = [], phrase } of summaries) {
    if (!when.every((type) => left.has(type))) continue;
    for (const type of [...when, ...covers]) left.delete(type);
    if (phrase !== null) phrases.add(phrase);
  }
  return [...[...left].sort().map((type) => `\`${type}\``), ...phrases];
}
