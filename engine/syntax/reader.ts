import type { Struct, Term, Var } from "../terms/term.ts";
import { unchain } from "../text/grammar.ts";
import { cover, type Source, SourceError, type Span } from "../text/source.ts";
import { CLOSERS, runParser } from "./brackets.ts";
import { Builder } from "./builder.ts";
import { describe, Lexer, type Token } from "./lexer.ts";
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
    yield new ClauseReader(source, lexer).read(first, operators, ["stop"]);
  }
}

/** Reads a text that is one term, with or without a full stop. */
export function readTerm(source: Source, operators: Operators): Read {
  const lexer = new Lexer(source);
  const read = new ClauseReader(source, lexer).read(lexer.next(), operators, ["stop", "end"]);
  const extra = lexer.next();
  if (extra.type === "end") return read;
  throw new SourceError(`found ${describe(extra)} after the full stop`, { source, span: extra.span });
}

class ClauseReader {
  private readonly open: Token[] = [];
  /** A quotation over several lines is legal, but in a faulty clause it is the likeliest cause. */
  private runaway: Token | undefined;

  constructor(
    private readonly source: Source,
    private readonly lexer: Lexer,
  ) {}

  read(first: Token, operators: Operators, enders: readonly Token["type"][]): Read {
    const parser = runParser();
    let last = first;
    let token = first;
    for (; parser.feed(token); token = this.lexer.next()) {
      this.note(token);
      last = token;
    }
    const [run] = token === first ? [] : parser.results();
    if (run === undefined || !enders.includes(token.type)) {
      const wantsTerm = token === first || !parser.accepts(",");
      this.fail(`found ${describe(token)}, but expected ${wantsTerm ? "a term" : this.closer()}`, token.span);
    }
    const builder = new Builder(operators, this.fail);
    const term = builder.build(unchain(run));
    const { variables, argumentSpans } = builder;
    return { term, span: cover(first.span, last.span), variables, argumentSpans };
  }

  private note(token: Token): void {
    const { type, span } = token;
    if (CLOSERS.has(type)) this.open.push(token);
    else if (type === ")" || type === "]" || type === "}") this.open.pop();
    else if (span[2] > span[0] && type !== "number") this.runaway ??= token;
  }

  private closer(): string {
    const open = this.open.at(-1);
    if (open === undefined) return "an operator or a full stop";
    return `\`${CLOSERS.get(open.type)}\` to close the \`${open.type}\` at line ${open.span[0]}, column ${open.span[1]}`;
  }

  private readonly fail: Fail = (message, span) => {
    const { source, runaway } = this;
    if (runaway === undefined) throw new SourceError(message, { source, span });
    const [line, column] = runaway.span;
    throw new SourceError(`this ${runaway.text[0]} opens a quotation that is not closed on its line`, {
      source,
      span: [line, column, line, column + 1],
    });
  };
}
