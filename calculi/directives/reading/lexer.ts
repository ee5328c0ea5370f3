// Cuts a directive file into keywords, punctuation and messages. An expression or a type is one token, a `phrase`, which
// the program's own parser reads afterwards.
import { cover, type Span, suggestion } from "../../../engine/index.ts";
import { Flaw } from "../../syntax/reading/flaw.ts";
import { describeToken } from "../../syntax/reading/reader.ts";
import type { Token } from "../../syntax/reading/token.ts";

/** Each keyword, and how many names follow it. */
export const KEYWORDS: ReadonlyMap<string, number> = new Map(
  Object.entries({ siblings: 0, repair: 0, never: 0, close: 1, disjoint: 2, default: 1, phase: 1, constraints: 1 }),
);

const LEXEME = /"(?:[^"\\]|\\.)*"|[\p{L}\p{N}_][\p{L}\p{N}_']*|'(?:[^'\\]|\\.[^']*)'|[-!#$%&*+./<=>?@\\^|~:]+|\S/gu;
const SPELLINGS = new Map(Object.entries({ "≡": "==", "⇒": "=>", "∷": "::" }));
const BAR = /^\s*-{3,}\s*$/;
const EMPTY = /^\s*(?:$|--+(?![-!#$%&*+./<=>?@\\^|~:]))/;

/** Punctuation outside brackets and quotes, and where in its line it is. */
interface Mark {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The last is `--`, at a comment or at the end of the line. */
function marksIn(line: string, from: number): Mark[] {
  const marks: Mark[] = [];
  let depth = 0;
  for (const { 0: text, index } of line.slice(from).matchAll(LEXEME)) {
    const start = from + index;
    if (/^--+$/.test(text)) return [...marks, { text: "--", start, end: start }];
    if (/^[([{]$/.test(text)) depth++;
    else if (/^[)\]}]$/.test(text)) depth--;
    else if (depth <= 0) marks.push({ text: SPELLINGS.get(text) ?? text, start, end: start + text.length });
  }
  return [...marks, { text: "--", start: line.length, end: line.length }];
}

/** The column after a text, where tab stops are eight apart. */
function width(text: string): number {
  return [...text].reduce((column, character) => column + (character === "\t" ? 8 - (column % 8) : 1), 0);
}

function indentOf(line: string): number {
  return width(line.slice(0, line.search(/\S|$/)));
}

function keywordOf(line: string): RegExpExecArray | null {
  const found = /^(\s*)([a-z]+)(?=$|\s|\()(?!\s*(?:::|∷|==|≡)\s*[^\s,])/.exec(line);
  return found && KEYWORDS.has(found[2]) ? found : null;
}

export function tokenise(text: string): Token[] {
  return new Lexer(text.replace(/^\ufeff/, "").split(/\r\n?|\n/)).run();
}

class Lexer {
  private readonly tokens: Token[] = [];
  private row = 0;
  /** How much of the line has become tokens. */
  private offset = 0;
  private last: "premises" | "bar" | "other" = "other";

  constructor(private readonly lines: readonly string[]) {}

  private get line(): string {
    return this.lines[this.row];
  }

  run(): Token[] {
    for (; this.row < this.lines.length; this.row++) {
      this.offset = 0;
      if (this.isBar()) {
        this.take("bar", this.line.length);
        this.last = "bar";
      } else if (!EMPTY.test(this.line)) this.last = this.content();
      else continue;
      const [, , line, column] = (this.tokens.at(-1) as Token).span;
      this.tokens.push({ type: "eol", text: "", span: [line, column, line, column], indent: 0 });
    }
    return this.tokens;
  }

  /** Dashes are a comment unless they follow premises, or a conclusion that needs none follows them. */
  private isBar(): boolean {
    if (!BAR.test(this.line)) return false;
    const next = this.lines[this.row + 1] ?? "";
    const mayConclude = !EMPTY.test(next) && !keywordOf(next) && /::|∷/.test(next) && !/^\s*\S+\s*(?:::|∷)/.test(next);
    return this.last === "premises" || mayConclude;
  }

  private content(): "premises" | "other" {
    const keyword = this.last === "bar" ? null : keywordOf(this.line);
    if (keyword) this.take(keyword[2], keyword[0].length);
    const marks = marksIn(this.line, this.offset);
    const find = (test: RegExp, from: number = 0): Mark | undefined =>
      marks.find(({ text, start }) => start >= from && test.test(text));
    const end = marks[marks.length - 1];
    if (this.last === "bar") {
      const colons = marks.findLast(({ text }) => text === "::");
      this.cut([colons, find(/^;$/, colons?.end)], end);
    } else if (keyword?.[2] === "siblings") {
      const commas = marks.filter(({ text }) => text === ",");
      this.cut(commas, end);
    } else if (keyword?.[2] === "repair") {
      const arrow = find(/^=>$/);
      this.cut([arrow], (arrow && find(/^:@?$/, arrow.end)) ?? end);
    } else if (!keyword && find(/^(?::|==$)/)?.text === "::") {
      this.premises(marks);
      return "premises";
    } else {
      const stop = find(/^:(?!:)/) ?? end;
      const equals = marks.find(({ text, start }) => text === "==" && start < stop.start);
      if (keyword) this.names(KEYWORDS.get(keyword[2]) as number, stop.start);
      else if (!equals) this.requireAssertion();
      this.cut([equals], stop);
    }
    return "other";
  }

  /** The semicolon before a premise may be left out. */
  private premises(marks: readonly Mark[]): void {
    for (const [i, { text, start, end }] of marks.entries()) {
      if (text === "::" && i > 0 && this.tokens.at(-1)?.type === "::") this.take("phrase", marks[i - 1].start);
      if (text !== "::" && text !== ";" && text !== "--") continue;
      this.take(text === "::" ? "name" : "phrase", start);
      const subject = this.tokens.at(-1);
      if (subject?.type === "name" && /\s/.test(subject.text)) {
        const advice = "a conclusion needs a line of dashes above it";
        throw new Flaw(`expected a variable, found ${describeToken(subject)}; ${advice}`, subject.span);
      }
      this.take(text, end);
    }
  }

  private names(count: number, end: number): void {
    const words = [...this.line.slice(this.offset, end).matchAll(/[^\s(,]+/g)].slice(0, count);
    const from = this.offset;
    for (const { 0: word, index } of words) this.take("name", from + index + word.length);
  }

  private requireAssertion(): void {
    const [whole, word] = /^\s*(\S+)/.exec(this.line) as RegExpExecArray;
    if (/^\p{Lu}/u.test(word) && !KEYWORDS.has(word.toLowerCase())) return;
    const hint = suggestion(word, KEYWORDS.keys());
    const span = this.spanOf(whole.length - word.length, whole.length);
    throw new Flaw(`expected a directive, a premise or an equation, found \`${word.slice(0, 40)}\`${hint}`, span);
  }

  /** Phrases with these marks between them, up to a message or the end of the line. */
  private cut(marks: readonly (Mark | undefined)[], stop: Mark): void {
    for (const mark of marks.filter((one) => one !== undefined)) {
      this.take("phrase", mark.start);
      this.take(mark.text, mark.end);
    }
    this.take("phrase", stop.start);
    if (stop.text !== "--") this.message(stop.start);
  }

  /** A message ends before the first line that is blank, or indented less than its first character. */
  private message(colon: number): void {
    const { lines } = this;
    const outer = indentOf(this.line);
    const place = this.spanOf(colon, colon + 1);
    let start = colon + 1 + this.line.slice(colon + 1).search(/\S|$/);
    if (start === this.line.length) {
      do this.row++;
      while (lines[this.row]?.trim() === "");
      const isMissing = this.row === lines.length || (indentOf(this.line) <= outer && keywordOf(this.line));
      if (isMissing) throw new Flaw("expected a message after the `:`", place);
      start = this.line.search(/\S/);
    }
    const margin = width(this.line.slice(0, start));
    const first = this.spanOf(start, start);
    const texts = [this.line.slice(start).trimEnd()];
    while (lines[this.row + 1]?.trim() && indentOf(lines[this.row + 1]) >= margin) {
      this.row++;
      texts.push(" ".repeat(indentOf(this.line) - margin) + this.line.trim());
    }
    const span = cover(first, this.spanOf(0, this.line.trimEnd().length));
    this.tokens.push({ type: "message", text: texts.join("\n"), span, indent: 0 });
  }

  /** Makes a token of the line up to `end`, unless that is blank. */
  private take(type: string, end: number): void {
    const raw = this.line.slice(this.offset, end);
    const start = this.offset + raw.search(/\S|$/);
    const text = raw.trim();
    if (text !== "") this.tokens.push({ type, text, span: this.spanOf(start, start + text.length), indent: 0 });
    this.offset = end;
  }

  private spanOf(start: number, end: number): Span {
    const column = (offset: number): number => [...this.line.slice(0, offset)].length + 1;
    return [this.row + 1, column(start), this.row + 1, column(end)];
  }
}
