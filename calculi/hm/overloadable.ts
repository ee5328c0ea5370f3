// The constructs that Haskell 98 overloads. Here each works at one type, as in Heeren's chapter 6.
import { compound, type Term } from "../../engine/index.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import type { Literal, Negation } from "../syntax/tree.ts";
import { FLOAT, INT, LITERALS, OCAML_STRING, termName } from "../types/terms.ts";
import type { Context } from "./context.ts";

export function literalType(cx: Context, literal: Literal): Term {
  if (!cx.isOCaml) return LITERALS[literal.type];
  if (literal.type === "integer" && !fitsOCaml(literal.value)) {
    cx.report(diagnostic("type", "this number is too large for an `int`, which has 63 bits", literal.span));
  }
  return literal.type === "string" ? OCAML_STRING : LITERALS[literal.type];
}

/** OCaml reads a decimal with its sign, and any other base as a bit pattern. */
function fitsOCaml(written: string): boolean {
  if (written.length < 16) return true;
  const digits = written.replace(/[-_]/g, "");
  return /^\d+$/.test(digits) ? BigInt(digits) <= 2n ** 62n : BigInt(digits) < 2n ** 63n;
}

/** Haskell's `-1.5` is as good as a literal. */
export function negatedType({ operator, operand }: Negation): Term {
  return operator.name === "-." || (operand.kind === "literal" && operand.type === "float") ? FLOAT : INT;
}

/** The elements of `[a, b .. c]`, and the `n` of the pattern `n + 1`. */
export const COUNTED: Term = INT;

/** The type of a statement of a `do`. */
export function action(result: Term): Term {
  return compound(termName("IO"), [result]);
}
