// What compiled arithmetic calls. Each function is small enough to be inlined, and handles small integers itself.
import { deref, type Numeric, type Term } from "../terms/term.ts";
import { evaluate } from "./evaluate.ts";
import { compareNumeric, FUNCTIONS } from "./functions.ts";

const SAFE = Number.MAX_SAFE_INTEGER;

function operand(term: Term): Numeric {
  const value = deref(term);
  return typeof value === "number" ? value : evaluate(value);
}

function general(key: string): (a: Term, b: Term) => Numeric {
  const apply = FUNCTIONS.get(key) as (a: Numeric, b: Numeric) => Numeric;
  return (a, b) => apply(operand(a), operand(b));
}

const anySum = general("+/2");
const anyDifference = general("-/2");
const anyProduct = general("*/2");
const anyQuotient = general("///2");
const anyModulo = general("mod/2");
const anyMinimum = general("min/2");
const anyMaximum = general("max/2");
const anyAbsolute = FUNCTIONS.get("abs/1") as (a: Numeric) => Numeric;

/** Arithmetic on doubles gives a boxed number even if it is small, and that slows down all code that meets it. */
function small(value: number): number {
  return (value | 0) === value ? value | 0 : value;
}

export function sum(a: Term, b: Term): Numeric {
  if (typeof a === "number" && typeof b === "number") {
    const result = a + b;
    if (result <= SAFE && result >= -SAFE) return result;
  }
  return anySum(a, b);
}

export function difference(a: Term, b: Term): Numeric {
  if (typeof a === "number" && typeof b === "number") {
    const result = a - b;
    if (result <= SAFE && result >= -SAFE) return result;
  }
  return anyDifference(a, b);
}

export function product(a: Term, b: Term): Numeric {
  if (typeof a === "number" && typeof b === "number") {
    if (a === 0 || b === 0) return 0;
    const result = a * b;
    if (result <= SAFE && result >= -SAFE) return result;
  }
  return anyProduct(a, b);
}

export function quotient(a: Term, b: Term): Numeric {
  return typeof a === "number" && typeof b === "number" && a >= 0 && b > 0
    ? small(Math.floor(a / b))
    : anyQuotient(a, b);
}

export function modulo(a: Term, b: Term): Numeric {
  if (typeof a !== "number" || typeof b !== "number" || a < 0 || b <= 0) return anyModulo(a, b);
  // `%` on doubles is a slow library call, and the floor is exact for safe integers.
  return (a | 0) === a && (b | 0) === b ? (a | 0) % (b | 0) : small(a - Math.floor(a / b) * b);
}

export function minimum(a: Term, b: Term): Numeric {
  return typeof a === "number" && typeof b === "number" ? (a < b ? a : b) : anyMinimum(a, b);
}

export function maximum(a: Term, b: Term): Numeric {
  return typeof a === "number" && typeof b === "number" ? (a > b ? a : b) : anyMaximum(a, b);
}

export function absolute(a: Term): Numeric {
  return typeof a === "number" ? Math.abs(a) : anyAbsolute(operand(a));
}

/** Negative, zero or positive; NaN if the two are unordered. */
export function order(a: Term, b: Term): number {
  return typeof a === "number" && typeof b === "number" ? a - b : compareNumeric(operand(a), operand(b));
}
