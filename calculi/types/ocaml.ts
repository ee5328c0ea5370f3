// OCaml's notation for types, as `ocamlc -i` prints them.
import { APPLY, type Atom, argumentsOf, CONS, functorOf, isCallable, type Term, type Var } from "../../engine/index.ts";
import { TYPE_OPERATORS } from "../syntax/haskell/names.ts";
import { HASKELL } from "./haskell.ts";
import {
  ALIAS,
  APPLICATION,
  ARROW,
  atomic,
  type Binding,
  enclosed,
  type Layout,
  letters,
  type Notation,
  type Piece,
  PRODUCT,
  whole,
} from "./notation.ts";
import { UNIT } from "./terms.ts";

const AS: Binding = {
  layOut: (name, body) => ({ precedence: ALIAS, pieces: [...body, ` as ${name}`] }),
  lasting: true,
  minimal: false,
};

/**
 * @param nameOf What a type is called where it is printed.
 * @param given The variables that have their names already, without the quote.
 */
export function ocamlNotation(
  nameOf: (functor: Atom) => string,
  given: ReadonlyMap<Var, string> = new Map(),
): Notation {
  const taken = new Set(Array.from(given.values(), (name) => name.replace(/^_/, "")));
  return {
    layOut: (type, kind) => layOut(type, nameOf) ?? HASKELL.layOut(type, kind),
    folds: () => true,
    recursion: AS,
    namer() {
      const next = letters();
      return (variable) => {
        let name = given.get(variable);
        if (name === undefined) for (name = next(); taken.has(name); ) name = next();
        return `'${name}`;
      };
    },
  };
}

/** Null for what OCaml cannot write, such as the records and numbers that a rule file may put in a type. */
function layOut(type: Exclude<Term, Var>, nameOf: (functor: Atom) => string): Layout | null {
  if (!isCallable(type)) return null;
  const [functor, args] = [functorOf(type), argumentsOf(type)];
  if (functor === APPLY || functor === CONS || functor.name === "record") return null;
  if (args.length === 2 && (functor.name === "extension" || TYPE_OPERATORS.has(functor.name))) return null;
  if (functor.name === "fn" && args.length === 2) {
    return { precedence: ARROW, pieces: [[args[0], PRODUCT], " -> ", [args[1], ARROW]] };
  }
  if (functor.name === "tuple" && args.length > 1) {
    const pieces: Piece[] = [[args[0], APPLICATION]];
    for (let i = 1; i < args.length; i++) pieces.push(" * ", [args[i], APPLICATION]);
    return { precedence: PRODUCT, pieces };
  }
  const name = nameOf(functor);
  if (args.length === 0) return atomic(name);
  const before: readonly Piece[] =
    args.length === 1 ? [[args[0], APPLICATION]] : enclosed("(", args.map(whole), ")").pieces;
  return { precedence: APPLICATION, pieces: [...before, ` ${name}`] };
}

/** What a program calls a type, whatever was added to its functor to keep it apart from another. */
export function ocamlName(functor: Atom): string {
  return functor === UNIT ? "unit" : functor.name.endsWith("/1") ? functor.name.slice(0, -2) : functor.name;
}
