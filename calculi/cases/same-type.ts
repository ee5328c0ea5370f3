import { atom, SourceError } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import * as haskell from "../syntax/haskell/index.ts";
import * as ocaml from "../syntax/ocaml/index.ts";
import { byName, type Complain, type Resolve, schemeOf, type Vocabulary } from "../types/convert.ts";
import { equivalent } from "../types/equivalence.ts";
import { expanding } from "./synonyms.ts";

const ANY_SYSTEM: Vocabulary = { kind: atom("::"), intersections: true, rectypes: true, hasPredicate: () => true };

/**
 * Whether two printed types are equal up to variable names, synonyms, and the order of contexts and conjuncts.
 * The synonyms are the Prelude's and those of a Haskell `program`. Text that is not a type throws a `SourceError`.
 */
export function sameType(left: string, right: string, language: "hs" | "ml" = "hs", program: string = ""): boolean {
  const agree = (resolve: Resolve): boolean =>
    equivalent(read(left, language, resolve), read(right, language, resolve));
  return left === right || agree(byName) || (language === "hs" && agree(expanding(program, ANY_SYSTEM)));
}

function read(text: string, language: "hs" | "ml", resolve: Resolve): Scheme {
  const source = { name: "type", text };
  const complain: Complain = (message, span) => {
    throw new SourceError(message, { source, span });
  };
  return schemeOf((language === "ml" ? ocaml : haskell).parseType(source), ANY_SYSTEM, complain, { resolve });
}
