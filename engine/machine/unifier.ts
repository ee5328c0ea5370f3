import { APPLY, unapply } from "../terms/application.ts";
import { permissionError } from "../terms/errors.ts";
import { adjust } from "../terms/levels.ts";
import { identical } from "../terms/order.ts";
import { Pairs } from "../terms/pairs.ts";
import { deref, derefToAlias, Struct, type Term, UNBOUNDED, Var } from "../terms/term.ts";
import { someVariable } from "../terms/traverse.ts";
import { FAIL } from "./frame.ts";
import type { Change, Choice, Trail } from "./trail.ts";

class Lowered implements Change {
  constructor(
    private readonly variable: Var,
    private readonly level: number,
  ) {}

  undo(): void {
    this.variable.level = this.level;
  }

  matters(choice: Choice): boolean {
    return this.variable.id < choice.time;
  }
}

class Bounded implements Change {
  constructor(private readonly structure: Struct) {}

  undo(): void {
    this.structure.level = UNBOUNDED;
    this.structure.rank = UNBOUNDED;
  }

  /** Bounds can be given up at any time, so the trail need not keep this. */
  matters(): boolean {
    this.undo();
    return false;
  }
}

/** Past this difference in watchers, the cost of waking outweighs binding in SWI-Prolog's direction. */
const WATCHER_SLACK = 16;

/** The built-in equality solver. */
export class Unifier {
  /** Watched variables that were bound, and whose constraints have yet to wake. */
  readonly woken: Var[] = [];
  occursCheck: boolean = false;
  /** Whether a guard that would bind a head variable raises an error. Otherwise it fails. */
  strictLocks: boolean = false;
  /** Set when the occurs check fails. Whoever reports a failure clears it first. */
  occurred: boolean = false;
  /** Hears of each unification that has succeeded. */
  listener: ((left: Term, right: Term) => void) | null = null;
  private readonly pairs = new Pairs();

  /** @param typed Whether terms stand for types: bindings then adjust levels, and applications unify with structures. */
  constructor(
    private readonly trail: Trail,
    readonly typed: boolean,
  ) {}

  unify(left: Term, right: Term): boolean {
    const a = deref(left);
    const b = deref(right);
    const unified =
      a instanceof Struct && b instanceof Struct ? this.unifyStructures(a, b) : this.unifyLeaf(a, b, left, right);
    if (this.listener !== null && unified) this.listener(left, right);
    return unified;
  }

  /** Runs a unification with the occurs check on. */
  checked(unification: () => boolean): boolean {
    const { occursCheck } = this;
    this.occursCheck = true;
    try {
      return unification();
    } finally {
      this.occursCheck = occursCheck;
    }
  }

  unifiable(left: Term, right: Term): boolean {
    const { trail, woken } = this;
    const waiting = woken.length;
    const choice = trail.push(FAIL);
    trail.lock = 0;
    const unified = this.unify(left, right);
    trail.rollback(choice);
    while (woken.length > waiting) woken.pop();
    return unified;
  }

  /** Lowers the level of a variable, so that backtracking restores it. */
  lower(variable: Var, level: number): void {
    if (variable.level <= level) return;
    if (variable.id < this.trail.choice.time) this.trail.record(new Lowered(variable, variable.level));
    variable.level = level;
  }

  /** Notes a structure whose bounds may rest on bindings that backtracking will undo. */
  bounded(structure: Struct): void {
    if (this.trail.active) this.trail.record(new Bounded(structure));
  }

  private unifyStructures(left: Struct, right: Struct): boolean {
    const { pairs } = this;
    pairs.clear();
    for (let x: Term = left, y: Term = right; ; x = pairs.pop(), y = pairs.pop()) {
      const a = deref(x);
      const b = deref(y);
      if (!(a instanceof Struct && b instanceof Struct)) {
        if (!this.unifyLeaf(a, b, x, y)) return false;
      } else if (a !== b) {
        if (a.functor === b.functor && a.args.length === b.args.length) pairs.descend(a, b);
        else if (!this.descendApplication(a, b)) return false;
      }
      if (pairs.empty) return true;
    }
  }

  private descendApplication(a: Struct, b: Struct): boolean {
    if (!this.typed || (a.functor === APPLY) === (b.functor === APPLY)) return false;
    const [applied, other] = a.functor === APPLY ? [a, unapply(b)] : [b, unapply(a)];
    if (other === null || applied.args.length !== 2) return false;
    this.pairs.descend(applied, other);
    return true;
  }

  /** `a` and `b` are `left` and `right` dereferenced. */
  private unifyLeaf(a: Term, b: Term, left: Term, right: Term): boolean {
    if (a instanceof Var) return b instanceof Var ? a === b || this.merge(a, b) : this.assign(a, b, right);
    return b instanceof Var ? this.assign(b, a, left) : identical(a, b);
  }

  private merge(a: Var, b: Var): boolean {
    const { lock } = this.trail;
    const bindsA = a.id < lock || b.id < lock ? a.id > b.id : yields(a, b);
    const bound = bindsA ? a : b;
    const kept = bindsA ? b : a;
    this.lower(kept, bound.level);
    if (bound.rank < kept.rank) kept.rank = bound.rank;
    return this.bind(bound, kept);
  }

  private assign(variable: Var, value: Term, written: Term): boolean {
    if (!this.typed && !this.occursCheck) return this.bind(variable, value);
    if (value instanceof Struct && this.occurs(variable, value) && this.occursCheck) {
      this.occurred = true;
      return false;
    }
    return this.bind(variable, derefToAlias(written));
  }

  private occurs(variable: Var, value: Struct): boolean {
    if (this.typed) return adjust(variable, value, this);
    return someVariable(value, (other) => other === variable, !this.trail.active);
  }

  private bind(variable: Var, value: Term): boolean {
    const { trail } = this;
    if (variable.id < trail.choice.time) {
      if (variable.id < trail.lock) return this.refuse(variable);
      trail.record(variable);
    }
    variable.ref = value;
    if (variable.watchers !== null) this.woken.push(variable);
    return true;
  }

  private refuse(variable: Var): false {
    if (this.strictLocks) throw permissionError("bind", "head_variable_in_guard", variable);
    return false;
  }
}

/** Whether `a` is the one to be bound. As in SWI-Prolog it is the one constrained later, and only its watchers wake. */
function yields(a: Var, b: Var): boolean {
  if (a.watchers === null || b.watchers === null) return a.watchers === b.watchers ? a.id > b.id : a.watchers === null;
  const excess = a.watchers.length - b.watchers.length;
  if (Math.abs(excess) > WATCHER_SLACK) return excess < 0;
  return (a.watchers[0].id - b.watchers[0].id || a.id - b.id) > 0;
}
