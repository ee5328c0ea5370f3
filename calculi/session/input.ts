// What a piece of typed text is: an expression, declarations, or neither.
import { type Source, SourceError } from "../../engine/index.ts";
import { parseExpression, parseModule } from "../syntax/haskell/index.ts";
import type { ParseOptions } from "../syntax/options.ts";
import type { Module } from "../syntax/tree.ts";

export type Input =
  | { readonly kind: "expression" }
  /** `text` is what was parsed. It has its tokens where the source has them. */
  | { readonly kind: "declarations"; readonly module: Module; readonly text: string }
  | { readonly kind: "malformed"; readonly error: SourceError };

/** `x :: t` alone is an annotated expression. `let x = e` with no `in` is a declaration, as in GHCi. */
export function readInput(source: Source, options: ParseOptions): Input {
  const text = source.text.replace(/^(\s*)let(?=\s+[^\s{])/, "$1   ");
  const module = attempt(() => parseModule({ ...source, text }, options));
  const expression = attempt(() => parseExpression(source, options));
  const isModule = !(module instanceof SourceError);
  if (!(expression instanceof SourceError) && !(isModule && module.declarations[0]?.kind === "primitive")) {
    return { kind: "expression" };
  }
  if (isModule) return { kind: "declarations", module, text };
  const { message, place } =
    expression instanceof SourceError && !wasDeclaring(expression, module) ? expression : module;
  return { kind: "malformed", error: new SourceError(message, { source, span: place.span }) };
}

export function attempt<T>(parse: () => T): T | SourceError {
  try {
    return parse();
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

const KEYWORDS = /^(?:data|newtype|type|class|instance|default|infix[lr]?|import|module)\b/;

/** Whether the text stops being an expression at a token of declarations, and starts as one of those may. */
function wasDeclaring(asExpression: SourceError, asModule: SourceError): boolean {
  const rest = textFrom(asExpression);
  if (KEYWORDS.test(rest)) return true;
  return /^[=|,;](?![-=|>])/.test(rest) && textFrom(asModule) !== asModule.place.source.text.trimStart();
}

/** The text from the place of an error on. */
export function textFrom({ place: { source, span } }: SourceError): string {
  const [first = "", ...others] = source.text.split("\n").slice(span[0] - 1);
  return [[...first].slice(span[1] - 1).join(""), ...others].join("\n");
}
