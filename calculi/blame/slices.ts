// Minimal sets of facts that conflict.
import type { Conflict } from "../../solvers/index.ts";
import { components } from "../components.ts";
import type { Fact } from "./facts.ts";
import type { Speculation } from "./speculation.ts";

/** A larger definition is first narrowed to a part of this size that still fails. */
const MAX_POOL = 1200;
const MAX_SLICES = 6;

export interface Slice {
  readonly facts: readonly Fact[];
  /** The one at which solving in order fails. */
  readonly failing: Fact;
  /** Slices that share a fact, directly or through others, have one number. */
  readonly conflict: number;
}

export interface Conflicts {
  /** The facts that probes work with: all of them, unless there are very many. */
  readonly pool: readonly Fact[];
  /** How many of those fail, when each that fails is skipped. */
  readonly count: number;
  /** One for each of the first few failures. */
  readonly slices: readonly Slice[];
}

export function conflictsOf(speculation: Speculation): Conflicts {
  const failingIn = (facts: readonly Fact[], limit: number): Fact[] =>
    speculation.probe(facts, { limit }, (failures) => failures.map(({ fact }) => fact));
  let pool = speculation.facts.all;
  if (pool.length > MAX_POOL) {
    const [first] = failingIn(pool, 1);
    pool = shrink(speculation, pool.slice(0, (first?.index ?? 0) + MAX_POOL / 4), MAX_POOL);
  }
  const failing = failingIn(pool, Infinity);
  const slices = failing.slice(0, MAX_SLICES).flatMap((last, i) => {
    const skipped = failing.slice(0, i);
    const before = pool.filter((fact) => fact.index <= last.index && !skipped.includes(fact));
    return speculation.fails(before) ? [{ facts: shrink(speculation, before, 0), failing: last }] : [];
  });
  const overlapping = (slice: (typeof slices)[number]): typeof slices => {
    const facts = new Set(slice.facts);
    return slices.filter((other) => other.facts.some((fact) => facts.has(fact)));
  };
  const numbered = components(slices, overlapping).flatMap((group, conflict) =>
    group.map((slice) => ({ ...slice, conflict })),
  );
  return { pool, count: failing.length, slices: numbered.sort((a, b) => a.failing.index - b.failing.index) };
}

/** A slice that has a fact, which must be in one. One with a signature says best what was meant. */
export function sliceThrough({ slices }: Conflicts, fact: Fact): Slice {
  const through = slices.filter(({ facts }) => facts.includes(fact));
  return through.find(({ facts }) => facts.some(({ says }) => says.kind === "rigid")) ?? through[0];
}

/** The facts that lead to this very conflict, where other slices may fail for other reasons. Null if none do. */
export function sliceFor(
  speculation: Speculation,
  { pool }: Conflicts,
  isMeant: (conflict: Conflict) => boolean,
): readonly Fact[] | null {
  const fails = (facts: readonly Fact[]): boolean => {
    const conflict = speculation.firstConflict(facts);
    return conflict !== undefined && isMeant(conflict);
  };
  // Which of two equal predicates survives depends on the order of solving, so a few rivals are set aside.
  let kept = pool;
  for (let rivals = 0; rivals <= MAX_SLICES; rivals++) {
    const conflict = speculation.firstConflict(kept);
    if (conflict === undefined) break;
    if (isMeant(conflict)) return shrink({ fails }, kept, 0);
    kept = kept.filter(({ says }) => says.origin !== conflict.origins[0]);
  }
  return null;
}

/**
 * Drops ever shorter runs of facts while the rest still fails, until `enough` are left or none can go. Few runs of each
 * length survive, so a slice of k facts out of n costs about k·n steps, not n².
 */
function shrink(speculation: Pick<Speculation, "fails">, failing: readonly Fact[], enough: number): readonly Fact[] {
  let kept = failing;
  for (let length = kept.length; length > 1 && kept.length > enough; ) {
    length = Math.ceil(length / 2);
    for (let at = 0; at < kept.length; ) {
      const fewer = kept.toSpliced(at, length);
      if (speculation.fails(fewer)) kept = fewer;
      else at += length;
    }
  }
  return kept;
}
