import type { Source } from "../../../engine/base.ts";
import { Scope } from "../../syntax/haskell/resolve/scope.ts";
import { locating } from "../../syntax/reading/flaw.ts";
import { Reader, type Summary, summarise, type Vocabulary } from "../../syntax/reading/reader.ts";
import type { Start } from "../../syntax/reading/rules.ts";
import { LITERALS, type Token } from "../../syntax/reading/token.ts";
import type { Fixity } from "../../syntax/tree.ts";
import type { System } from "../../system/system.ts";
import { grammar, type Starts } from "./grammar.ts";
import { FScanner } from "./lexer.ts";
import type { Declaration, Dialect } from "./tree.ts";

const NAME = ["varid", "enclosed"];
const TYPE = ["varid", "conid", "(", "["];
const ATOM = [...NAME, ...TYPE, ...LITERALS];

const SUMMARIES: readonly Summary[] = [
  { when: ["primitive"], covers: [...NAME, "(", "let", "data", "type"], phrase: "a declaration" },
  { when: ["if"], covers: [...ATOM, "\\", "/\\", "fun", "let", "type", "|"], phrase: "a term" },
  { when: ["@"], covers: [...ATOM, "operator", "|", "::"], phrase: null },
  { when: ["forall"], covers: [...TYPE, "all", "mu", "type"], phrase: "a type" },
  { when: ["->", "conid"], covers: TYPE, phrase: null },
  { when: ["[", "conid"], covers: TYPE, phrase: "a type" },
  { when: ["_"], covers: [...NAME, "("], phrase: "a parameter" },
  { when: ["varid"], covers: ["enclosed", "conid", "(", "ext"], phrase: "a name" },
  { when: ["conid"], phrase: "a capitalised name" },
  { when: [":"], phrase: null },
];

const CONTEXTUAL = [".", ":", "forall", "all", "mu", "rec", "ext", "primitive", "fun"];

function vocabulary(ending: string): Vocabulary {
  const summaries = [...SUMMARIES, { when: ["stop"], phrase: ending }];
  return {
    contextual: new Set(CONTEXTUAL),
    nonArguments: new Set(["\\", "/\\", "let", "if"]),
    brackets: new Map(Object.entries({ "(": ")", "[": "]" })),
    describe: (expected) => summarise(summaries, expected),
  };
}

const readers = new WeakMap<System, ProgramReader>();

/** Operators have the fixities of the prelude and the rule file. */
export function readerFor(dialect: Dialect, system: System): ProgramReader {
  const reader = readers.get(system) ?? new ProgramReader(dialect, system.allFixities());
  readers.set(system, reader);
  return reader;
}

class ProgramReader {
  private readonly starts: Starts;

  constructor(dialect: Dialect, fixities: ReadonlyMap<string, Fixity>) {
    this.starts = grammar(dialect, new Scope(fixities, false));
  }

  /** An expression is read as the program `it = expression`. */
  read(source: Source, expression: boolean): Declaration[] {
    return locating(source, () => {
      const scanner = new FScanner(source.text);
      if (!expression) return this.declarations(scanner);
      const value = phrase(scanner, this.starts.term, vocabulary("the end of the input"), () => false);
      return [{ kind: "binding", binding: { name: { name: "it", span: value.span }, type: null, value } }];
    });
  }

  /** The next declaration starts after `;;`, or in the first column. One that starts with `let` may run on there. */
  private declarations(scanner: FScanner): Declaration[] {
    const words = vocabulary("the end of the declaration");
    const declarations: Declaration[] = [];
    for (let first = scanner.peek(); first.type !== "eof"; first = scanner.peek()) {
      const ends = (token: Token, isWhole: () => boolean): boolean =>
        token.type === ";;" ||
        (token !== first && token.indent <= first.indent && token.type !== "|" && (first.type !== "let" || isWhole()));
      if (first.type === ";;") scanner.next();
      else declarations.push(phrase(scanner, this.starts.declaration, words, ends));
    }
    return declarations;
  }
}

function phrase<T>(
  scanner: FScanner,
  start: Start<T>,
  words: Vocabulary,
  ends: (token: Token, isWhole: () => boolean) => boolean,
): T {
  const reader = new Reader(start(), words);
  const isWhole = (): boolean => reader.accepts("stop");
  let last = scanner.peek();
  for (; scanner.peek().type !== "eof" && !ends(scanner.peek(), isWhole); last = scanner.next()) {
    if (!reader.offer(scanner.peek())) reader.refuse(scanner.peek());
  }
  const next = scanner.peek();
  if (isWhole()) return reader.stop(next);
  if (next.type === "eof" || next.type === ";;") return reader.refuse(next);
  const [, , line, column] = last.span;
  return reader.refuse(next, "the end of the declaration; a line that carries it on is indented", [
    line,
    column,
    line,
    column,
  ]);
}
