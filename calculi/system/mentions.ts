import {
  argumentsOf,
  deref,
  functorOf,
  indicator,
  isCallable,
  type Program,
  Struct,
  type Term,
} from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";

/**
 * The terms that stand as arguments in a system's rules, clauses and primitives, by name and by `name/arity`. A rule
 * file declares no types, so these are the ones that a program may take for granted.
 */
export function mentions(program: Program, primitives: Iterable<Scheme>): Set<string> {
  const goals: Term[] = program.rules.flatMap(({ heads, guard, body }) => [
    guard,
    body,
    ...heads.map(({ term }) => term),
  ]);
  for (const clauses of program.predicates.values()) for (const { head, body } of clauses) goals.push(head, body);
  const pending: Term[] = [];
  for (const { type, predicates } of primitives) {
    pending.push(type);
    goals.push(...predicates);
  }
  for (let goal = goals.pop(); goal !== undefined; goal = goals.pop()) {
    const value = deref(goal);
    if (value instanceof Struct) (CONTROL.has(value.functor.name) ? goals : pending).push(...value.args);
  }
  const found = new Set<string>();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const value = deref(next);
    if (!isCallable(value)) continue;
    found.add(functorOf(value).name).add(indicator(value));
    pending.push(...argumentsOf(value));
  }
  return found;
}

export const CONTROL = new Set([",", ";", "->", "\\+"]);
