import { cover, type Source } from "../../../engine/base.ts";
import { Flaw, locating } from "../reading/flaw.ts";
import { Reader, type Vocabulary } from "../reading/reader.ts";
import type { Start } from "../reading/rules.ts";
import type { Token } from "../reading/token.ts";
import type { Expression, Module, OCamlDeclaration, QualifiedType } from "../tree.ts";
import { grammar } from "./grammar/index.ts";
import { OCamlScanner } from "./lexer.ts";
import { outside } from "./outside.ts";
import { vocabulary } from "./vocabulary.ts";

const TOP_LEVEL = vocabulary("the end of the definition");
const WHOLE = vocabulary("the end of the input");
const AFTER_DEFINITION = ["eof", ";;", "let", "type", "exception", "val", "external"];

/** Reads as far as the grammar allows. The token after that must be one of `terminators`, and is left unread. */
function read<T>(tokens: OCamlScanner, start: Start<T>, words: Vocabulary, terminators: readonly string[]): T {
  const reader = new Reader(start(), words);
  let previous: Token | null = null;
  while (reader.offer(tokens.peek())) previous = tokens.next();
  const token = tokens.peek();
  if (previous !== null && terminators.includes(token.type) && reader.accepts("stop")) return reader.stop(previous);
  const reason = outside(previous, token);
  if (reason !== null) throw new Flaw(reason, token.span);
  return reader.refuse(token);
}

/** Throws a `SourceError` at a syntax error, as the other two do. */
export function parseModule(source: Source): Module {
  return locating(source, () => {
    const tokens = new OCamlScanner(source.text);
    const { phrase, definition } = grammar();
    const declarations: OCamlDeclaration[] = [];
    const first = tokens.peek().span;
    for (let start = phrase; ; start = definition) {
      for (; tokens.peek().type === ";;"; start = phrase) tokens.next();
      if (tokens.peek().type === "eof") break;
      declarations.push(read(tokens, start, TOP_LEVEL, AFTER_DEFINITION));
    }
    const span = cover(first, tokens.peek().span);
    return { kind: "module", language: "ocaml", name: null, exports: null, imports: [], declarations, span };
  });
}

export function parseExpression(source: Source): Expression {
  return locating(source, () => read(new OCamlScanner(source.text), grammar().expression, WHOLE, ["eof"]));
}

export function parseType(source: Source): QualifiedType {
  return locating(source, () => read(new OCamlScanner(source.text), grammar().type, WHOLE, ["eof"]));
}
