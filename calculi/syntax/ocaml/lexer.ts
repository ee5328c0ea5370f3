import moo from "moo";
import { lexers, pattern } from "../reading/alphabet.ts";
import { strayCharacter } from "../reading/characters.ts";
import { Scanner } from "../reading/scanner.ts";
import type { Token } from "../reading/token.ts";
import { ESCAPE, unescaped } from "./escapes.ts";

const KEYWORDS = `and as assert begin class constraint do done downto else end exception external false for fun function
  functor if in include inherit initializer lazy let match method module mutable new nonrec object of open private rec
  sig struct then to true try type val virtual when while with _ = | * -> <-`;

function typed(words: string, type?: string): [string, string][] {
  return words.split(/\s+/).map((word) => [word, type ?? word]);
}

/** The type of each word and symbol that is not an ordinary name or operator. */
const RESERVED = new Map([
  ...typed(KEYWORDS),
  ...typed("or mod land lor lxor lsl lsr asr !=", "operator"),
  ...typed("- -. + +.", "sign"),
]);

const SYMBOL = "[-!$%&*+./:<=>?@^|~]";
const CHAR = String.raw`'(?:[^'\\\n]|\\(?:\d{3}|o[0-7]{3}|x[\da-fA-F]{2}|.))'`;
const STRING = String.raw`"[^"\\]*(?:\\[\s\S][^"\\]*)*"`;
const DECIMAL = String.raw`\d[\d_]*`;
const HEX = String.raw`0[xX][\da-fA-F][\da-fA-F_]*`;

/** Quotes count inside a comment, so that any code can be commented out. A string may lack its last one. */
const COMMENT_MARKS = new RegExp(String.raw`\(\*|\*\)|[A-Za-z_][\w']*|${CHAR}|${STRING}?`, "gu");

const lexerFor = lexers(({ small, large, inner }) => {
  const qualifier = `(?:${large}${inner}*\\.)+`;
  return moo.compile({
    special: [...",)]}`#"],
    space: { match: /\s+/u, lineBreaks: true },
    letop: pattern(`(?:let|and)[-$&*+/<=>@^|]${SYMBOL}*`),
    lident: pattern(`${small}${inner}*`),
    qlident: pattern(`${qualifier}${small}${inner}*`),
    quident: pattern(`${qualifier}${large}${inner}*`),
    uident: pattern(`${large}${inner}*`),
    float: pattern(
      `${HEX}(?:\\.[\\da-fA-F_]*(?:[pP][-+]?${DECIMAL})?|[pP][-+]?${DECIMAL})|` +
        `${DECIMAL}(?:\\.[\\d_]*(?:[eE][-+]?${DECIMAL})?|[eE][-+]?${DECIMAL})`,
    ),
    integer: pattern(`${HEX}|0[oO][0-7][0-7_]*|0[bB][01][01_]*|${DECIMAL}`),
    quoted: /\{[a-z_]*\|/u,
    punctuation: /\(\*?|;;?|:[:=>]?|\[[|@%<>]?|\|\]|\.\.?|\{/u,
    operator: pattern(`[-=<>|&$@^+*/%]${SYMBOL}*`),
    prefix: pattern(`!${SYMBOL}*|[~?]${SYMBOL}+`),
    label: /[~?]/u,
    char: pattern(CHAR),
    typevar: pattern(`'(?:${small}|${large})${inner}*`),
    string: { match: pattern(STRING), lineBreaks: true },
    stray: { match: /[\s\S]/u, lineBreaks: true },
  });
});

/** OCaml's lexical conventions (manual, chapter "The OCaml language"). A qualified name is one token. */
export class OCamlScanner extends Scanner {
  protected readonly word = "lident";

  constructor(text: string) {
    super(lexerFor(text), text);
  }

  protected read(type: string, text: string): Token | null {
    switch (type) {
      case "special":
      case "punctuation":
        return text === "(*" ? this.skipComment(COMMENT_MARKS, "(*", "*)") : this.take(text, text);
      case "integer":
      case "float":
        return this.number(type, text);
      case "char":
      case "string": {
        const value = this.unquote(text, ESCAPE, unescaped);
        if (type === "char" && [...value].length !== 1) this.fail(strayCharacter("'"), text.length);
        return this.take(type, value, text.length);
      }
      case "typevar":
        return text.endsWith("'") ? this.fail(strayCharacter("'"), text.length) : this.take(type, text);
      case "quoted": {
        const closer = `|${text.slice(1, -1)}}`;
        const end = this.text.indexOf(closer, this.offset + text.length);
        if (end < 0) this.fail(`this string has no closing \`${closer}\``, text.length);
        return this.take("string", this.text.slice(this.offset + text.length, end), end + closer.length - this.offset);
      }
      default:
        return this.take(RESERVED.get(text) ?? type, text);
    }
  }

  private number(type: string, text: string): Token {
    const suffix = /\w*/y;
    suffix.lastIndex = this.offset + text.length;
    const whole = text + suffix.exec(this.text)?.[0];
    if (whole === text) return this.take(type, text);
    if (type === "integer" && /^[lLn]$/.test(whole.slice(text.length))) return this.take("sized", whole);
    return this.fail(`expected a number, found \`${whole}\``, whole.length);
  }
}
