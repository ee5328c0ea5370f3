// `chr_type`, and the check of a constraint's arguments that SWI-Prolog makes while `debug` is on.
import { typeError } from "../terms/errors.ts";
import { identical } from "../terms/order.ts";
import {
  type Atom,
  argumentsIf,
  argumentsOf,
  deref,
  Float,
  indicator,
  isCallable,
  isInteger,
  isNumeric,
  operands,
  Struct,
  type Term,
  Var,
} from "../terms/term.ts";
import { isCyclic, substitute } from "../terms/traverse.ts";
import type { Item } from "./item.ts";

export type TypeDefinition = { readonly head: Struct | Atom } & (
  | { readonly alias: Term }
  | { readonly constructors: readonly Term[] }
);

const isNatural = (value: Term): boolean => isInteger(value) && value >= 0;

const BUILT_IN = new Map<string, (value: Term) => boolean>([
  ["any/0", () => true],
  ["chr_identifier/0", () => true],
  ["chr_identifier/1", () => true],
  ["chr_constants/1", () => true],
  ["chr_enum/1", () => true],
  ["int/0", isInteger],
  ["natural/0", isNatural],
  ["dense_int/0", isNatural],
  ["float/0", (value) => value instanceof Float],
  ["number/0", isNumeric],
]);

/** `colour ---> red ; blue`, or `colours == list(colour)`. */
export function readTypeDefinition(item: Item, term: Term): TypeDefinition {
  const alias = argumentsIf(term, "==", 2);
  const [head, body] = alias ?? argumentsIf(term, "--->", 2) ?? ([term, null] as const);
  if (!isCallable(head)) throw item.error("expected a type such as `colour ---> red ; blue`", head);
  return alias ? { head, alias: alias[1] } : { head, constructors: body === null ? [] : operands(body, ";") };
}

export class Types {
  constructor(private readonly definitions: ReadonlyMap<string, TypeDefinition>) {}

  /** Whether some value fails to have this type. */
  restricts(type: Term): boolean {
    const expanded = this.expand(type);
    return isCallable(expanded) && indicator(expanded) !== "any/0";
  }

  /** What is wrong with a type as it is written, if anything. */
  fault(type: Term): string | null {
    if (!isCallable(type)) return null;
    const key = indicator(type);
    if (BUILT_IN.has(key)) return null;
    if (!this.definitions.has(key)) return `the type ${key} is not defined: add a \`chr_type\` for it`;
    if (this.expand(type) === LOOP) return `the type ${key} is an alias of itself`;
    return argumentsOf(type).reduce<string | null>((fault, argument) => fault ?? this.fault(argument), null);
  }

  /** Throws a type error unless `term` has `type`, as far as it is bound. */
  check(type: Term, term: Term): void {
    if (term instanceof Struct && isCyclic(term)) return;
    const pending: [Term, Term][] = [[type, term]];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const expected = this.expand(next[0]);
      const value = deref(next[1]);
      if (value instanceof Var || !isCallable(expected)) continue;
      const definition = this.definitions.get(indicator(expected));
      if (definition === undefined || "alias" in definition) {
        if (BUILT_IN.get(indicator(expected))?.(value) === false) throw typeError(expected, value);
        continue;
      }
      const found = definition.constructors.find((candidate) => sameFunctor(candidate, value));
      if (found === undefined) throw typeError(expected, value);
      if (!(found instanceof Struct && value instanceof Struct)) continue;
      for (let i = found.args.length - 1; i >= 0; i--) {
        pending.push([specialise(found.args[i], definition.head, expected), value.args[i]]);
      }
    }
  }

  private expand(type: Term): Term {
    let current = type;
    for (let steps = 0; steps < MAX_ALIASES; steps++) {
      if (!isCallable(current)) return current;
      const definition = this.definitions.get(indicator(current));
      if (definition === undefined || !("alias" in definition)) return current;
      current = specialise(definition.alias, definition.head, current);
    }
    return LOOP;
  }
}

const MAX_ALIASES = 1000;
const LOOP = new Var();

function sameFunctor(a: Term, b: Term): boolean {
  return a instanceof Struct ? argumentsIf(b, a.functor.name, a.args.length) !== null : identical(a, b);
}

function specialise(body: Term, head: Struct | Atom, instance: Struct | Atom): Term {
  return substitute(body, (variable) => argumentsOf(instance)[argumentsOf(head).indexOf(variable)] ?? variable);
}
