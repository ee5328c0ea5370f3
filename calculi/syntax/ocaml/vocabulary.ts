import { type Summary, summarise, type Vocabulary } from "../reading/reader.ts";
import { LITERALS } from "../reading/token.ts";

const SIMPLE = [...LITERALS, "lident", "uident", "quident", "true", "false", "(", "[", "[|"];
const PATTERN = [...SIMPLE, "_", "sign"];
const ARGUMENT = [...SIMPLE, "qlident", "begin", "prefix"];
const EXPRESSION = [...ARGUMENT, "sign", "let", "fun", "function", "match", "try", "if", "for", "while", "assert"];
const INFIX = ["operator", "sign", "=", "*", "::", ":=", "<-", ",", ";", "|", "else"];

const SUMMARIES: readonly Summary[] = [
  { when: ["else", ";"], covers: [...ARGUMENT, ...INFIX, ".", "and"], phrase: null },
  { when: ["external"], covers: ["let", "type", "exception", "val"], phrase: "a definition" },
  { when: ["if"], covers: [...EXPRESSION, ...INFIX, "and"], phrase: "an expression" },
  { when: ["begin"], covers: ARGUMENT, phrase: "an expression" },
  { when: ["as", "::"], covers: [...PATTERN, "::", ",", "|", "..", ":"], phrase: null },
  {
    when: ["_", "char"],
    covers: [...PATTERN, ...INFIX.filter((type) => type !== "="), "rec", ":"],
    phrase: "a pattern",
  },
  {
    when: ["typevar", "_"],
    covers: ["lident", "qlident", "(", "|", "uident", "quident", "true", "false"],
    phrase: "a type",
  },
  { when: ["*", "lident"], covers: ["qlident", "->", "and", "as"], phrase: null },
  { when: ["lident"], covers: ["qlident", "(", "typevar", "sign", "_"], phrase: "a name" },
  { when: ["uident"], covers: ["quident", "true", "false", "("], phrase: "a constructor" },
  { when: ["operator"], covers: [...INFIX, "prefix"], phrase: "an operator" },
  { when: ["integer", "float"], phrase: "a number" },
  { when: ["typevar"], covers: ["sign"], phrase: "a type variable" },
  { when: ["char"], phrase: "a character" },
  { when: ["string"], phrase: "a string" },
];

/** `ending` is what the phrase's `stop` stands for. */
export function vocabulary(ending: string): Vocabulary {
  const summaries = [...SUMMARIES, { when: ["stop"], phrase: ending }];
  return {
    contextual: new Set(),
    nonArguments: new Set(["fun", "function", "match", "try", "if"]),
    brackets: new Map(Object.entries({ "(": ")", "[": "]", "[|": "|]", begin: "end", do: "done" })),
    describe: (expected) => summarise(summaries, expected),
  };
}
