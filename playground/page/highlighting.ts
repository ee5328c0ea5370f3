import { StreamLanguage, type StreamParser } from "@codemirror/language";
import { haskell } from "@codemirror/legacy-modes/mode/haskell";
import { oCaml } from "@codemirror/legacy-modes/mode/mllike";
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import type { Language } from "../protocol.ts";
import { html } from "./dom.ts";

const CHR_TOKENS: readonly (readonly [RegExp, string | null])[] = [
  [/^%.*/, "comment"],
  [/^0'(\\.|''|.)|^\d[\w]*(\.\d+)?/, "number"],
  [/^'([^'\\]|\\.)*'?|^"([^"\\]|\\.)*"?/, "string"],
  [/^[\p{Lu}_][\p{L}\p{N}_]*/u, "typeName"],
  [/^\p{L}[\p{L}\p{N}_]*(?=\s*@(\s|$))/u, "labelName"],
  [/^\p{L}[\p{L}\p{N}_]*/u, null],
  [/^(<=>|==>|:-|@|\\)(?![-+*/\\^<>=~:.?@#&$])|^\|/, "keyword"],
  [/^[-+*/\\^<>=~:.?@#&$]+/, null],
];

const chr: StreamParser<{ inComment: boolean }> = {
  startState: () => ({ inComment: false }),
  token(stream, state) {
    if (state.inComment || stream.match("/*")) {
      state.inComment = !stream.match(/^.*?\*\//);
      if (state.inComment) stream.skipToEnd();
      return "comment";
    }
    for (const [pattern, style] of CHR_TOKENS) if (stream.match(pattern)) return style;
    stream.next();
    return null;
  },
  languageData: { commentTokens: { line: "%" } },
};

export const LANGUAGES: Record<Language, StreamLanguage<unknown>> = {
  hs: StreamLanguage.define(haskell),
  ml: StreamLanguage.define(oCaml),
  goal: StreamLanguage.define(chr),
};

/** The classes are coloured in code.css. */
export const highlighter = tagHighlighter([
  { tag: tags.comment, class: "comment" },
  { tag: tags.keyword, class: "keyword" },
  { tag: [tags.string, tags.number], class: "literal" },
  { tag: tags.typeName, class: "type" },
  { tag: tags.labelName, class: "rule-name" },
]);

/** Highlighted text, outside the editors. */
export function code(text: string, language: Language): HTMLElement {
  const element = html("code");
  const put = (piece: string, classes: string): void =>
    element.append(classes ? html("span", { class: classes }, piece) : piece);
  highlightCode(text, LANGUAGES[language].parser.parse(text), highlighter, put, () => element.append("\n"));
  return element;
}
