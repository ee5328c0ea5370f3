// Type schemes as typing rules see them: `forall(Variables, Constraints, Type)`.
import {
  Atom,
  argumentsIf,
  copyTerm,
  deref,
  list,
  NIL,
  struct,
  type Term,
  unlist,
  variablesOf,
} from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import type { TypePrinter } from "../types/printer.ts";

/** With variables of its own. */
export function schemeTerm(scheme: Scheme): Term {
  const { variables, predicates, type } = scheme.instantiate(0);
  return struct("forall", list(variables), list(predicates), type);
}

/** What `typing/3` answers, as it will stand in the environment: a bare type is generalised. */
export function entryOf(answer: Term): Term {
  const copy = copyTerm(answer, 0);
  const isBare = argumentsIf(copy, "forall", 3) === null && argumentsIf(copy, "open", 2) === null;
  return isBare ? struct("forall", list(variablesOf(copy)), NIL, copy) : copy;
}

/** Prints a scheme, or `open(Basis, Answer)` for a term with free variables. */
export function printAnswer(answer: Term, printer: TypePrinter): string {
  const [basis = NIL, closed = answer] = argumentsIf(answer, "open", 2) ?? [];
  const assumptions = unlist(basis).items.map((item) => {
    const [subject, type] = argumentsIf(item, "-", 2)?.map(deref) ?? [];
    return subject instanceof Atom ? `${subject.name} : ${printer.type(type)}` : printer.type(item);
  });
  const [, constraints = NIL, type = closed] = argumentsIf(closed, "forall", 3) ?? [];
  const qualified = printer.qualified({ predicates: unlist(constraints).items, type });
  return assumptions.length === 0 ? qualified : `{${assumptions.join(", ")}} ⊢ ${qualified}`;
}
