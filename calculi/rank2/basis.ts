import { deref, type Span, type Term } from "../../engine/index.ts";
import { distinct } from "../../solvers/index.ts";
import type { Definition, Parameter } from "./core.ts";

/** A definition is a subject only inside its own group. */
export type Subject = Parameter | Definition;

/** One conjunct of what a basis assumes of a subject, and the occurrence that needs it. */
export interface Assumption {
  readonly subject: Subject;
  readonly type: Term;
  readonly span: Span;
}

/** A tree, so that two intersections are joined in constant time and keep their order. */
type Conjuncts = Assumption | readonly [Conjuncts, Conjuncts];

/** Definition 28: a map from variables to intersections. */
export class Basis {
  private entries: Map<Subject, Conjuncts>;

  constructor(assumptions: readonly Assumption[] = []) {
    this.entries = bySubject(assumptions);
  }

  /** Becomes A₁ + A₂, at the cost of the smaller. `other` is used up. */
  plus(other: Basis): Basis {
    const inPlace = this.entries.size >= other.entries.size;
    const [larger, smaller] = inPlace ? [this.entries, other.entries] : [other.entries, this.entries];
    for (const [subject, few] of smaller) {
      const many = larger.get(subject);
      larger.set(subject, many === undefined ? few : inPlace ? [many, few] : [few, many]);
    }
    this.entries = larger;
    return this;
  }

  /** Takes a subject out, and gives its conjuncts. */
  remove(subject: Subject): Assumption[] {
    const conjuncts = this.entries.get(subject);
    this.entries.delete(subject);
    return conjuncts ? flatten(conjuncts) : [];
  }

  /** Repeated conjuncts are dropped for good, so that they do not pile up along a chain of definitions. */
  assumptions(): Assumption[] {
    const assumptions = [...this.entries.values()].map(flatten).flatMap(merged);
    this.entries = bySubject(assumptions);
    return assumptions;
  }

  /** Repeated conjuncts too. */
  allAssumptions(): Assumption[] {
    return [...this.entries.values()].flatMap(flatten);
  }
}

function bySubject(assumptions: readonly Assumption[]): Map<Subject, Conjuncts> {
  const entries = new Map<Subject, Conjuncts>();
  for (const assumption of assumptions) {
    const before = entries.get(assumption.subject);
    entries.set(assumption.subject, before ? [before, assumption] : assumption);
  }
  return entries;
}

/** From left to right. */
function flatten(conjuncts: Conjuncts): Assumption[] {
  const assumptions: Assumption[] = [];
  const pending: Conjuncts[] = [conjuncts];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if ("type" in next) assumptions.push(next);
    else pending.push(next[1], next[0]);
  }
  return assumptions;
}

/** Intersection is idempotent, so of equal conjuncts only the first is needed. */
export function merged(conjuncts: Assumption[]): Assumption[] {
  if (conjuncts.length < 2) return conjuncts;
  const first = new Map<Term, Assumption>();
  for (const conjunct of conjuncts) if (!first.has(deref(conjunct.type))) first.set(deref(conjunct.type), conjunct);
  return distinct([...first.keys()]).map((type) => first.get(type) as Assumption);
}
