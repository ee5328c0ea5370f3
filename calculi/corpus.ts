import { atom, SourceError } from "../engine/index.ts";
import type { Scheme } from "../solvers/index.ts";
import * as haskell from "./syntax/haskell/index.ts";
import * as ocaml from "./syntax/ocaml/index.ts";
import { schemeOf, type Vocabulary } from "./types/convert.ts";
import { equivalent } from "./types/equivalence.ts";

const ANY_SYSTEM: Vocabulary = { kind: atom("::"), intersections: true, rectypes: true, hasPredicate: () => true };

/**
 * Whether two printed types are equal up to variable names, synonyms, and the order of contexts and conjuncts.
 * Text that is not a type throws a `SourceError`.
 */
export function sameType(left: string, right: string, language: "hs" | "ml" = "hs"): boolean {
  return left === right || equivalent(read(left, language), read(right, language));
}

function read(text: string, language: "hs" | "ml"): Scheme {
  const source = { name: "type", text };
  return schemeOf((language === "ml" ? ocaml : haskell).parseType(source), ANY_SYSTEM, (message, span) => {
    throw new SourceError(message, { source, span });
  });
}
