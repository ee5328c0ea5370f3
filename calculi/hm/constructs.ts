// The names by which an ordering gives a construct its own walk or phase.
import type { Expression } from "../syntax/tree.ts";

/** A variable or a constructor is one constraint, so it has no node to order. */
export const CONSTRUCTS: readonly string[] = [
  ...["annotation", "application", "array", "assert", "binding", "case", "comprehension", "do", "enumeration", "for"],
  ...["if", "index", "lambda", "let", "list", "literal", "modification", "negation", "pattern", "record", "selection"],
  ...["sequence", "try", "tuple", "while"],
];

export function constructOf(kind: Expression["kind"]): string {
  if (kind === "infix" || kind === "section") return "application";
  return kind === "cases" ? "lambda" : kind;
}
