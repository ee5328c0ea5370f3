// Equality of cyclic types, as infinite trees, up to the names of variables and the order of contexts.
import { deref, identical, list, Struct, substitute, type Term, Var } from "../../engine/index.ts";
import type { Qualified } from "./printer.ts";

export function unfoldAlike(left: Qualified, right: Qualified): boolean {
  if (left.predicates.length !== right.predicates.length) return false;
  const wanted = [left.type, ...left.predicates];
  // Each guess is the start of an order for the right side.
  const guesses = [[right.type]];
  for (let guess = guesses.pop(); guess !== undefined; guess = guesses.pop()) {
    if (!renames(list(wanted.slice(0, guess.length)), list(guess))) continue;
    if (guess.length === wanted.length) return true;
    for (const next of right.predicates) if (!guess.includes(next)) guesses.push([...guess, next]);
  }
  return false;
}

function renames(left: Term, right: Term): boolean {
  const [from, to] = [variablesByDepth(left), variablesByDepth(right)];
  if (from.length !== to.length) return false;
  const renaming = new Map(from.map((variable, i) => [variable, to[i]]));
  const renamed = substitute(left, (variable) => renaming.get(variable) as Var);
  return identical(renamed, right);
}

/** Breadth first: unlike depth first, that order does not depend on how far a cycle is unrolled. */
function variablesByDepth(type: Term): Var[] {
  const parts = new Set([deref(type)]);
  for (const part of parts) if (part instanceof Struct) for (const argument of part.args) parts.add(deref(argument));
  return [...parts].filter((part) => part instanceof Var);
}
