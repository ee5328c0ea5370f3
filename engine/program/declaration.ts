import {
  Atom,
  argumentsIf,
  argumentsOf,
  functorOf,
  isCallable,
  operands,
  Struct,
  type Term,
  unlist,
} from "../terms/term.ts";
import type { Place } from "../text/source.ts";
import { type Item, unqualified } from "./item.ts";

export interface Parameter {
  /** Declared `+`: promised to be ground. */
  readonly ground: boolean;
  readonly type: Term | null;
}

export interface ConstraintDeclaration {
  readonly name: Atom;
  readonly arity: number;
  readonly parameters: readonly Parameter[];
  readonly place: Place;
}

const MODES = ["+", "-", "?"];
const MAX_ARITY = 1024;

/** The entries of `a, b` or `[a, b]`. */
export function entries(term: Term): Term[] {
  return operands(term, ",").flatMap((entry) => {
    const { items, tail } = unlist(entry);
    return (tail === entry ? [entry] : items).map(unqualified);
  });
}

/** `name/arity`, or `name//arity` for a grammar rule. */
export function readIndicator(term: Term): { name: Atom; arity: number } | null {
  const grammar = argumentsIf(term, "//", 2);
  const [qualified, arity] = grammar ?? argumentsIf(term, "/", 2) ?? [term, term];
  const name = unqualified(qualified);
  if (!(name instanceof Atom) || typeof arity !== "number" || arity < 0 || arity > MAX_ARITY) return null;
  return { name, arity: grammar ? arity + 2 : arity };
}

/** One entry of `chr_constraint`: `leq/2`, or `paint(+colour, ?)`. */
export function readConstraintDeclaration(item: Item, written: Term): ConstraintDeclaration {
  const [term] = argumentsIf(written, "#", 2) ?? [written];
  const place = item.placeOf(written);
  const short = readIndicator(term);
  if (short) return { ...short, parameters: new Array(short.arity).fill({ ground: false, type: null }), place };
  const malformed = "expected a constraint such as `leq/2` or `paint(+colour, ?int)`";
  if (!isCallable(term)) throw item.error(malformed, written);
  const parameters = argumentsOf(term).map((parameter): Parameter => {
    const valid =
      isCallable(parameter) && MODES.includes(functorOf(parameter).name) && argumentsOf(parameter).length < 2;
    if (!valid) throw item.error(malformed, written);
    return { ground: functorOf(parameter).name === "+", type: parameter instanceof Struct ? parameter.args[0] : null };
  });
  return { name: functorOf(term), arity: parameters.length, parameters, place };
}
