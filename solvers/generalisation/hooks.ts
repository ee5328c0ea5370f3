// The predicates by which a rule file says more about one constraint: `dependencies/2` and `implies/2`.
import { argumentsIf, type Stored, snapshot, struct, type Term, unlist, type Var } from "../../engine/index.ts";
import type { Theory } from "../solver.ts";
import type { Dependency } from "./reach.ts";
import { youngVariables } from "./residue.ts";

/** A dependency, with the constraint that it comes from. */
export type Link = Dependency & { readonly stored: Stored };

/** Reads the list that `name(Constraint, List)` gives first, if it gives any. */
function ask<T>({ program, engine }: Theory, name: string, constraint: Term, read: (item: Term) => T[]): T[] {
  if (!program.defines(`${name}/2`)) return [];
  const answer = engine.fresh();
  const checkpoint = engine.checkpoint();
  const failure = engine.tell(struct(name, constraint, answer), null);
  const items = failure ? [] : unlist(answer).items.flatMap(read);
  engine.rollback(checkpoint);
  return items;
}

/** Outer variables count as reached, so they are left out. */
export function dependenciesOf(theory: Theory, stored: Stored): Link[] {
  const young = (term: Term): Var[] => youngVariables(theory.engine, term);
  return ask(theory, "dependencies", stored.term, (item) => {
    const pair = argumentsIf(item, "-", 2);
    return pair ? [{ from: young(pair[0]), to: young(pair[1]), stored }] : [];
  });
}

export function impliedBy(theory: Theory, constraint: Term): Term[] {
  return ask(theory, "implies", constraint, (item) => [snapshot(item)]);
}
