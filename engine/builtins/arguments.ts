// Checks on the dereferenced arguments of built-ins. Each gives the value, or throws the ISO error.
import { atLeast } from "../arithmetic/integers.ts";
import { instantiationError, resourceError, typeError, wrongType } from "../terms/errors.ts";
import { Atom, deref, type Integer, isInteger, NIL, Struct, type Term, unlist, Var } from "../terms/term.ts";

/** The most elements or arguments that one call makes: more would exhaust the heap before any limit is polled. */
const MAX_SIZE = 2 ** 23;

export function integerOf(term: Term): Integer {
  if (!isInteger(term)) throw wrongType("integer", term);
  return term;
}

export function naturalOf(term: Term): Integer {
  return atLeast(0, integerOf(term));
}

/** The size of a term that is about to be made. */
export function sizeOf(term: Term): number {
  const size = naturalOf(term);
  if (size > MAX_SIZE) throw resourceError(`${MAX_SIZE} elements in a new list or compound`);
  return Number(size);
}

export function atomOf(term: Term): Atom {
  if (!(term instanceof Atom)) throw wrongType("atom", term);
  return term;
}

export function compoundOf(term: Term): Struct {
  if (!(term instanceof Struct)) throw wrongType("compound", term);
  return term;
}

/** The dereferenced elements of a proper list. */
export function itemsOf(term: Term): Term[] {
  const { items, tail } = unlist(term);
  if (tail !== NIL) throw tail instanceof Var ? instantiationError() : typeError("list", term);
  return items;
}

/** The value of each `name(Value)` in a list of options. */
export function optionsOf(term: Term): Map<string, Term> {
  const options = new Map<string, Term>();
  for (const option of itemsOf(term)) {
    if (option instanceof Var) throw instantiationError();
    if (option instanceof Struct && option.args.length === 1) options.set(option.functor.name, deref(option.args[0]));
  }
  return options;
}
