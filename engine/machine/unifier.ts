import { permissionError } from "../terms/errors.ts";
import { identical } from "../terms/order.ts";
import { Pairs } from "../terms/pairs.ts";
import { deref, Struct, type Term, Var } from "../terms/term.ts";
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
  private readonly pairs = new Pairs();
  private target = new Var();

  constructor(private readonly trail: Trail) {}

  unify(left: Term, right: Term): boolean {
    const a = deref(left);
    const b = deref(right);
    if (a instanceof Struct && b instanceof Struct) return this.unifyStructures(a, b);
    return this.unifyLeaf(a, b);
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

  private unifyStructures(left: Struct, right: Struct): boolean {
    const { pairs } = this;
    pairs.clear();
    for (let a: Term = left, b: Term = right; ; a = deref(pairs.pop()), b = deref(pairs.pop())) {
      if (!(a instanceof Struct && b instanceof Struct)) {
        if (!this.unifyLeaf(a, b)) return false;
      } else if (a !== b) {
        if (a.functor !== b.functor || a.args.length !== b.args.length) return false;
        pairs.descend(a, b);
      }
      if (pairs.empty) return true;
    }
  }

  private unifyLeaf(a: Term, b: Term): boolean {
    if (a instanceof Var) return b instanceof Var ? a === b || this.alias(a, b) : this.assign(a, b);
    return b instanceof Var ? this.assign(b, a) : identical(a, b);
  }

  private alias(a: Var, b: Var): boolean {
    const { lock } = this.trail;
    const bindsA = a.id < lock || b.id < lock ? a.id > b.id : yields(a, b);
    const bound = bindsA ? a : b;
    const kept = bindsA ? b : a;
    this.lower(kept, bound.level);
    return this.bind(bound, kept);
  }

  private assign(variable: Var, value: Term): boolean {
    if (this.occursCheck && value instanceof Struct) {
      this.target = variable;
      if (someVariable(value, this.visit, !this.trail.active)) {
        this.occurred = true;
        return false;
      }
    }
    return this.bind(variable, value);
  }

  /** The occurs check and the adjustment of levels, in one walk. */
  private readonly visit = (variable: Var): boolean => {
    this.lower(variable, this.target.level);
    return variable === this.target;
  };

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
