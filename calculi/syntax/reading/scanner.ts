import type moo from "moo";
import type { Span } from "../../../engine/text/source.ts";
import { strayCharacter } from "./characters.ts";
import { Flaw } from "./flaw.ts";
import type { Token } from "./token.ts";

const TAB = 9;
const NEWLINE = 10;

/** A stream of tokens over a moo lexer. It keeps its own place, because moo counts neither tab stops nor characters. */
export abstract class Scanner {
  protected readonly text: string;
  protected offset = 0;
  private readonly lexer: moo.Lexer;
  private lexerOffset = 0;
  private line = 1;
  private column = 1;
  private indent = 1;
  private readonly ahead: Token[] = [];
  private last: Span = [1, 1, 1, 1];

  constructor(lexer: moo.Lexer, text: string) {
    this.text = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    // An import is read in the middle of its importer, so each text has its own lexer.
    this.lexer = (lexer as moo.Lexer & { clone(): moo.Lexer }).clone().reset(this.text);
  }

  peek(distance = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.scan());
    return this.ahead[distance];
  }

  next(): Token {
    return this.ahead.shift() ?? this.scan();
  }

  /** Moves past a lexeme that is neither `space` nor `stray`. Null if it is a comment. */
  protected abstract read(type: string, text: string): Token | null;

  /** Makes a token of the next `length` code units, which may be fewer or more than moo matched. */
  protected take(type: string, text: string, length = text.length): Token {
    const { line, column, indent } = this;
    this.skip(length);
    this.last = [line, column, this.line, this.column];
    return { type, text, span: this.last, indent };
  }

  protected skip(length: number): void {
    for (const end = this.offset + length; this.offset < end; this.offset++) {
      const code = this.text.charCodeAt(this.offset);
      if (code === NEWLINE) {
        this.line++;
        this.column = this.indent = 1;
      } else if (code < 0xdc00 || code > 0xdfff) {
        this.column++;
        this.indent += code === TAB ? 8 - ((this.indent - 1) % 8) : 1;
      }
    }
  }

  /** Skips a comment that nests. `marks` finds both delimiters, and anything in which they do not count. */
  protected skipComment(marks: RegExp, opener: string, closer: string): null {
    marks.lastIndex = this.offset;
    let depth = 0;
    do {
      const mark = marks.exec(this.text)?.[0] ?? this.fail(`this comment has no closing \`${closer}\``, opener.length);
      if (mark === opener) depth++;
      else if (mark === closer) depth--;
    } while (depth > 0);
    this.skip(marks.lastIndex - this.offset);
    return null;
  }

  /** What the quoted `text` just ahead stands for. The group of `escapes` is what follows a backslash. */
  protected unquote(text: string, escapes: RegExp, meaning: (body: string) => string | undefined): string {
    return text.slice(1, -1).replace(escapes, (whole: string, body: string, index: number) => {
      return meaning(body) ?? this.fail(`\`${whole.trimEnd()}\` is not an escape sequence`, whole.length, index + 1);
    });
  }

  /** Blames `length` code units that start `from` units ahead. */
  protected fail(message: string, length: number, from = 0): never {
    this.skip(from);
    throw new Flaw(message, this.take("stray", "", length).span);
  }

  private scan(): Token {
    for (;;) {
      if (this.lexerOffset !== this.offset) this.lexer.reset(this.text.slice(this.offset));
      const lexeme = this.lexer.next();
      if (lexeme === undefined) {
        const [, , line, column] = this.last;
        return { type: "eof", text: "", span: [line, column, line, column], indent: 0 };
      }
      const { type = "stray", text } = lexeme;
      this.lexerOffset = this.offset + text.length;
      if (type === "stray") this.fail(strayCharacter(text), text.length);
      if (type === "space") this.skip(text.length);
      else {
        const token = this.read(type, text);
        if (token !== null) return token;
      }
    }
  }
}
