import { type Engine, type Term, Var } from "../../engine/index.ts";
import { type Conflict, failedGoal, type Origin, type Scheme } from "../../solvers/index.ts";
import { describeConflict } from "../diagnostics/conflict.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Recursion } from "../recursion.ts";
import type { System } from "../system/system.ts";
import { Basis } from "./basis.ts";
import type { Definition } from "./core.ts";
import type { Original, Typing } from "./typing.ts";

/** A typing rule at work. It yields its premises, and gets their typings back. */
export type Rule<Result = Typing> = Recursion<Typing, Result>;

/** Ends the typing of one top-level group. */
export class Rejection extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Intersections can grow by a tower of exponentials. This many nodes stops them well before memory does. */
const MAX_NODES = 1_000_000;
/** What each use of a definition adds to that, so that mere length takes no program to the limit. */
export const ALLOWANCE = 100;

/** What the typing rules share while they type one program. */
export class Session {
  readonly engine: Engine;
  /** Gives a typing for one use of a definition whose group is done. */
  readonly defined = new Map<Definition, (origin: Origin) => Typing>();
  /** The definitions in error. No use of them can fail, so one mistake makes one message. */
  readonly failed = new Set<Definition>();
  /** How many more nodes copying may make. */
  room = MAX_NODES;

  constructor(readonly system: System) {
    this.engine = system.engine;
  }

  /** A new instance of a scheme, its predicates told. */
  instance(scheme: Scheme, origin: Origin): Term {
    const { predicates, type } = scheme.instantiate(this.engine.level);
    this.tell(predicates, origin);
    return type;
  }

  copy(original: Original, origin: Origin): Typing {
    this.spend(original.scheme, origin);
    return original.unpack(this.instance(original.scheme, origin));
  }

  /** Accounts for one instance of an inferred scheme. */
  spend({ size }: Scheme, { span, reason }: Origin): void {
    this.room -= size;
    if (this.room >= 0) return;
    const message = `intersections have grown too large: copies of types pass ${MAX_NODES} nodes at ${reason.subject}`;
    throw new Rejection(diagnostic("limit", message, span));
  }

  allowUse(): void {
    this.room += ALLOWANCE;
  }

  tell(goals: readonly Term[], origin: Origin): void {
    for (const goal of goals) {
      const failure = this.engine.tell(goal, origin);
      if (failure) this.reject(failedGoal(failure, goal, origin));
    }
  }

  /** Takes the constraints stored since `mark` out of the store. */
  withdraw(mark: number): Term[] {
    const stored = this.engine.constraints(mark);
    for (const constraint of stored) this.engine.remove(constraint);
    return stored.map(({ term }) => term);
  }

  reject(conflict: Conflict): never {
    throw new Rejection(describeConflict(conflict, this.system));
  }
}

export function closed(type: Term = new Var()): Typing {
  return { basis: new Basis(), type };
}
