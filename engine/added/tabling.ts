// What each reduction by tabled rules has met so far. A goal that comes up again is dropped, so a shared term is reduced
// once, and a cyclic one coinductively.
import type { Cause } from "../machine/cause.ts";
import type { Trail } from "../machine/trail.ts";
import type { BareRule } from "../program/rule.ts";
import { deref, type Term } from "../terms/term.ts";

/** For each rule, the last arguments of the constraints that it has removed. */
export class Reduction {
  private readonly met = new Map<BareRule, Set<Term>>();

  /** Notes the goal, and tells whether it is new. */
  meets(rule: BareRule, args: readonly Term[], trail: Trail): boolean {
    const subject = deref(args[args.length - 1]);
    const subjects = this.met.get(rule) ?? new Set();
    if (subjects.has(subject)) return false;
    this.met.set(rule, subjects.add(subject));
    trail.onUndo(() => subjects.delete(subject));
    return true;
  }
}

/** The reduction that each firing of a tabled rule is part of. */
export const reductions: WeakMap<NonNullable<Cause>, Reduction> = new WeakMap();

/** The reduction that a constraint with this cause continues, or else starts. */
export function reductionFrom(cause: Cause): Reduction {
  return (cause && reductions.get(cause)) ?? new Reduction();
}
