import moo from "moo";
import { lexers, pattern } from "../reading/alphabet.ts";
import { strayCharacter } from "../reading/characters.ts";
import { Scanner } from "../reading/scanner.ts";
import type { Token } from "../reading/token.ts";
import { ESCAPE, unescaped } from "./escapes.ts";

const KEYWORDS = `case class data default deriving do else if import in infix infixl infixr instance let module newtype
  of then type where _ .. :: = \\ | <- -> @ ~ =>`;

/** The type of each reserved word and symbol. */
const RESERVED = new Map([
  ...KEYWORDS.split(/\s+/).map((word) => [word, word] as const),
  ...Object.entries({ λ: "\\", "→": "->", "←": "<-", "⇒": "=>", "∷": "::" }),
]);

const lexerFor = lexers(({ small, large, inner, symbol }) => {
  const qualifier = `(?:${large}${inner}*\\.)+`;
  return moo.compile({
    special: [..."(),;[]`}"],
    space: { match: /\s+/u, lineBreaks: true },
    varid: pattern(`(?!λ)${small}${inner}*`),
    qvarid: pattern(`${qualifier}(?!λ)${small}${inner}*`),
    comment: pattern(`--+(?!${symbol})[^\\n]*`),
    operator: pattern(`(?:${qualifier})?${symbol}+|[λ→←⇒∷]`),
    qconid: pattern(`${qualifier}${large}${inner}*`),
    conid: pattern(`${large}${inner}*`),
    float: /\d+(?:\.\d+(?:[eE][-+]?\d+)?|[eE][-+]?\d+)/u,
    integer: /0[xX][\da-fA-F]+|0[oO][0-7]+|\d+/u,
    brace: /\{-?/u,
    char: /'(?:[^'\\\n][\u0300-\u036f]*|\\.[^'\s]*)'/u,
    string: { match: /"[^"\\\n]*(?:\\(?:\s+\\|\^[@-_]|\^(?![@-_])|[^\s^]|\s(?!\s*\\))[^"\\\n]*)*"/u, lineBreaks: true },
    stray: { match: /[\s\S]/u, lineBreaks: true },
  });
});

/** After a constructor these are one token, unless the system has records: then they are its argument. */
const EMPTY_BRACES = /\{[ \t]*\}/y;
/** The tokens that `.l` may follow. */
const SELECTABLE = new Set(["varid", "qvarid", "label", ")", "]", "}", "integer", "float", "char", "string"]);

/** The lexical syntax of Haskell 98 (Report, chapter 2), with the papers' `λx.e` and `e.l`. */
export class HaskellScanner extends Scanner {
  protected readonly word = "varid";
  private previous = "";
  private previousStart = 0;
  private previousEnd = 0;
  private inLambdaHead = false;
  private readonly lastFixity: number;

  constructor(
    text: string,
    private readonly records: boolean,
  ) {
    super(lexerFor(text), text);
    this.lastFixity = this.text.lastIndexOf("infix");
  }

  /** Whether a fixity declaration may be yet to come. */
  get fixityAhead(): boolean {
    return this.previousStart <= this.lastFixity;
  }

  protected read(type: string, text: string): Token | null {
    if (type === "comment") {
      this.skip(text.length);
      return null;
    }
    if (text === "{-") return this.skipComment(/\{-|-\}/g, "{-", "-}");
    this.previousStart = this.offset;
    const token = this.classify(type, text);
    if (token.type === "\\" || token.type === "->") this.inLambdaHead = token.type === "\\";
    this.previous = token.type;
    this.previousEnd = this.offset;
    return token;
  }

  private classify(type: string, text: string): Token {
    if (this.previous === "select") return this.take("label", text.split(".")[0]);
    if (text === "{" && !this.records && this.previous.endsWith("conid")) {
      EMPTY_BRACES.lastIndex = this.offset;
      const braces = EMPTY_BRACES.exec(this.text);
      if (braces) return this.take("{}", "{}", braces[0].length);
    }
    switch (type) {
      case "special":
      case "brace":
        return this.take(text, text);
      case "varid":
        return this.take(RESERVED.get(text) ?? type, text);
      case "operator":
        if (this.inLambdaHead && text[0] === ".") return this.take("->", ".");
        return this.take(text === "." && this.selects() ? "select" : (RESERVED.get(text) ?? type), text);
      case "char":
      case "string": {
        const value = this.unquote(text, ESCAPE, unescaped);
        if (type === "char" && [...value.normalize()].length !== 1) this.fail(strayCharacter("'"), text.length);
        return this.take(type, value, text.length);
      }
      default:
        return this.take(type, text);
    }
  }

  private selects(): boolean {
    const touching = this.records && this.previousEnd === this.offset && SELECTABLE.has(this.previous);
    return touching && /^(?!λ)[\p{Ll}\p{Lo}\p{Lu}\p{Lt}_]/u.test(this.text.slice(this.offset + 1, this.offset + 3));
  }
}
