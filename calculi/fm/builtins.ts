// What `rules/fm.chr` needs to know of binders. Written in clauses, these would walk shared types as trees.
import { type Builtins, det, list, type Term, test, unlist, wrongType } from "../../engine/index.ts";
import { asTypecase, numberOf, occurring, renamed, structuresIn, substitute } from "./types.ts";

function variablesIn(term: Term): Term[] {
  const { items } = unlist(term);
  const other = items.find((item) => numberOf(item) === null);
  if (other !== undefined) throw wrongType("bound_variable", other);
  return items;
}

export const BUILTINS: Builtins = {
  "simple/1": test((_, type) => {
    for (const part of structuresIn(type)) if (asTypecase(part)) return false;
    return true;
  }),
  "renamed/2": det((context, variables, fresh) => context.unify(fresh, list(renamed(variablesIn(variables))))),
  "substitute/4": det((context, variables, types, type, result) =>
    context.unify(result, substitute(variablesIn(variables), unlist(types).items, type)),
  ),
  "occurring/3": det((context, variables, type, found) =>
    context.unify(found, list(occurring(variablesIn(variables), type))),
  ),
};
