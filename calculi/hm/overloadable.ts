// The constructs that Haskell 98 overloads. Without classes each works at one type, as in Heeren's chapter 6. With them,
// it works at any type of a class of the Prelude (section 10.5).
import type { Span, Term } from "../../engine/index.ts";
import { predicate, type Tree } from "../../solvers/index.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import type { Literal, Negation } from "../syntax/tree.ts";
import { FLOAT, INT, LITERALS, OCAML_STRING, termName } from "../types/terms.ts";
import type { Context } from "./context.ts";

/** The type of a construct, and what it needs of that type. */
export interface Overloaded {
  readonly type: Term;
  readonly needs: readonly Tree[];
}

function overloaded(cx: Context, name: string, plain: Term, span: Span, subject: string): Overloaded {
  if (cx.classes === null) return { type: plain, needs: [] };
  const type = cx.fresh();
  return {
    type,
    needs: [predicate(cx.classes.predicate({ functor: termName(name) }, [type]), { span, reason: { subject } })],
  };
}

export function literal(cx: Context, written: Literal): Overloaded {
  const plain = literalType(cx, written);
  if (written.type !== "integer" && written.type !== "float") return { type: plain, needs: [] };
  return overloaded(cx, written.type === "integer" ? "Num" : "Fractional", plain, written.span, "this literal");
}

export function negation(cx: Context, e: Negation): Overloaded {
  return overloaded(cx, "Num", negatedType(e), e.operator.span, "this negation");
}

/** The elements of `[a, b .. c]`. */
export function enumerated(cx: Context, span: Span): Overloaded {
  return overloaded(cx, "Enum", INT, span, "this enumeration");
}

/** The pattern `n + 1`. */
export function successor(cx: Context, span: Span): Overloaded {
  return overloaded(cx, "Integral", INT, span, "this pattern");
}

/** The type constructor of the statements of a `do`. */
export function monad(cx: Context, span: Span): Overloaded {
  return overloaded(cx, "Monad", termName("IO"), span, "this `do` block");
}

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
