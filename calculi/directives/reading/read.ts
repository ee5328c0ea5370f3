import type { Source } from "../../../engine/index.ts";
import type { ParseOptions } from "../../syntax/options.ts";
import { locating } from "../../syntax/reading/flaw.ts";
import { Reader, type Summary, summarise, type Vocabulary } from "../../syntax/reading/reader.ts";
import type { Token } from "../../syntax/reading/token.ts";
import type { Directive } from "../syntax.ts";
import { checkForm } from "./form.ts";
import { grammar } from "./grammar.ts";
import { KEYWORDS, tokenise } from "./lexer.ts";
import { PhraseReader } from "./phrases.ts";

const SUMMARIES: readonly Summary[] = [
  { when: ["siblings"], covers: [...KEYWORDS.keys(), "bar", "name", "phrase", "stop"], phrase: "a directive" },
  { when: ["bar"], covers: ["name", "eol", ";"], phrase: "a premise or a line of dashes" },
  { when: ["phrase"], phrase: "an expression, a type or a name" },
  { when: ["name"], phrase: "a name" },
  { when: ["message"], phrase: "`:` and a message" },
  { when: ["eol"], phrase: "the end of the line" },
];

const VOCABULARY: Vocabulary = {
  contextual: new Set(),
  nonArguments: new Set(),
  brackets: new Map(),
  describe: (expected) => summarise(SUMMARIES, expected),
};

const FOUND = new Map(Object.entries({ eol: "the end of the line", message: "a message", bar: "a line of dashes" }));

/** Throws a `SourceError` at the first mistake that shows without types. `options` is null for OCaml. */
export function readDirectives(source: Source, options: ParseOptions | null): Directive[] {
  return locating(source, () => {
    const reader = new Reader(grammar()(), VOCABULARY);
    const tokens = tokenise(source.text);
    for (const token of tokens) if (!reader.offer(token)) reader.refuse(token, FOUND.get(token.type));
    const end: Token = { type: "eof", text: "", span: tokens.at(-1)?.span ?? [1, 1, 1, 1], indent: 0 };
    if (!reader.accepts("stop")) reader.refuse(end);
    const directives = reader.stop(end)(new PhraseReader(source, options));
    for (const directive of directives) checkForm(directive);
    return directives;
  });
}
