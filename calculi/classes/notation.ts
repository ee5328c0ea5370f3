import { type Atom, compound } from "../../engine/index.ts";
import type { Notation } from "../types/notation.ts";
import { classFunctor, typesOf } from "./class.ts";

/** Prints `class(eq, A)` as a predicate `eq(A)` would be. */
export function withClasses(notation: Notation, constraint: Atom): Notation {
  return {
    ...notation,
    layOut(type, kind) {
      const functor = classFunctor(constraint, type);
      return notation.layOut(functor ? compound(functor, typesOf(type)) : type, kind);
    },
  };
}
