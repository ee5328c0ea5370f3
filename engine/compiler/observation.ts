import type { Program } from "../program/program.ts";
import { Atom, functorOf, Struct, type Term } from "../terms/term.ts";

const READERS = ["find_chr_constraint", "current_chr_constraint", "chr_show_store"];

/**
 * Tells whether a goal may look at the store: by a built-in, by a constraint, or through clauses that do.
 * A name counts wherever it stands, since any term may be called.
 */
export function observer(program: Program): (goal: Term) => boolean {
  let observing: Set<Atom> | undefined;
  return (goal) => {
    observing ??= observingNames(program);
    return [...namesIn(goal)].some((name) => observing?.has(name));
  };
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

function* namesIn(term: Term): Generator<Atom> {
  const pending = [term];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next instanceof Atom) yield next;
    else if (next instanceof Struct) {
      yield next.functor;
      for (const argument of next.args) pending.push(argument);
    }
  }
}
