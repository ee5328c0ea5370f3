// The terms of an added rule, with its variables numbered, so that a match needs no copy.
import { APPLY, applying } from "../terms/application.ts";
import { identical } from "../terms/order.ts";
import { type Atom, deref, Struct, type Term, Var } from "../terms/term.ts";
import { isGround } from "../terms/traverse.ts";

export type Pattern =
  | { readonly kind: "slot"; readonly index: number }
  | { readonly kind: "ground"; readonly term: Term }
  | { readonly kind: "structure"; readonly functor: Atom; readonly args: readonly Pattern[] };

/** The values of a rule's variables, by number. */
export type Slots = (Term | undefined)[];

/** `numbers` holds the variables that the rule's other terms have, and gets the new ones. */
export function patternOf(written: Term, numbers: Map<Var, number>): Pattern {
  const term = deref(written);
  if (term instanceof Var) {
    if (!numbers.has(term)) numbers.set(term, numbers.size);
    return { kind: "slot", index: numbers.get(term) as number };
  }
  if (!(term instanceof Struct) || isGround(term)) return { kind: "ground", term };
  return { kind: "structure", functor: term.functor, args: term.args.map((arg) => patternOf(arg, numbers)) };
}

export function matchAll(patterns: readonly Pattern[], terms: readonly Term[], slots: Slots): boolean {
  if (patterns.length !== terms.length) return false;
  for (let i = 0; i < patterns.length; i++) if (!match(patterns[i], terms[i], slots)) return false;
  return true;
}

function match(pattern: Pattern, term: Term, slots: Slots): boolean {
  if (pattern.kind === "ground") return identical(pattern.term, term);
  if (pattern.kind === "structure") {
    const value = deref(term);
    return value instanceof Struct && value.functor === pattern.functor && matchAll(pattern.args, value.args, slots);
  }
  const known = slots[pattern.index];
  if (known === undefined) slots[pattern.index] = term;
  return known === undefined || identical(known, term);
}

/** An empty slot gets a new variable. */
export function build(pattern: Pattern, slots: Slots, level: number): Term {
  if (pattern.kind === "ground") return pattern.term;
  if (pattern.kind === "slot") {
    const value = slots[pattern.index] ?? new Var(level);
    slots[pattern.index] = value;
    return value;
  }
  const term = new Struct(
    pattern.functor,
    pattern.args.map((arg) => build(arg, slots, level)),
  );
  return term.functor === APPLY ? applying(term) : term;
}

/** What the slots already say of a match for these patterns. */
export function knownParts(patterns: readonly Pattern[], slots: Slots): Term[] {
  return patterns.flatMap((pattern) => {
    if (pattern.kind === "structure") return knownParts(pattern.args, slots);
    return (pattern.kind === "slot" ? slots[pattern.index] : undefined) ?? [];
  });
}
