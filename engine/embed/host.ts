import { type Builtin, type Builtins, nondet } from "../builtins/builtin.ts";
import { defaultName } from "../syntax/writer.ts";
import type { Term, Var } from "../terms/term.ts";
import { toTerm, toValue, type Value, variableIn } from "./value.ts";

/** A value to unify with each argument. `undefined` leaves that argument as it is. */
type Solution = readonly (Value | undefined)[];

/** A predicate in JavaScript. It answers true or false, with one solution, or with an iterator of solutions. */
export type HostPredicate = (...args: Value[]) => boolean | Solution | IterableIterator<Solution>;

/** By `name/arity`. */
export type HostPredicates = Readonly<Record<string, HostPredicate>>;

export function hostBuiltins(predicates: HostPredicates): Builtins {
  return Object.fromEntries(Object.entries(predicates).map(([key, predicate]) => [key, builtin(key, predicate)]));
}

function builtin(key: string, predicate: HostPredicate): Builtin {
  if (!/.\/(0|[1-9]\d*)$/s.test(key)) throw new TypeError(`the built-in "${key}" needs an arity, as in "${key}/2"`);
  return nondet(function* (context, ...args): Iterable<readonly Term[]> {
    const given = new Map<string, Var>();
    const nameOf = (variable: Var): string => {
      const name = defaultName(variable);
      given.set(name, variable);
      return name;
    };
    const answer = predicate(...args.map((argument) => toValue(argument, nameOf)));
    for (const solution of solutionsOf(key, answer)) {
      if (!Array.isArray(solution) || solution.length > args.length) throw misanswered(key);
      const made = new Map<string, Var>();
      const variableOf = (name: string): Var => given.get(name) ?? variableIn(made, name, () => context.fresh());
      yield args.map((argument, i) => (solution[i] === undefined ? argument : toTerm(solution[i], variableOf)));
    }
  });
}

function solutionsOf(key: string, answer: ReturnType<HostPredicate>): Iterable<Solution> {
  if (typeof answer === "boolean") return answer ? [[]] : [];
  if (Array.isArray(answer)) return [answer];
  if (typeof answer !== "object" || answer === null || !("next" in answer && Symbol.iterator in answer)) {
    throw misanswered(key);
  }
  return answer;
}

function misanswered(key: string): TypeError {
  return new TypeError(`the built-in ${key} must return a boolean, an array of its arguments, or an iterator of those`);
}
