import type moo from "moo";
import { replaceEach, type Span } from "../../../engine/base.ts";
import { strayCharacter } from "./characters.ts";
import { Flaw } from "./flaw.ts";
import type { Token } from "./token.ts";

const TAB = 9;
const NEWLINE = 10;
const SPACE = 32;

/** moo's declarations leave these out. */
interface Lexer extends moo.Lexer {
  index: number;
  clone(): Lexer;
}

/** Every other lexeme is one of these, and moo would make a token of each. */
function isBlank(text: string, offset: number): boolean {
  const code = offset < text.length ? text.charCodeAt(offset) : 0;
  return code === SPACE || code === NEWLINE;
}

function isSmall(code: number): boolean {
  return code >= 97 && code <= 122;
}

function isInner(code: number): boolean {
  return isSmall(code) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95;
}

function endsWord(code: number): boolean {
  return code === SPACE || code === NEWLINE || code === 41 || code === 44;
}

/** A stream of tokens over a moo lexer. It keeps its own place, because moo counts neither tab stops nor characters. */
export abstract class Scanner {
  protected readonly text: string;
  protected offset = 0;
  private readonly lexer: Lexer;
  private line = 1;
  private column = 1;
  private indent = 1;
  private upcoming: Token | null = null;
  /** The tokens after that one. Few readers look so far. */
  private readonly further: Token[] = [];
  private last: Span = [1, 1, 1, 1];
  /** An accented letter may be saved as one character or as two. A name is the same either way. */
  private readonly decomposed: boolean;

  constructor(lexer: moo.Lexer, text: string) {
    this.text = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    this.decomposed = /[^\0-\u02ff]/.test(text) && text !== text.normalize();
    // An import is read in the middle of its importer, so each text has its own lexer.
    this.lexer = (lexer as Lexer).clone().reset(this.text);
  }

  peek(distance = 0): Token {
    this.upcoming ??= this.further.shift() ?? this.scan();
    if (distance === 0) return this.upcoming;
    while (this.further.length < distance) this.further.push(this.scan());
    return this.further[distance - 1];
  }

  next(): Token {
    const token = this.peek();
    this.upcoming = null;
    return token;
  }

  /** The type that the lexer gives a word that starts with a small letter. */
  protected abstract readonly word: string;

  /** Moves past a lexeme that is neither `space` nor `stray`. Null if it is a comment. */
  protected abstract read(type: string, text: string): Token | null;

  /** Makes a token of the next `length` code units, which may be fewer or more than moo matched. */
  protected take(type: string, text: string, length = text.length): Token {
    const { line, column, indent } = this;
    this.skip(length);
    this.last = [line, column, this.line, this.column];
    return { type, text: this.decomposed ? text.normalize() : text, span: this.last, indent };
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
    return replaceEach(text.slice(1, -1), escapes, ({ 0: whole, 1: body, index }) => {
      return meaning(body) ?? this.fail(`\`${whole.trimEnd()}\` is not an escape sequence`, whole.length, index + 1);
    });
  }

  /** Blames `length` code units that start `from` units ahead. */
  protected fail(message: string, length: number, from = 0): never {
    this.skip(from);
    throw new Flaw(message, this.take("stray", "", length).span);
  }

  /** Most lexemes are small ASCII words, which are read here without a match of all moo's patterns. */
  private lexeme(): Pick<moo.Token, "type" | "text"> | undefined {
    const { text, offset } = this;
    let end = offset;
    if (offset < text.length && isSmall(text.charCodeAt(offset))) {
      do end++;
      while (end < text.length && isInner(text.charCodeAt(end)));
    }
    if (end > offset && end < text.length && endsWord(text.charCodeAt(end))) {
      return { type: this.word, text: text.slice(offset, end) };
    }
    this.lexer.index = offset;
    return this.lexer.next();
  }

  private scan(): Token {
    for (;;) {
      while (isBlank(this.text, this.offset)) this.skip(1);
      const lexeme = this.lexeme();
      if (lexeme === undefined) {
        const [, , line, column] = this.last;
        return { type: "eof", text: "", span: [line, column, line, column], indent: 0 };
      }
      const { type = "stray", text } = lexeme;
      if (type === "stray") this.fail(strayCharacter(text), text.length);
      if (type === "space") this.skip(text.length);
      else {
        const token = this.read(type, text);
        if (token !== null) return token;
      }
    }
  }
}
