// Overlaps: the smallest states in which two rules want the same constraint, and one of them removes it.
import type { Rule } from "../../program/rule.ts";
import { indicator, type Term, type Var } from "../../terms/term.ts";
import { copyTerm, snapshot } from "../../terms/traverse.ts";
import { generalState } from "../symbolic/cases.ts";
import type { Semantics } from "../symbolic/semantics.ts";
import type { Application, State } from "../symbolic/state.ts";

export interface Overlap {
  readonly state: State;
  readonly applications: readonly [Application, Application];
  /** The variables of both rules by name, with their values in the state. */
  readonly names: readonly (readonly [string, Term])[];
}

/** For each head of the second rule, the head of the first that it is equated with, if any. */
type Pairing = readonly (number | null)[];

/** The smallest first. */
export function overlapsOf(semantics: Semantics, first: Rule, second: Rule): Overlap[] {
  return pairings(semantics, first, second)
    .filter((pairing) => isCritical(first, second, pairing))
    .flatMap((pairing) => overlap(semantics, first, second, pairing) ?? [])
    .sort((a, b) => a.state.store.length - b.state.store.length);
}

function pairings({ bindings }: Semantics, first: Rule, second: Rule): Pairing[] {
  let found: Pairing[] = [[]];
  for (const { term } of second.heads) {
    const fitting = [...first.heads.keys()].filter((i) => {
      const other = first.heads[i].term;
      // The heads of one rule share their variables, which they will not in the overlap.
      return indicator(other) === indicator(term) && (first === second || bindings.mayUnify(other, term));
    });
    bindings.spend(found.length * fitting.length);
    found = found.flatMap((pairing) =>
      [null, ...fitting.filter((i) => !pairing.includes(i))].map((i) => [...pairing, i]),
    );
  }
  return found;
}

function isCritical(first: Rule, second: Rule, pairing: Pairing): boolean {
  if (!pairing.some((i, j) => i !== null && (first.heads[i].removed || second.heads[j].removed))) return false;
  if (first !== second) return true;
  // A rule does not compete with the same firing of itself, and a pairing and its inverse are one overlap.
  const inverse = pairing.map((_, i) => (pairing.includes(i) ? pairing.indexOf(i) : null));
  return pairing.some((i, j) => i !== j) && pairing.join() <= inverse.join();
}

function overlap(semantics: Semantics, first: Rule, second: Rule, pairing: Pairing): Overlap | null {
  const { bindings } = semantics;
  const [left, right] = [first, second].map(({ heads, item }) => {
    const renaming = new Map<Var, Term>();
    const terms = heads.map(({ term }) => copyTerm(term, 0, renaming));
    const names = [...item.read.variables].flatMap(([name, variable]) => {
      const copy = renaming.get(variable);
      return copy === undefined ? [] : [[name, copy] as const];
    });
    return { terms, names };
  });
  return bindings.briefly(() => {
    if (!pairing.every((i, j) => i === null || bindings.equate(left.terms[i], right.terms[j]))) return null;
    const terms = [...left.terms];
    const ids = pairing.map((i, j) => i ?? terms.push(right.terms[j]) - 1);
    return {
      state: generalState(semantics, terms.map(snapshot)),
      applications: [
        { rule: first, ids: [...first.heads.keys()] },
        { rule: second, ids },
      ],
      names: [...left.names, ...right.names].map(([name, value]) => [name, snapshot(value)]),
    };
  });
}
