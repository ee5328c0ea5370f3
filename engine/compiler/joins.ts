// Occurrences, and for each the order in which partners are sought and the keys that they are looked up by.
import type { Head, Rule } from "../program/rule.ts";
import { type Atom, argumentsOf, indicator, Struct, type Term, Var } from "../terms/term.ts";
import { isGround, variablesOf } from "../terms/traverse.ts";

import { isMirrored } from "./symmetry.ts";

/** The way to a part of a constraint: an argument, then steps into structures. */
export interface Path {
  readonly argument: number;
  readonly steps: readonly { readonly functor: Atom; readonly arity: number; readonly position: number }[];
}

export interface Lookup {
  readonly head: Head;
  /** The parts of the head that are known beforehand. With none, the whole table is scanned. */
  readonly key: readonly { readonly path: Path; readonly term: Term }[];
}

export interface Occurrence {
  readonly rule: Rule;
  readonly head: Head;
  readonly partners: readonly Lookup[];
  /** What is left to test of the rule's guard. */
  readonly guard: Term;
}

const MAX_PATH = 4;

/** The active occurrences of each constraint, by `name/arity`, in the order of the refined semantics. */
export function occurrencesOf(rules: readonly Rule[]): Map<string, Occurrence[]> {
  const occurrences = new Map<string, Occurrence[]>();
  for (const rule of rules) {
    const heads = [...rule.heads.filter(({ removed }) => removed), ...rule.heads.filter(({ removed }) => !removed)];
    for (const head of heads.filter(({ passive }) => !passive)) {
      const key = indicator(head.term);
      const earlier = occurrences.get(key) ?? [];
      occurrences.set(key, earlier);
      const previous = earlier.at(-1)?.head;
      if (!previous || !isMirrored(rule, head, previous))
        earlier.push({ rule, head, partners: join(head, heads), guard: rule.guard });
    }
  }
  return occurrences;
}

/** Greedy ordering: next comes the partner with the best key. */
function join(active: Head, heads: readonly Head[]): Lookup[] {
  const known = new Set(variablesOf(active.term));
  const partners: Lookup[] = [];
  for (let left = heads.filter((head) => head !== active); left.length > 0; ) {
    const lookups = left.map((head) => ({ head, key: keyOf(head, known) }));
    const best = lookups.reduce((a, b) => (selectivity(b) > selectivity(a) ? b : a));
    partners.push(best);
    for (const variable of variablesOf(best.head.term)) known.add(variable);
    left = left.filter((head) => head !== best.head);
  }
  return partners;
}

function selectivity({ key }: Lookup): number {
  return key.reduce((total, { term }) => total + (term instanceof Var ? 1 : 0.1), 0);
}

/** The known variables of a head. Constants serve only in their absence, since each kind of key costs an index. */
function keyOf(head: Head, known: ReadonlySet<Var>): Lookup["key"] {
  const variables = new Map<Var, Path>();
  const constants: { path: Path; term: Term }[] = [];
  const pending = argumentsOf(head.term).map((term, argument) => ({ term, path: { argument, steps: [] } as Path }));
  for (const { term, path } of pending) {
    if (term instanceof Var) {
      if (known.has(term) && !variables.has(term)) variables.set(term, path);
    } else if (isGround(term)) constants.push({ path, term });
    else if (term instanceof Struct && path.steps.length < MAX_PATH) {
      for (const [position, arg] of term.args.entries()) {
        const step = { functor: term.functor, arity: term.args.length, position };
        pending.push({ term: arg, path: { ...path, steps: [...path.steps, step] } });
      }
    }
  }
  return variables.size > 0 ? [...variables].map(([term, path]) => ({ path, term })) : constants;
}
