import moo from "moo";
import { codePoint } from "../text/code-point.ts";
import { type Source, SourceError, type Span } from "../text/source.ts";
import { byAlphabet } from "./characters.ts";
import { ESCAPE, NUMBER } from "./literals.ts";

export type Punctuation = "(" | ")" | "[" | "]" | "{" | "}" | "," | "|";

export interface Token {
  readonly type: "name" | "quoted" | "variable" | "number" | "string" | "codes" | Punctuation | "stop" | "end";
  readonly text: string;
  readonly span: Span;
  /** Nothing separates it from the token before: `f(` and `-1` differ from `f (` and `- 1`. */
  readonly tight: boolean;
}

/** moo's declarations leave this out. A clone shares the compiled rules, so readings can overlap. */
type Cloneable = moo.Lexer & { clone(): moo.Lexer };

const pattern = (source: string): RegExp => new RegExp(source, "u");

/** The closing quote is optional, so that the match never backtracks. `unquote` asks for it. */
function quotation(quote: string): moo.Rule {
  const plain = `[^${quote}\\\\]*`;
  return { match: pattern(`${quote}${plain}(?:(?:${ESCAPE}|${quote}${quote})${plain})*${quote}?`), lineBreaks: true };
}

const lexerFor = byAlphabet(({ lower, upper, alphanumeric, symbol, solo }) =>
  moo.compile({
    layout: { match: /\s+|%[^\n]*|\/\*[\s\S]*?\*\//u, lineBreaks: true },
    openComment: /\/\*/u,
    stop: /\.(?![^\s%])/u,
    number: { match: pattern(NUMBER), lineBreaks: true },
    variable: pattern(`[${upper}][${alphanumeric}]*`),
    name: pattern(`[${lower}][${alphanumeric}]*|[${symbol}]+|[${solo}]|\\[\\]|\\{\\}`),
    punctuation: { match: /[()[\]{},|]/u, type: (text) => text },
    quoted: quotation("'"),
    string: quotation('"'),
    codes: quotation("`"),
    stray: /[^\n]/u,
  }),
);

/** Characters that word processors and PDF files put in place of plain ones. */
const LOOKALIKES: readonly (readonly [characters: string, name: string, advice: string])[] = [
  ["‘’‚′´", "a typographic quote", "write ' instead"],
  ["“”„″«»", "a typographic quote", 'write " instead'],
  ["‐‑‒–—", "a typographic dash", "write - instead"],
  ["…", "an ellipsis", "write ... instead"],
  ["\u00ad\u200b\u200c\u200d\u200e\u200f\u2060", "an invisible character", "delete it"],
];

function strayMessage(character: string): string {
  const code = codePoint(character);
  const shown = /\p{C}/u.test(character) ? code : `${character} (${code})`;
  const known = LOOKALIKES.find(([characters]) => characters.includes(character));
  return known
    ? `found ${known[1]}, ${shown}; ${known[2]}`
    : `found the character ${shown}, which is allowed only in quotes`;
}

export class Lexer {
  private readonly moo: moo.Lexer;
  private last: Span = [1, 1, 1, 1];

  constructor(private readonly source: Source) {
    const text = source.text.replace(/^\ufeff?(?:#![^\r\n]*)?/, "").replace(/\r\n?/g, "\n");
    this.moo = (lexerFor(text) as Cloneable).clone().reset(text);
  }

  /** The next token. Once the text is used up it is `end`, placed just after the last one. */
  next(): Token {
    let token = this.moo.next();
    const tight = token?.type !== "layout";
    while (token?.type === "layout") token = this.moo.next();
    if (token === undefined) {
      const [, , line, column] = this.last;
      return { type: "end", text: "", span: [line, column, line, column], tight };
    }
    const { type, text, line, col, lineBreaks } = token;
    const endColumn = lineBreaks > 0 ? text.length - text.lastIndexOf("\n") : col + text.length;
    const span: Span = [line, col, line + lineBreaks, endColumn];
    if (type === "stray") throw new SourceError(strayMessage(text), { source: this.source, span });
    if (type === "openComment") {
      throw new SourceError("this comment is never closed with `*/`", { source: this.source, span });
    }
    this.last = span;
    return { type: type as Token["type"], text, span, tight };
  }
}

/** A token, as a message names it. */
export function describe(token: Token): string {
  if (token.type === "end") return "the end of the text";
  if (token.type === "stop") return "a full stop";
  const [start] = /^.{0,40}/u.exec(token.text) ?? [""];
  return `\`${start}${start === token.text ? "" : "…"}\``;
}
