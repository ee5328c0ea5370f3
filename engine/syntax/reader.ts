import type { Struct, Term, Var } from "../terms/term.ts";
import { cover, type Source, SourceError, type Span } from "../text/source.ts";
import { Brackets } from "./brackets.ts";
import { Builder } from "./builder.ts";
import { describe, Lexer, type Token } from "./lexer.ts";
import { unquote } from "./literals.ts";
import type { Operators } from "./operators.ts";
import type { Fail } from "./precedence.ts";

export interface Read {
  readonly term: Term;
  /** Without the full stop. */
  readonly span: Span;
  /** The named variables, in order of first appearance. */
  readonly variables: Map<string, Var>;
  /** Where the arguments of each structure were written, with their parentheses. */
  readonly argumentSpans: Map<Struct, Span[]>;
}

/** Reads each clause only when asked, so a change to `operators` holds from the next one. */
export function* readClauses(source: Source, operators: Operators): Generator<Read> {
  const lexer = new Lexer(source);
  for (let first = lexer.next(); first.type !== "end"; first = lexer.next()) {
    yield readClause(source, operators, lexer, first, ["stop"]);
  }
}

/** Reads a text that is one term, with or without a full stop. */
export function readTerm(source: Source, operators: Operators): Read {
  const lexer = new Lexer(source);
  const read = readClause(source, operators, lexer, lexer.next(), ["stop", "end"]);
  const extra = lexer.next();
  if (extra.type === "end") return read;
  throw new SourceError(`found ${describe(extra)} after the full stop`, { source, span: extra.span });
}

/** Its first line does not end in an escape that continues it. */
const BROKEN_QUOTATION = /^['"`][^\n]*(?<!\\c?)\n/;

function readClause(
  source: Source,
  operators: Operators,
  lexer: Lexer,
  first: Token,
  enders: readonly Token["type"][],
): Read {
  // A quotation over several lines is legal, but in a faulty clause it is the likeliest cause.
  let runaway: Token | undefined;
  const fail: Fail = (message, span) => {
    if (runaway === undefined) throw new SourceError(message, { source, span });
    const [line, column] = runaway.span;
    const place = { source, span: [line, column, line, column + 1] } as const;
    throw new SourceError(`this ${runaway.text[0]} opens a quotation that is not closed on its line`, place);
  };
  const brackets = new Brackets();
  let last = first;
  let token = first;
  for (; brackets.feed(token); token = lexer.next()) {
    if (token.span[2] > token.span[0] && BROKEN_QUOTATION.test(token.text)) runaway ??= token;
    last = token;
  }
  const items = brackets.items();
  if (items === undefined || !enders.includes(token.type)) {
    // A quotation that is never closed has swallowed the rest of the text.
    if (/^['"`]/.test(last.text)) unquote(last.text, (message) => fail(message, last.span));
    return fail(`found ${describe(token)}, but expected ${brackets.expectation()}`, token.span);
  }
  const builder = new Builder(operators, fail);
  const term = builder.build(items);
  const { variables, argumentSpans } = builder;
  return { term, span: cover(first.span, last.span), variables, argumentSpans };
}
