import { unqualified } from "../program/item.ts";
import type { Program } from "../program/program.ts";
import { Atom, argumentsOf, functorOf, indicator, isCallable, type Struct, type Term } from "../terms/term.ts";

const SHOW = "chr_show_store";
const READERS = ["find_chr_constraint", "current_chr_constraint", SHOW];

/**
 * Tells whether a goal may look at the store: by a built-in, by a constraint, or through clauses that do.
 * A name counts wherever it stands, since any term may be called.
 */
export function observer(program: Program): (goal: Term) => boolean {
  let observing: Set<Atom> | undefined;
  return (goal) => {
    observing ??= observingNames(program);
    return namesIn(goal).some((name) => observing?.has(name));
  };
}

/** Tells whether the program or its `only` goal may go through the constraints with a `name/arity`. */
export function lister(program: Program, only: Term): (key: string) => boolean {
  const goals = [
    only,
    ...[...program.goals, ...program.initialization].map(({ goal }) => goal),
    ...[...program.predicates.values()].flat().flatMap(({ head, body }) => [head, body]),
    ...program.rules.flatMap(({ guard, body }) => [guard, body]),
  ];
  const listed = new Set<string | null>();
  for (const term of goals.flatMap((goal) => [...callablesIn(goal)])) {
    if (!READERS.includes(functorOf(term).name)) continue;
    const [pattern] = functorOf(term).name === SHOW ? [] : argumentsOf(term).map(unqualified);
    listed.add(pattern !== undefined && isCallable(pattern) ? indicator(pattern) : null);
  }
  return (key) => listed.has(key) || listed.has(null);
}

function observingNames({ constraints, predicates }: Program): Set<Atom> {
  const users = new Map<Atom, Set<Atom>>();
  for (const { head, body } of [...predicates.values()].flat()) {
    for (const name of namesIn(body)) users.set(name, (users.get(name) ?? new Set<Atom>()).add(functorOf(head)));
  }
  const found = new Set([...READERS.map(Atom.of), ...[...constraints.values()].map(({ name }) => name)]);
  for (const name of found) for (const user of users.get(name) ?? []) found.add(user);
  return found;
}

function namesIn(term: Term): Atom[] {
  return Array.from(callablesIn(term), functorOf);
}

function* callablesIn(term: Term): Generator<Struct | Atom> {
  const pending = [term];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (!isCallable(next)) continue;
    yield next;
    for (const argument of argumentsOf(next)) pending.push(argument);
  }
}
