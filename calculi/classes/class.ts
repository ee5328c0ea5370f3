// Classes, instances, and the predicates that name them.
import {
  Atom,
  argumentsOf,
  CONS,
  compound,
  deref,
  list,
  type Place,
  Struct,
  type Term,
  unlist,
} from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";

/** Both sides hold positions among the parameters of a class. */
export interface FunctionalDependency {
  readonly from: readonly number[];
  readonly to: readonly number[];
}

export interface Class {
  readonly name: string;
  readonly functor: Atom;
  readonly arity: number;
  readonly place: Place;
  /** Whether it comes with hmx. */
  readonly standard: boolean;
  readonly dependencies: readonly FunctionalDependency[];
  /** `∀ parameters. superclasses ⇒ the class's own predicate`. Null if the declaration is in error. */
  header: Scheme | null;
  /** The first predicate of each scheme is the class's own. Null for a signature in error. */
  readonly methods: Map<string, Scheme | null>;
}

export interface Instance {
  readonly class: Class;
  readonly place: Place;
  /** `∀ variables. context ⇒ head` */
  scheme: Scheme;
}

/** `Eq a` is `class(eq, A)`, and `Holds c e` is `class(holds, [C, E])`. */
export function classPredicate(constraint: Atom, functor: Atom, types: readonly Term[]): Struct {
  return compound(constraint, [functor, types.length === 1 ? types[0] : list(types)]) as Struct;
}

/** The class that a term asks for, if it is such a predicate. */
export function classFunctor(constraint: Atom, term: Term): Atom | null {
  const value = deref(term);
  const name =
    value instanceof Struct && value.functor === constraint && value.args.length === 2 && deref(value.args[0]);
  return name instanceof Atom ? name : null;
}

/** The second argument of a class predicate. */
export function subjectOf(predicate: Term): Term {
  return argumentsOf(deref(predicate) as Struct)[1];
}

/** The types that a class predicate is about. */
export function typesOf(predicate: Term): readonly Term[] {
  const subject = subjectOf(predicate);
  const value = deref(subject);
  return value instanceof Struct && value.functor === CONS ? unlist(value).items : [subject];
}
