import { type Summary, summarise, type Vocabulary } from "../reading/reader.ts";
import { LITERALS } from "../reading/token.ts";
import { TYPE_OPERATORS } from "./names.ts";

export const LABELLED_FIELDS = "Haskell's labelled fields are not supported";

const TYPE = ["varid", "conid", "qconid", "(", "[", "{", "integer"];
const PATTERN = [...TYPE, ...LITERALS, "qvarid", "_", "~", "-"];
const EXPRESSION = [...PATTERN, "\\", "let", "if", "case", "do"];
const DECLARATION = [
  ...PATTERN,
  "infix",
  "infixl",
  "infixr",
  "primitive",
  "type",
  "data",
  "newtype",
  "class",
  "instance",
  "default",
];

const SUMMARIES: readonly Summary[] = [
  { when: ["{}"], phrase: null },
  { when: ["select", "=", "::"], covers: [...PATTERN, "operator", "`", "@", ",", "|"], phrase: "`=` or `::`" },
  { when: ["select"], covers: [...PATTERN, "operator", "`", "@", "::", "where"], phrase: null },
  { when: ["if"], covers: [...EXPRESSION, "operator", "`"], phrase: "an expression" },
  { when: ["infixl"], covers: [...DECLARATION, ";", "close"], phrase: "a declaration" },
  { when: ["_"], covers: [...PATTERN, "@", ";", "close"], phrase: "a pattern" },
  { when: ["&", "->"], covers: [...TYPE, ...TYPE_OPERATORS.keys(), "::", "=>", "where", "."], phrase: null },
  { when: ["!", "deriving"], covers: [...TYPE, "operator", "`"], phrase: "a type" },
  { when: ["!"], covers: TYPE, phrase: "a constructor or its field" },
  { when: ["["], covers: TYPE, phrase: "a type" },
  { when: ["operator", "`", "::"], covers: ["where"], phrase: null },
  { when: ["operator"], covers: ["`"], phrase: "an operator" },
  { when: ["varid"], covers: ["qvarid", "conid", "qconid"], phrase: "a name" },
  { when: ["conid"], covers: ["qconid"], phrase: "a capitalised name" },
  { when: ["label"], phrase: "a label" },
  { when: ["integer"], phrase: "a precedence" },
  { when: ["`"], phrase: "a backquote" },
  { when: ["close"], covers: [";"], phrase: "the end of the block" },
];

/** `ending` is what the phrase's `stop` stands for. */
function vocabulary(ending: string): Vocabulary {
  const summaries = [...SUMMARIES, { when: ["stop"], phrase: ending }];
  return {
    contextual: new Set([...TYPE_OPERATORS.keys(), "!", "&", ".", "<", ">", ":", "as", "qualified", "hiding"]),
    nonArguments: new Set(["\\", "let", "if", "case", "do"]),
    brackets: new Map(Object.entries({ "(": ")", "[": "]", "{": "}" })),
    describe: (expected) => summarise(summaries, expected),
  };
}

/** A kind of phrase: the tokens that end it, and the words for its errors. */
export interface Ending {
  readonly terminators: ReadonlySet<string>;
  readonly vocabulary: Vocabulary;
}

export const HEADER: Ending = { terminators: new Set(["where"]), vocabulary: vocabulary("`where`") };
export const WHOLE: Ending = { terminators: new Set(["eof"]), vocabulary: vocabulary("the end of the input") };
export const TOP_LEVEL: Ending = {
  terminators: new Set([";", "}", "eof"]),
  vocabulary: vocabulary("the end of the declaration"),
};
