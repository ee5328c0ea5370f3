import {
  Atom,
  Float,
  isCallable,
  isInteger,
  isNumeric,
  NIL,
  Str,
  Struct,
  type Term,
  unlist,
  Var,
} from "../terms/term.ts";
import { isCyclic, isGround } from "../terms/traverse.ts";
import { type Builtins, test } from "./builtin.ts";

/** A variable that some stored constraint waits on. */
export function isAttributed(term: Term): boolean {
  return term instanceof Var && term.watchers !== null && term.watchers.some((watcher) => watcher.alive);
}

export const TYPE_TESTS: Builtins = {
  "var/1": test((_, term) => term instanceof Var),
  "nonvar/1": test((_, term) => !(term instanceof Var)),
  "attvar/1": test((_, term) => isAttributed(term)),
  // In SWI-Prolog `[]` is a reserved word: atomic, but not an atom.
  "atom/1": test((_, term) => term instanceof Atom && term !== NIL),
  "callable/1": test((_, term) => isCallable(term) && term !== NIL),
  "number/1": test((_, term) => isNumeric(term)),
  "integer/1": test((_, term) => isInteger(term)),
  "rational/1": test((_, term) => isInteger(term)),
  "float/1": test((_, term) => term instanceof Float),
  "string/1": test((_, term) => term instanceof Str),
  "atomic/1": test((_, term) => !(term instanceof Var || term instanceof Struct)),
  "compound/1": test((_, term) => term instanceof Struct),
  "is_list/1": test((_, term) => unlist(term).tail === NIL),
  "ground/1": test((_, term) => isGround(term)),
  "cyclic_term/1": test((_, term) => isCyclic(term)),
  "acyclic_term/1": test((_, term) => !isCyclic(term)),
};
