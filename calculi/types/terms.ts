// Types as the terms that rule files see.
import {
  Alias,
  APPLY,
  type Atom,
  application,
  argumentsIf,
  argumentsOf,
  atom,
  compound,
  deref,
  functorOf,
  isCallable,
  list,
  NIL,
  Struct,
  struct,
  type Term,
  unlist,
} from "../../engine/index.ts";
import { distinct } from "../../solvers/index.ts";
import type { Literal } from "../syntax/tree.ts";

const FN = atom("fn");

export const INT: Term = atom("int");
export const FLOAT: Term = atom("float");
export const CHAR: Term = atom("char");
export const BOOL: Term = atom("bool");
/** Not `unit`, which is the type that a program calls `Unit`. */
export const UNIT: Term = atom("()");
export const STRING: Alias = new Alias(listOf(CHAR), atom("string"));
/** OCaml's, which is no list. */
export const OCAML_STRING: Term = atom("string");

export const LITERALS: Readonly<Record<Literal["type"], Term>> = {
  integer: INT,
  float: FLOAT,
  char: CHAR,
  string: STRING,
};

/** The functors that stand for syntax. No type that a program declares gets one of them. */
export const FORMS: ReadonlySet<string> = new Set(["fn", "list", "tuple", "record", "and"]);

export function functionOf(parameters: readonly Term[], result: Term): Term {
  let type = result;
  for (let i = parameters.length - 1; i >= 0; i--) type = arrow(parameters[i], type);
  return type;
}

/** Not an array literal: once those of the signatures had survived, V8 would make all in the old generation. */
function arrow(...args: [parameter: Term, result: Term]): Term {
  return new Struct(FN, args);
}

/** The inverse of `functionOf`. It goes round a cycle once. */
export function arrowsOf(type: Term): { parameters: Term[]; result: Term } {
  const parameters: Term[] = [];
  const seen = new Set<readonly Term[]>();
  let result = type;
  for (let arrow = argumentsIf(result, "fn", 2); arrow && !seen.has(arrow); arrow = argumentsIf(result, "fn", 2)) {
    seen.add(arrow);
    parameters.push(arrow[0]);
    result = arrow[1];
  }
  return { parameters, result };
}

export function listOf(element: Term): Struct {
  return struct("list", element);
}

export function tupleOf(elements: readonly Term[]): Term {
  return elements.length === 0 ? UNIT : compound("tuple", elements);
}

export type FieldType = readonly [label: string, type: Term];

/** Fields are sorted, so that equal record types unify. */
export function recordOf(fields: readonly FieldType[]): Term {
  const sorted = fields.toSorted(([a], [b]) => (a < b ? -1 : Number(a > b)));
  return struct("record", list(sorted.map(([label, type]) => struct("-", atom(label), type))));
}

export function intersectionOf(conjuncts: readonly Term[]): Term {
  return struct("and", list(conjuncts));
}

/** `m a` is `'$apply'(M, A)`, which the unifier equates with `maybe(int)`. */
export function applicationOf(head: Term, args: readonly Term[]): Term {
  const value = deref(head);
  if (isCallable(value) && functorOf(value) !== APPLY) {
    return compound(functorOf(value), [...argumentsOf(value), ...args]);
  }
  return args.reduce((callee: Term, argument) => application(callee, argument), value);
}

/** The conjuncts of an intersection, nested ones included and each once. Any other type is its own conjunct. */
export function conjunctsOf(type: Term): readonly Term[] {
  return distinct(allConjunctsOf(type));
}

/** Equal ones too. */
export function allConjunctsOf(type: Term): Term[] {
  const conjuncts: Term[] = [];
  const pending = [type];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const inner = itemsIn(next, "and");
    if (inner === null) conjuncts.push(deref(next));
    else for (const conjunct of inner.reverse()) pending.push(conjunct);
  }
  return conjuncts;
}

/** The items of `name([…])`. */
export function itemsIn(term: Term, name: string): Term[] | null {
  const args = argumentsIf(term, name, 1);
  if (args === null) return null;
  const { items, tail } = unlist(args[0]);
  return tail === NIL ? items : null;
}

/** A type or predicate that a program calls `Name` is `name` in a rule file. */
export function termName(written: string): Atom {
  const [first] = written;
  return atom(first.toLowerCase() + written.slice(first.length));
}

export function writtenName({ name }: Atom): string {
  const [first = ""] = name;
  return first.toUpperCase() + name.slice(first.length);
}
