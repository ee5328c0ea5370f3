// Equality of types up to the names of variables and the order of contexts and conjuncts. This is graph isomorphism:
// colour refinement tells the variables apart, and a search pairs off those that stay alike.
import { Atom, deref, isCyclic, list, Struct, struct, type Term, Var } from "../../engine/index.ts";
import type { Qualified } from "./printer.ts";
import { conjunctsOf, intersectionOf } from "./terms.ts";
import { unfoldAlike } from "./unfolding.ts";

interface Node {
  readonly term: Term;
  /** Whether the order of the children is irrelevant. */
  readonly unordered: boolean;
  /** Positions in the list of nodes, always after this one. */
  readonly children: number[];
}

type Colouring = ReadonlyMap<Var, number>;

/** Gives equal descriptions equal numbers, on both sides. */
type Palette = (description: string) => number;

export function equivalent(left: Qualified, right: Qualified): boolean {
  const cyclic = [left, right].some(({ type, predicates }) => isCyclic(list([type, ...predicates])));
  if (cyclic) return unfoldAlike(left, right);
  const colours = new Map<string, number>();
  const palette: Palette = (description) => {
    if (!colours.has(description)) colours.set(description, colours.size + 1);
    return colours.get(description) as number;
  };
  const [a, b] = [nodesOf(left), nodesOf(right)];

  // Each entry is a guess at a pairing. A wrong one soon makes the two sides look different.
  const guesses: [Colouring, Colouring][] = [[new Map(), new Map()]];
  for (let guess = guesses.pop(); guess !== undefined; guess = guesses.pop()) {
    const [x, y] = [stabilise(a, guess[0], palette), stabilise(b, guess[1], palette)];
    if (x.shape !== y.shape) continue;
    const alike = firstAlike(x.colouring);
    if (alike === null) return true;
    const colour = x.colouring.get(alike);
    const chosen = palette(`chosen ${colour}`);
    const pinned = new Map(x.colouring).set(alike, chosen);
    for (const [candidate, its] of y.colouring) {
      if (its === colour) guesses.push([pinned, new Map(y.colouring).set(candidate, chosen)]);
    }
  }
  return false;
}

function nodesOf({ predicates, type }: Qualified): Node[] {
  const nodes: Node[] = [];
  const terms: Term[] = [struct("=>", intersectionOf(predicates), type)];
  for (let i = 0; i < terms.length; i++) {
    const conjuncts = conjunctsOf(terms[i]);
    const unordered = conjuncts.length !== 1;
    const term = deref(unordered ? terms[i] : conjuncts[0]);
    const children = unordered ? conjuncts : term instanceof Struct ? term.args : [];
    nodes.push({ term, unordered, children: children.map((child) => terms.push(child) - 1) });
  }
  return nodes;
}

/** Refines until no more variables are told apart. `shape` describes the whole type under the final colours. */
function stabilise(
  nodes: readonly Node[],
  start: Colouring,
  palette: Palette,
): { shape: number; colouring: Colouring } {
  const count = (colouring: Colouring): number => new Set(colouring.values()).size;
  let colouring = start;
  for (let before = -1; count(colouring) > before; ) {
    before = count(colouring);
    colouring = recolour(nodes, shapesOf(nodes, colouring, palette), palette);
  }
  return { shape: shapesOf(nodes, colouring, palette)[0], colouring };
}

function shapesOf(nodes: readonly Node[], colouring: Colouring, palette: Palette): number[] {
  const shapes = new Array<number>(nodes.length);
  for (let i = nodes.length - 1; i >= 0; i--) {
    const { term, unordered, children } = nodes[i];
    const parts = children.map((child) => shapes[child]);
    const head = term instanceof Struct ? term.functor : term;
    const label = head instanceof Atom ? `'${head.name}` : head instanceof Var ? `?${colouring.get(head)}` : head;
    shapes[i] = palette(`${unordered ? parts.sort() : parts} ${label}`);
  }
  return shapes;
}

/** A variable's new colour tells the places where it occurs. */
function recolour(nodes: readonly Node[], shapes: readonly number[], palette: Palette): Colouring {
  const places = [shapes[0]];
  const occurrences = new Map<Var, number[]>();
  for (const [i, { term, unordered, children }] of nodes.entries()) {
    for (const [position, child] of children.entries()) {
      places[child] = palette(`in ${places[i]} at ${unordered ? "any" : position} as ${shapes[child]}`);
    }
    if (term instanceof Var) occurrences.set(term, [...(occurrences.get(term) ?? []), places[i]]);
  }
  return new Map([...occurrences].map(([variable, at]) => [variable, palette(`occurs ${at.sort()}`)]));
}

function firstAlike(colouring: Colouring): Var | null {
  const seen = new Set<number>();
  for (const [variable, colour] of colouring) {
    if (seen.has(colour)) return variable;
    seen.add(colour);
  }
  return null;
}
