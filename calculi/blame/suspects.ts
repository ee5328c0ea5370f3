// The expressions that take part in a conflict, and what happens when each is set free.
import { deref, Firing, type Term, Var } from "../../engine/index.ts";
import type { Conflict, Instance } from "../../solvers/index.ts";
import * as reasons from "../hm/reasons.ts";
import { difference } from "../types/difference.ts";
import { arrowsOf } from "../types/terms.ts";
import type { Fact, Site } from "./facts.ts";
import { type Shape, shapeOf } from "./shapes.ts";
import type { Conflicts } from "./slices.ts";
import type { Speculation } from "./speculation.ts";

const MAX_SUSPECTS = 100;

export type Mismatch = Extract<Conflict, { kind: "mismatch" }>;

/** What comes of leaving one fact out. */
export interface Omission {
  readonly fact: Fact;
  /** The failures that remain. */
  readonly left: number;
  /** The two types that the fact would equate, as the rest of the definition makes them. */
  readonly found: Shape;
  readonly expected: Shape;
  /** The parts of them that differ. Null if they unify, and `infinite` if they would make an infinite type. */
  readonly clash: readonly [found: Shape, expected: Shape] | "infinite" | "variable" | null;
  /** The arrows in the type that is found. Null if that is unknown. */
  readonly arity: number | null;
}

export interface Suspect {
  readonly site: Site;
  /** The failures that remain if the expression is replaced by one that has every type. */
  readonly freed: number;
  /** It keeps its type, but its context no longer sees that. Null if no slice passes between the two. */
  readonly cut: Omission | null;
  /** Its function, its operator or one of its patterns is set free, whichever helps most. */
  readonly own: Omission | null;
}

export interface Suspects {
  readonly expressions: readonly Suspect[];
  /** The best of the facts outside every expression, such as the patterns of a function's equations. */
  readonly outside: Omission | null;
}

export function suspectsOf(speculation: Speculation, { pool, slices }: Conflicts): Suspects {
  const involved = new Set(slices.flatMap(({ facts }) => facts));
  const omissions = new Map<Fact, Omission>();
  const omit = (fact: Fact): Omission => {
    const omission = omissions.get(fact) ?? omissionOf(speculation, pool, fact);
    omissions.set(fact, omission);
    return omission;
  };
  const cutOf = ({ link }: Site): Omission | null => (involved.has(link) ? omit(link) : null);
  // Of equals, the last is taken: it contradicts what the reader has seen before.
  const best = (facts: readonly Fact[]): Omission | null =>
    facts
      .filter((fact) => involved.has(fact))
      .slice(-MAX_SUSPECTS)
      .map(omit)
      .reduce<Omission | null>((a, b) => (a === null || b.left <= a.left ? b : a), null);

  const sites = new Set<Site>();
  for (const fact of involved) {
    for (let { site } = fact; site !== null && !sites.has(site); site = site.parent) sites.add(site);
  }
  const smallest = [...sites].sort((a, b) => a.size - b.size).slice(0, MAX_SUSPECTS);
  const expressions = smallest.map((site): Suspect => {
    const cut = cutOf(site);
    const callee = calleeOf(site);
    const rest = pool.filter((fact) => !site.covers(fact));
    const freed = speculation.probe(rest, {}, (failures) => failures.length);
    return { site, freed, cut, own: callee ? cutOf(callee) : best(site.own.filter((fact) => isTelling(fact, site))) };
  });
  const outside = [...involved].filter(({ site, says }) => site === null && says.kind === "equal");
  const patterns = outside.filter(isPattern);
  return { expressions, outside: best(patterns.length > 0 ? patterns : outside) };
}

export function isPattern({ says }: Fact): boolean {
  return says.origin.reason === reasons.PATTERN;
}

export function calleeOf({ expression, children }: Site): Site | undefined {
  return expression.kind === "application"
    ? children.find((child) => child.expression === expression.callee)
    : undefined;
}

/** Any other fact of a rule only passes on a type, which a cut does as well. */
function isTelling(fact: Fact, { expression }: Site): boolean {
  const isOperation = /^(?:infix|section|application)$/.test(expression.kind);
  return isOperation ? fact.says.kind === "instance" : isPattern(fact);
}

function omissionOf(speculation: Speculation, pool: readonly Fact[], fact: Fact): Omission {
  return without(speculation, pool, fact, (mismatch, [found, expected], left) => {
    const { parameters, result } = arrowsOf(found);
    const arity = parameters.length === 0 && deref(result) instanceof Var ? null : parameters.length;
    const parts = mismatch && difference(found, expected);
    const otherwise = mismatch && (mismatch.clash?.occurs ? "infinite" : "variable");
    const clash = parts ? ([shapeOf(parts[0]), shapeOf(parts[1])] as const) : otherwise;
    return { fact, left, found: shapeOf(found), expected: shapeOf(expected), clash, arity };
  });
}

/** Solves the others among `facts`, and shows `inspect` the two sides of an equation or instance, and how they clash. */
export function without<T>(
  speculation: Speculation,
  facts: readonly Fact[],
  fact: Fact,
  inspect: (mismatch: Mismatch | null, sides: readonly [Term, Term], failures: number) => T,
): T {
  const { engine } = speculation.system;
  const others = facts.filter((other) => other !== fact);
  return speculation.probe(others, { watch: fact }, ({ length }) => {
    const [found, expected] = sidesOf(fact);
    const checkpoint = engine.checkpoint();
    const failure = engine.unify(found, expected, fact.says.origin);
    engine.rollback(checkpoint);
    const clashes = failure !== null && !(failure.cause instanceof Firing);
    const origins = [fact.says.origin];
    const mismatch = clashes ? ({ kind: "mismatch", found, expected, clash: failure.clash, origins } as const) : null;
    return inspect(mismatch, [found, expected], length);
  });
}

function sidesOf({ says }: Fact): [found: Term, expected: Term] {
  if (says.kind === "equal") return [says.found, says.expected];
  const { binder, type } = says as Instance;
  return [binder.scheme?.instantiate(0).type ?? binder.type, type];
}
