import { domainError } from "../terms/errors.ts";
import { compare, identical, isVariant } from "../terms/order.ts";
import { atom, deref, list, struct, type Term, Var } from "../terms/term.ts";
import { copyTerm, substitute, variablesOf } from "../terms/traverse.ts";
import { atomOf } from "./arguments.ts";
import { type Builtins, type Context, det, test } from "./builtin.ts";

const ORDERS = [atom("<"), atom("="), atom(">")];

/** Unifies copies of the terms, so that nothing is bound or woken. Gives the copy of each variable. */
function unifyCopies(context: Context, left: Term, right: Term): Map<Var, Term> | undefined {
  const copies = new Map<Var, Term>();
  if (!context.unifiable(left, right)) return undefined;
  context.unify(copyTerm(left, context.level, copies), copyTerm(right, context.level, copies));
  return copies;
}

function subsumes(context: Context, general: Term, specific: Term): boolean {
  const copies = unifyCopies(context, general, specific);
  if (copies === undefined) return false;
  const images = variablesOf(specific).map((variable) => deref(copies.get(variable) ?? variable));
  return images.every((image) => image instanceof Var) && new Set(images).size === images.length;
}

/** The most general unifier, as a list of equations. */
function unifiable(context: Context, left: Term, right: Term, unifier: Term): boolean {
  const copies = unifyCopies(context, left, right);
  if (copies === undefined) return false;
  const originals = new Map<Term, Var>();
  for (const [variable, copy] of copies) originals.set(deref(copy), variable);
  const equations = [...copies]
    .map(([variable, copy]) => [variable, substitute(copy, (image) => originals.get(image) ?? image)])
    .filter(([variable, value]) => variable !== value)
    .map((sides) => struct("=", ...sides));
  return context.unify(unifier, list(equations.reverse()));
}

export const COMPARISON: Builtins = {
  "==/2": test((_, a, b) => identical(a, b)),
  "\\==/2": test((_, a, b) => !identical(a, b)),
  "@</2": test((_, a, b) => compare(a, b) < 0),
  "@=</2": test((_, a, b) => compare(a, b) <= 0),
  "@>/2": test((_, a, b) => compare(a, b) > 0),
  "@>=/2": test((_, a, b) => compare(a, b) >= 0),
  "=@=/2": test((_, a, b) => isVariant(a, b)),
  "\\=@=/2": test((_, a, b) => !isVariant(a, b)),
  "\\=/2": test((context, a, b) => !context.wouldUnify(a, b)),
  "?=/2": test((context, a, b) => identical(a, b) || !context.unifiable(a, b)),
  "subsumes_term/2": test(subsumes),
  "unifiable/3": det(unifiable),
  "compare/3": det((context, order, a, b) => {
    if (!(order instanceof Var || ORDERS.includes(atomOf(order)))) throw domainError("order", order);
    return context.unify(order, ORDERS[Math.sign(compare(a, b)) + 1]);
  }),
};
