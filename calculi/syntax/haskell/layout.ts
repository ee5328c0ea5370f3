import { Flaw } from "../reading/flaw.ts";
import { describeToken, Reader } from "../reading/reader.ts";
import type { Start } from "../reading/rules.ts";
import type { Scanner } from "../reading/scanner.ts";
import { retype, type Token } from "../reading/token.ts";
import { type Ending, LABELLED_FIELDS } from "./vocabulary.ts";

/** A block that layout closes has the column of its items. Braces turn layout off, so they have none. */
interface Context {
  readonly indent: number;
  readonly brace: Token | null;
}

const OPENS_BLOCK = new Set(["let", "where", "do", "of"]);

/** No item starts with these, so they may line up with the block that they are in, as they do in the papers. */
const CONTINUES = new Set(["in", "then", "else"]);

/** The layout rule (Report, section 9.3), over one phrase. `margin` is the column of the top level, or 0. */
export class Layout<T> {
  private readonly reader: Reader<T>;
  private readonly contexts: Context[] = [];
  private previous: Token;

  constructor(
    private readonly tokens: Scanner,
    start: Start<T>,
    private readonly ending: Ending,
    private readonly margin = 0,
    private readonly first = tokens.peek(),
  ) {
    this.reader = new Reader(start(), ending.vocabulary);
    this.previous = first;
  }

  /** Leaves the terminator unread. */
  read(): T {
    const { tokens, reader } = this;
    if (!reader.offer(this.first)) reader.refuse(this.first);
    tokens.next();
    for (;;) {
      const token = tokens.peek();
      if (OPENS_BLOCK.has(this.previous.type) && token.type === "{") this.openBrace(retype(token, "open"));
      else {
        const opened = OPENS_BLOCK.has(this.previous.type) && this.openBlock(token);
        if (!opened && token.span[0] > this.previous.span[2] && this.startLine(token)) break;
        if (!this.feed(token)) break;
      }
      this.previous = tokens.next();
    }
    return reader.stop(this.previous);
  }

  private get indent(): number {
    return this.contexts.at(-1)?.indent ?? this.margin;
  }

  private insert(type: string): boolean {
    return this.reader.offer(retype(this.previous, type));
  }

  private openBrace(brace: Token): void {
    this.reader.offer(brace);
    this.contexts.push({ indent: 0, brace });
  }

  /** Whether `token` is the first of the new block. If it is not indented enough, the block is empty. */
  private openBlock(token: Token): boolean {
    // A `do` cannot be empty, so one inside another block may line up with it.
    const least = this.indent + (this.previous.type === "do" && this.contexts.length > 0 ? 0 : 1);
    const filled = token.indent >= least && token.type !== "eof";
    this.insert("open");
    if (filled) this.contexts.push({ indent: token.indent, brace: null });
    else this.insert("close");
    return filled;
  }

  /** Closes the innermost block, if layout opened it and it is whole. */
  private closeBlock(): boolean {
    if (this.contexts.at(-1)?.brace !== null || !this.insert("close")) return false;
    this.contexts.pop();
    return true;
  }

  /** Whether the line that `token` starts ends the phrase. */
  private startLine(token: Token): boolean {
    while (token.indent < this.indent && this.closeBlock());
    if (token.indent > this.indent || CONTINUES.has(token.type)) return false;
    if (this.contexts.length === 0 && this.reader.accepts("stop")) return true;
    if (token.indent === this.indent && this.contexts.length > 0 && this.insert(";")) return false;
    const [, , line, column] = this.previous.span;
    const found = `the end of the line (${describeToken(token)} on line ${token.span[0]} is not indented enough to continue it)`;
    return this.reader.refuse(token, found, [line, column, line, column]);
  }

  /** False if the token ends the phrase. One that does not fit closes blocks until it does: the parse-error rule. */
  private feed(token: Token): boolean {
    const { reader, contexts } = this;
    const { type } = token;
    if (type === ";" && (this.tokens.peek(1).type === "then" || this.tokens.peek(1).type === "else")) return true;
    do {
      const brace = type === "}" ? contexts.at(-1)?.brace : null;
      if (reader.offer(brace?.type === "open" ? retype(token, "close") : token)) {
        if (brace) contexts.pop();
        else if (type === "{") contexts.push({ indent: 0, brace: token });
        return true;
      }
    } while (this.closeBlock());
    if (this.ending.terminators.has(type) && reader.accepts("stop")) return false;
    return this.refuse(token);
  }

  private refuse(token: Token): never {
    const { reader, first } = this;
    const brace = this.contexts.at(-1)?.brace;
    if (brace?.type === "{" && reader.accepts(":") && (first.type === "data" || first.type === "newtype")) {
      throw new Flaw(LABELLED_FIELDS, brace.span);
    }
    if (brace?.type === "open" && reader.accepts("close")) throw unclosed(brace, token);
    return reader.refuse(token);
  }
}

export function unclosed({ span: [line, column] }: Token, found: Token): Flaw {
  const expected = `\`;\` or \`}\` to close the \`{\` at line ${line}, column ${column}`;
  return new Flaw(`expected ${expected}, found ${describeToken(found)}`, found.span);
}
