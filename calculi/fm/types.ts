// The types of System FM as the terms that `rules/fm.chr` sees. ∀_P[Δ].S is `typecase(Δ, P, S)`, and a variable that a
// typecase binds is the constant `bound(Name, Number)`. The engine's variables are the unknowns.
import {
  type Atom,
  argumentsIf,
  atom,
  deref,
  each,
  evaluate,
  list,
  type Recursion,
  Struct,
  struct,
  type Term,
  tick,
  unlist,
} from "../../engine/index.ts";

export interface Typecase {
  /** In the order of their first occurrences in the pattern, so that two typecases can pair them off. */
  readonly variables: readonly Term[];
  readonly pattern: Term;
  readonly body: Term;
}

/** A variable that is like no other. Its name is only for messages. */
export function bound(name: string): Term {
  return struct("bound", atom(name), tick());
}

/** Null for any other type. */
export function numberOf(type: Term): Term | null {
  return argumentsIf(type, "bound", 2)?.[1] ?? null;
}

export function nameOf(variable: Term): string {
  return ((deref(variable) as Struct).args[0] as Atom).name;
}

export function renamed(variables: readonly Term[]): Term[] {
  return variables.map((variable) => bound(nameOf(variable)));
}

export function typecase({ variables, pattern, body }: Typecase): Term {
  return struct("typecase", list(variables), pattern, body);
}

export function asTypecase(type: Term): Typecase | null {
  const args = argumentsIf(type, "typecase", 3);
  return args && { variables: unlist(args[0]).items, pattern: args[1], body: args[2] };
}

/** `∀a. S` is `∀_a[a]. S`. */
export function forall(variables: readonly Term[], type: Term): Term {
  return variables.reduceRight((body, pattern) => typecase({ variables: [pattern], pattern, body }), type);
}

/** The inverse of `forall`. */
export function quantifiers(type: Term): { variables: Term[]; body: Term } {
  const variables: Term[] = [];
  let body = type;
  for (let one = asTypecase(body); one?.variables.length === 1 && numberOf(one.pattern); one = asTypecase(body)) {
    variables.push(one.variables[0]);
    body = one.body;
  }
  return { variables, body };
}

/** Puts `types` for the free occurrences of `variables`. No variable of theirs is ever bound again, so none is captured. */
export function substitute(variables: readonly Term[], types: readonly Term[], type: Term): Term {
  if (variables.length === 0) return type;
  return evaluate(replace(type, new Map(variables.map((variable, i) => [numberOf(variable), types[i]])), new Map()));
}

function* replace(type: Term, by: ReadonlyMap<Term | null, Term>, done: Map<Term, Term>): Recursion<Term> {
  const value = deref(type);
  if (!(value instanceof Struct)) return type;
  const number = numberOf(value);
  if (number !== null) return by.get(number) ?? type;
  let result = done.get(value);
  if (result === undefined) {
    // A polymorphic type that was applied to itself binds the same variables inside as outside.
    const hidden =
      asTypecase(value)
        ?.variables.map(numberOf)
        .filter((one) => by.has(one)) ?? [];
    const inner = hidden.length === 0 ? by : new Map([...by].filter(([one]) => !hidden.includes(one)));
    const known = inner === by ? done : new Map<Term, Term>();
    const args = inner.size === 0 ? value.args : yield* each(value.args, (part) => replace(part, inner, known));
    result = args.every((part, i) => part === value.args[i]) ? value : new Struct(value.functor, args);
    done.set(value, result);
  }
  return result === value ? type : result;
}

/** The structures in a type, each once, from left to right. */
export function* structuresIn(type: Term): Generator<Struct> {
  const seen = new Set<Term>();
  const pending = [type];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const value = deref(next);
    if (!(value instanceof Struct) || seen.has(value)) continue;
    seen.add(value);
    yield value;
    for (let i = value.args.length - 1; i >= 0; i--) pending.push(value.args[i]);
  }
}

/** Those of `variables` that occur in a type, in the order in which they first do. */
export function occurring(variables: readonly Term[], type: Term): Term[] {
  const wanted = new Map(variables.map((variable) => [numberOf(variable), variable]));
  return [...new Set(Array.from(structuresIn(type), (part) => wanted.get(numberOf(part)) ?? []).flat())];
}
