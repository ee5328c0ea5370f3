import { evaluate } from "../arithmetic/evaluate.ts";
import { compareNumeric } from "../arithmetic/functions.ts";
import { add, subtract } from "../arithmetic/integers.ts";
import { seedRandom } from "../arithmetic/random.ts";
import { domainError } from "../terms/errors.ts";
import { Atom, argumentsIf, deref, type Integer, isInteger, type Term, Var } from "../terms/term.ts";
import { integerOf, naturalOf } from "./arguments.ts";
import { type Builtin, type Builtins, type Context, det, nondet, test } from "./builtin.ts";

function comparison(holds: (order: number) => boolean): Builtin {
  return test((_, a, b) => holds(compareNumeric(evaluate(a), evaluate(b))));
}

function successor(context: Context, before: Term, after: Term): boolean {
  if (before instanceof Var) return after !== 0 && context.unify(before, subtract(naturalOf(after), 1));
  const next = add(naturalOf(before), 1);
  return after instanceof Var ? context.unify(after, next) : naturalOf(after) === next;
}

function plus(context: Context, a: Term, b: Term, sum: Term): boolean {
  if (a instanceof Var) return context.unify(a, subtract(integerOf(sum), integerOf(b)));
  if (b instanceof Var) return context.unify(b, subtract(integerOf(sum), integerOf(a)));
  return context.unify(sum, add(integerOf(a), integerOf(b)));
}

function between(_: Context, low: Term, high: Term, value: Term): Iterable<Term[]> {
  const first = integerOf(low);
  const endless = high instanceof Atom && (high.name === "inf" || high.name === "infinite");
  const last = endless ? Number.POSITIVE_INFINITY : integerOf(high);
  if (value instanceof Var) return counting(first, last, high);
  return first <= integerOf(value) && integerOf(value) <= last ? [[low, high, value]] : [];
}

function* counting(first: Integer, last: Integer, high: Term): Generator<Term[]> {
  for (let value = first; value <= last; value = add(value, 1)) yield [first, high, value];
}

function setRandom(_: Context, option: Term): boolean {
  const seed = argumentsIf(option, "seed", 1);
  if (seed === null) throw domainError("random_option", option);
  const value = deref(seed[0]);
  seedRandom(isInteger(value) ? Number(value) : Math.random() * 2 ** 53);
  return true;
}

export const NUMBERS: Builtins = {
  "is/2": det((context, result, expression) => context.unify(result, evaluate(expression))),
  "=:=/2": comparison((order) => order === 0),
  "=\\=/2": comparison((order) => order !== 0),
  "</2": comparison((order) => order < 0),
  "=</2": comparison((order) => order <= 0),
  ">/2": comparison((order) => order > 0),
  ">=/2": comparison((order) => order >= 0),
  "succ/2": det(successor),
  "plus/3": det(plus),
  "between/3": nondet(between),
  "set_random/1": det(setRandom),
};
