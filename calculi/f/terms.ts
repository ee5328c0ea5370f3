// From the engine's terms, which may be cyclic graphs, to the types of System F.
import { argumentsOf, deref, functorOf, isCallable, type Term, Var } from "../../engine/base.ts";
import { representatives } from "../bisimulation.ts";
import { components } from "../components.ts";
import type { Type, Types } from "./types.ts";

/** The arguments of a type, without the bindings that lead to them. */
function partsOf(term: Term): Term[] {
  return isCallable(term) ? argumentsOf(term).map(deref) : [];
}

/** Null for a term that is no type of System F. */
export function constructorOf(term: Exclude<Term, Var>): string | null {
  if (!isCallable(term)) return null;
  const { name } = functorOf(term);
  const { length } = argumentsOf(term);
  if (name === "()" || (name === "tuple" && length > 1)) return "()";
  if (name === "fn" && length === 2) return "->";
  if (name === "list" && length === 1) return "[]";
  const written = name.replace(/^./u, (first) => first.toUpperCase()).replaceAll(".", "_");
  return /^[\p{Lu}\p{Lt}][\p{L}\p{N}\p{M}_']*$/u.test(written) ? written : null;
}

/** The parts of some types, each once. */
export function reachable(roots: readonly Term[]): Term[] {
  const found = new Set(roots.map(deref));
  for (const term of found) for (const part of partsOf(term)) found.add(part);
  return [...found];
}

/**
 * Gives each of `terms`, which holds the parts of its members, its type. Cycles are minimised.
 * @param leaf The type of a variable, or of a term that is known by its identity.
 */
export function typesOf(types: Types, terms: readonly Term[], leaf: (term: Term) => Type | undefined): Map<Term, Type> {
  const labelOf = (term: Term): unknown => (term instanceof Var ? term : constructorOf(term));
  const hasCycle = (group: readonly Term[], parts: (term: Term) => Term[]): boolean =>
    group.length > 1 || parts(group[0]).includes(group[0]);
  let groups = components(terms, partsOf);
  let parts = partsOf;
  const same = groups.some((group) => hasCycle(group, partsOf)) ? representatives(terms, labelOf, partsOf) : null;
  if (same) {
    parts = (term) => partsOf(term).map((part) => same.get(part) as Term);
    groups = components([...new Set(same.values())], parts);
  }

  const made = new Map<Term, Type>();
  const build = (term: Term): Type =>
    leaf(term) ??
    types.apply(
      labelOf(term) as string,
      parts(term).map((part) => made.get(part) as Type),
    );
  const uses = new Map<Term, number>();
  for (const part of groups.flat().flatMap(parts)) uses.set(part, (uses.get(part) ?? 0) + 1);
  for (const group of groups) {
    if (!hasCycle(group, parts)) made.set(group[0], build(group[0]));
    else {
      // Every cycle passes through a part that is used twice, or else the group is a ring.
      const joins = group.filter((term) => (uses.get(term) ?? 0) > 1);
      tie(types, joins.length > 0 ? joins : group.slice(0, 1), group, parts, made, build);
    }
  }
  for (const [term, representative] of same ?? []) made.set(term, made.get(representative) as Type);
  return made;
}

/** Builds the types of one strongly connected group, with a variable for each of its `joins`. */
function tie(
  types: Types,
  joins: readonly Term[],
  group: readonly Term[],
  parts: (term: Term) => Term[],
  made: Map<Term, Type>,
  build: (term: Term) => Type,
): void {
  const others = new Set(group);
  for (const join of joins) others.delete(join);
  const inOrder = components([...others], (term) => parts(term).filter((part) => others.has(part))).flat();
  const standing = (values: readonly Type[]): void => {
    for (const [i, join] of joins.entries()) made.set(join, values[i]);
    for (const term of inOrder) made.set(term, build(term));
  };
  const outside = group.flatMap(parts).flatMap((part) => made.get(part) ?? []);
  const newest = outside.reduce((most, { newest }) => Math.max(most, newest), -1);
  const variables = joins.map((_, i) => types.free(newest + 1 + i));
  standing(variables);
  standing(types.recursive(variables, joins.map(build)));
}
