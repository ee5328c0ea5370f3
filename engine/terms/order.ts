import { Pairs } from "./pairs.ts";
import { Atom, deref, Float, isNumeric, type Numeric, Str, Struct, type Term, Var } from "./term.ts";
import { substitute, variablesOf } from "./traverse.ts";

const pairs = new Pairs();

/** The standard order of terms: negative, zero or positive. */
export function compare(left: Term, right: Term): number {
  let a = deref(left);
  let b = deref(right);
  if (!(a instanceof Struct && b instanceof Struct)) return compareRoots(a, b);
  let order = 0;
  for (;;) {
    if (a !== b) {
      order = compareRoots(a, b);
      if (order !== 0) break;
      if (a instanceof Struct) pairs.descend(a, b as Struct);
    }
    if (pairs.empty) break;
    a = deref(pairs.pop());
    b = deref(pairs.pop());
  }
  pairs.clear();
  return order;
}

/** `==`. */
export function identical(left: Term, right: Term): boolean {
  const a = deref(left);
  const b = deref(right);
  if (a === b) return true;
  if (a instanceof Struct) return b instanceof Struct && a.functor === b.functor && compare(a, b) === 0;
  return (a instanceof Float || a instanceof Str) && compare(a, b) === 0;
}

/** `=@=`: equal up to a renaming of variables. */
export function isVariant(left: Term, right: Term): boolean {
  const from = variablesOf(left);
  const to = variablesOf(right);
  if (from.length !== to.length) return false;
  if (from.length === 0) return identical(left, right);
  const renaming = new Map<Var, Term>(from.map((variable, i) => [variable, to[i]]));
  return identical(
    substitute(left, (variable) => renaming.get(variable) ?? variable),
    right,
  );
}

function rank(term: Term): number {
  if (term instanceof Var) return 0;
  if (isNumeric(term)) return 1;
  if (term instanceof Atom) return 3;
  return term instanceof Str ? 2 : 4;
}

function compareRoots(a: Term, b: Term): number {
  if (a instanceof Struct && b instanceof Struct) {
    return a.args.length - b.args.length || (a.functor === b.functor ? 0 : compareText(a.functor.name, b.functor.name));
  }
  if (a instanceof Var && b instanceof Var) return a.id - b.id;
  if (a instanceof Atom && b instanceof Atom) return compareText(a.name, b.name);
  if (a instanceof Str && b instanceof Str) return compareText(a.text, b.text);
  return isNumeric(a) && isNumeric(b) ? compareNumbers(a, b) : rank(a) - rank(b);
}

function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** By value. Of equal values the float comes first, `-0.0` before `0.0`, and NaN before everything. */
function compareNumbers(a: Numeric, b: Numeric): number {
  const x = a instanceof Float ? a.value : a;
  const y = b instanceof Float ? b.value : b;
  if (x < y) return -1;
  if (x > y) return 1;
  return (
    Number(Number.isNaN(y)) - Number(Number.isNaN(x)) ||
    Number(b instanceof Float) - Number(a instanceof Float) ||
    Number(Object.is(y, -0)) - Number(Object.is(x, -0))
  );
}
