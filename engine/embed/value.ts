// Terms as plain JavaScript data. Both conversions make a container first and fill it later, so they keep sharing and
// cycles, and their depth is on the heap.
import { Atom, atom, CONS, deref, Float, integer, NIL, Str, Struct, type Term, unlist, Var } from "../terms/term.ts";

/** A number; an atom, as a string; a proper list; a compound term; a variable; or a Prolog string. */
export type Value =
  | number
  | bigint
  | string
  | readonly Value[]
  | { readonly functor: string; readonly args: readonly Value[] }
  | { readonly variable: string }
  | { readonly string: string };

export function toValue(root: Term, nameOf: (variable: Var) => string): Value {
  const made = new Map<Struct, Value>();
  const unfilled: [container: Value[], parts: readonly Term[]][] = [];
  /** The later cells of an improper list, which need not be walked again to find that out. */
  const improper = new Set<Term>();

  const shell = (part: Term): Value => {
    const term = deref(part);
    if (term instanceof Var) return { variable: nameOf(term) };
    if (term instanceof Atom) return term === NIL ? [] : term.name;
    if (term instanceof Str) return { string: term.text };
    if (term instanceof Float) return term.value;
    if (!(term instanceof Struct)) return term;
    const known = made.get(term);
    if (known) return known;
    const { items, tail } = improper.has(term) ? { items: [], tail: term } : unlist(term);
    if (tail !== NIL && term.functor === CONS && term.args.length === 2) improper.add(deref(term.args[1]));
    const args: Value[] = [];
    unfilled.push([args, tail === NIL ? items : term.args]);
    const value = tail === NIL ? args : { functor: term.functor.name, args };
    made.set(term, value);
    return value;
  };

  const value = shell(root);
  for (const [container, parts] of unfilled) for (const part of parts) container.push(shell(part));
  return value;
}

/** What is no `Value` is a `TypeError`. */
export function toTerm(root: Value, variableOf: (name: string) => Var): Term {
  const made = new Map<object, Term>();
  const unfilled: [args: Term[], position: number, part: Value][] = [];

  const structure = (functor: Atom, parts: readonly Value[], ...rest: Term[]): Struct => {
    const args = [...parts.map((): Term => NIL), ...rest];
    for (const [i, part] of parts.entries()) unfilled.push([args, i, part]);
    return new Struct(functor, args);
  };

  const composite = (value: Exclude<Value, number | bigint | string>): Term => {
    if (Array.isArray(value)) return value.reduceRight((rest: Term, item) => structure(CONS, [item], rest), NIL);
    if ("variable" in value && typeof value.variable === "string") return variableOf(value.variable);
    if ("string" in value && typeof value.string === "string") return new Str(value.string);
    if ("functor" in value && typeof value.functor === "string" && Array.isArray(value.args)) {
      return value.args.length === 0 ? atom(value.functor) : structure(atom(value.functor), value.args);
    }
    throw new TypeError("an object is a term only as { functor, args }, { variable } or { string }");
  };

  const shell = (value: Value): Term => {
    if (typeof value === "string") return atom(value);
    if (typeof value === "bigint") return integer(value);
    if (typeof value === "number") return Number.isSafeInteger(value) ? value + 0 : new Float(value);
    if (typeof value !== "object" || value === null) throw new TypeError(`${String(value)} is not a term`);
    const term = made.get(value) ?? composite(value);
    made.set(value, term);
    return term;
  };

  const term = shell(root);
  for (const [args, position, part] of unfilled) args[position] = shell(part);
  return term;
}

/** The variable of that name, made if it is not there yet. */
export function variableIn(variables: Map<string, Var>, name: string, make: () => Var): Var {
  const variable = variables.get(name) ?? make();
  variables.set(name, variable);
  return variable;
}
