// The list predicates that are much faster or simpler here than in the library.
import { domainError, isoError, typeError, wrongType } from "../terms/errors.ts";
import { compare, identical } from "../terms/order.ts";
import { argumentsIf, atom, deref, list, NIL, Struct, struct, type Term, unlist, Var } from "../terms/term.ts";
import { atomOf, compoundOf, itemsOf, naturalOf } from "./arguments.ts";
import { type Builtins, type Context, det, nondet } from "./builtin.ts";
import { freshVariables } from "./terms.ts";

function length(context: Context, term: Term, size: Term): Iterable<Term[]> {
  const { items, tail } = unlist(term);
  const wanted = size instanceof Var ? undefined : naturalOf(size);
  if (tail === NIL) return [[term, items.length]];
  if (!(tail instanceof Var)) throw typeError("list", term);
  if (wanted === undefined) return tail === size ? [] : longerAndLonger(context, items);
  if (wanted < items.length) return [];
  return [[list(items, list(freshVariables(context, Number(wanted) - items.length))), size]];
}

function* longerAndLonger(context: Context, items: readonly Term[]): Generator<Term[]> {
  for (let extra = 0; ; extra++) yield [list(items, list(freshVariables(context, extra))), items.length + extra];
}

interface Keyed {
  readonly key: Term;
  readonly item: Term;
  readonly position: number;
}

const ORDERS = ["@<", "@=<", "@>", "@>="];

/** A stable sort. The strict orders keep only the first of the items with one key. */
function sortBy(term: Term, order: string, keyOf: (item: Term) => Term): Keyed[] {
  const direction = order.includes("<") ? 1 : -1;
  const sorted = itemsOf(term)
    .map((item, position) => ({ key: keyOf(item), item, position }))
    .sort(
      ({ key: a }, { key: b }) => direction * (typeof a === "number" && typeof b === "number" ? a - b : compare(a, b)),
    );
  return order.includes("=") ? sorted : sorted.filter(({ key }, i) => i === 0 || !identical(key, sorted[i - 1].key));
}

function listOf(entries: readonly Keyed[]): Term {
  return list(entries.map(({ item }) => item));
}

const itself = (item: Term): Term => item;

function keyOfPair(item: Term): Term {
  const pair = argumentsIf(item, "-", 2);
  if (pair === null) throw wrongType("pair", item);
  return deref(pair[0]);
}

function argumentAt(item: Term, position: Term): Term {
  if (position === 0) return item;
  const argument = compoundOf(item).args[Number(naturalOf(position)) - 1];
  if (argument === undefined) throw isoError(struct("existence_error", atom("argument"), position, item));
  return deref(argument);
}

function sortOnKey(context: Context, key: Term, order: Term, input: Term, output: Term): boolean {
  const { name } = atomOf(order);
  if (!ORDERS.includes(name)) throw domainError("order", order);
  const path = key instanceof Struct ? itemsOf(key) : [key];
  return context.unify(output, listOf(sortBy(input, name, (item) => path.reduce(argumentAt, item))));
}

export const LISTS: Builtins = {
  "length/2": nondet(length),
  "sort/2": det((context, input, output) => context.unify(output, listOf(sortBy(input, "@<", itself)))),
  "msort/2": det((context, input, output) => context.unify(output, listOf(sortBy(input, "@=<", itself)))),
  "keysort/2": det((context, input, output) => context.unify(output, listOf(sortBy(input, "@=<", keyOfPair)))),
  "sort/4": det(sortOnKey),
  "list_to_set/2": det((context, input, output) =>
    context.unify(output, listOf(sortBy(input, "@<", itself).sort((a, b) => a.position - b.position))),
  ),
};
