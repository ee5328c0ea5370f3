// Type schemes as typing rules see them: `forall(Variables, Constraints, Type)`, or `open(Basis, Type)` for a term with
// free variables. An open typing is kept as a scheme whose type is that whole term.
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
import { Scheme } from "../../solvers/index.ts";
import type { Entry } from "../hm/environment.ts";
import type { TypePrinter } from "../types/printer.ts";
import { arrowsOf, functionOf, tupleOf } from "../types/terms.ts";

/** With variables of its own. */
export function schemeTerm(scheme: Scheme): Term {
  const { variables, predicates, type } = scheme.instantiate(0);
  return argumentsIf(type, "open", 2) ? type : struct("forall", list(variables), list(predicates), type);
}

/** OCaml applies a constructor to one tuple of its fields, except for `::`. */
export function entryTerm({ binder, arity = 0 }: Entry, isOCaml: boolean): Term {
  const scheme = binder.scheme as Scheme;
  if (!isOCaml || arity < 2 || binder.name === "::") return schemeTerm(scheme);
  const { parameters, result } = arrowsOf(scheme.type);
  return schemeTerm(new Scheme(scheme.variables, scheme.predicates, functionOf([tupleOf(parameters)], result)));
}

/** What `typing/3` answers, which may also be a bare type. At the top level, every variable is general. */
export function schemeOfAnswer(answer: Term): Scheme {
  const copy = copyTerm(answer, 0);
  const [basis, inner] = argumentsIf(copy, "open", 2) ?? [];
  const whole = basis === NIL ? inner : copy;
  const [, constraints = NIL, type = whole] = argumentsIf(whole, "forall", 3) ?? [];
  return new Scheme(variablesOf(type, constraints), unlist(constraints).items, type);
}

export function printScheme({ predicates, type }: Scheme, printer: TypePrinter): string {
  const [basis = NIL, closed = type] = argumentsIf(type, "open", 2) ?? [];
  const assumptions = unlist(basis).items.map((item) => {
    const [subject, its] = argumentsIf(item, "-", 2)?.map(deref) ?? [];
    return subject instanceof Atom ? `${subject.name} : ${printer.type(its)}` : printer.type(item);
  });
  const qualified = printer.qualified({ predicates, type: closed });
  return assumptions.length === 0 ? qualified : `{${assumptions.join(", ")}} ⊢ ${qualified}`;
}
