import { atom, SourceError } from "../engine/index.ts";
import type { Scheme } from "../solvers/index.ts";
import { parseType } from "./syntax/haskell/index.ts";
import { schemeOf, type Vocabulary } from "./types/convert.ts";
import { equivalent } from "./types/equivalence.ts";

const ANY_SYSTEM: Vocabulary = { kind: atom("::"), intersections: true, hasPredicate: () => true };

/**
 * Whether two printed types are equal up to variable names, synonyms, and the order of contexts and conjuncts.
 * Text that is not a type throws a `SourceError`.
 */
export function sameType(left: string, right: string): boolean {
  return left === right || equivalent(read(left), read(right));
}

function read(text: string): Scheme {
  const source = { name: "type", text };
  return schemeOf(parseType(source), ANY_SYSTEM, (message, span) => {
    throw new SourceError(message, { source, span });
  });
}
