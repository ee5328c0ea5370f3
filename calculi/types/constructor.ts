import { Alias, type Atom, compound, type Term, variablesOf } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import type { Class } from "../classes/class.ts";
import { applicationOf } from "./terms.ts";

/** What the name of a type stands for. */
export interface TypeConstructor {
  readonly functor: Atom;
  /** Null if it is not known, as for a type that only a primitive names. It then takes any arguments. */
  arity: number | null;
  /** Null if all its parameters have the kind `*`. */
  kind: Term | null;
  /** A synonym's parameters and expansion. */
  synonym: Scheme | null;
  /** Whether its declaration has no error. */
  sound: boolean;
  /** Set if the name is that of a class. Its kind is then that of a type with the same parameters. */
  class?: Class;
}

export function typeConstructor(functor: Atom, arity: number | null, synonym: Scheme | null = null): TypeConstructor {
  return { functor, arity, kind: null, synonym, sound: true };
}

/** A synonym must get all its parameters. The result is its expansion, under an alias that keeps it folded. */
export function applied({ functor, synonym }: TypeConstructor, args: readonly Term[]): Term {
  const written = compound(functor, args);
  if (synonym === null) return written;
  const { length } = synonym.variables;
  const { type } = synonym.at(args.slice(0, length));
  const expansion = args.length > length ? applicationOf(type, args.slice(length)) : type;
  // Nothing looks into a label, so a variable that is only there would escape generalisation and the occurs check.
  return isPhantom(synonym) && variablesOf(written).length > variablesOf(expansion).length
    ? expansion
    : new Alias(expansion, written);
}

const phantoms = new WeakMap<Scheme, boolean>();

/** Whether a synonym ignores one of its parameters. */
function isPhantom(synonym: Scheme): boolean {
  const phantom = phantoms.get(synonym) ?? variablesOf(synonym.type).length < synonym.variables.length;
  phantoms.set(synonym, phantom);
  return phantom;
}
