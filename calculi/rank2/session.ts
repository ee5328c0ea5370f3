import type { Engine, Recursion, Term } from "../../engine/index.ts";
import { type Conflict, failedGoal, type Origin, type Scheme } from "../../solvers/index.ts";
import type { Inference } from "../calculus.ts";
import { describeConflict } from "../diagnostics/conflict.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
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

// Intersections can grow exponentially and worse. These limits, in nodes, stop them well before memory does.
/** What one top-level group may copy. */
const MAX_COPIED = 1_000_000;
/** What the typings of all top-level definitions may hold. */
const MAX_KEPT = 5_000_000;
/** Each use and each definition gets this many for free, so that mere length takes no program to a limit. */
const ALLOWANCE = 100;

/** The level falls by one at each signature: see `predicates.ts`. */
const FIRST_LEVEL = 2 ** 29;

/** What the typing rules share while they type one program. */
export class Session {
  readonly engine: Engine;
  /** Gives a typing for one use of a definition whose group is done. */
  readonly defined = new Map<Definition, (origin: Origin) => Typing>();
  /** The definitions in error, and those that depend on them. No use can fail, so one mistake makes one message. */
  readonly unknown = new Set<Definition>();
  private copied = 0;
  private kept = 0;

  constructor(
    readonly system: System,
    readonly onTell: Inference["onTell"],
    readonly annotations: Inference["annotations"],
  ) {
    this.engine = system.engine;
    this.engine.level = FIRST_LEVEL;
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
    this.copied += size;
    if (this.copied <= MAX_COPIED && this.kept + this.copied <= MAX_KEPT) return;
    const limit = this.copied > MAX_COPIED ? `${MAX_COPIED} nodes in one definition` : `${MAX_KEPT} nodes in all`;
    throw new Rejection(diagnostic("limit", `intersections grow past ${limit}, at ${reason.subject}`, span));
  }

  startGroup(): void {
    this.copied = 0;
  }

  allowUse(): void {
    this.copied -= ALLOWANCE;
  }

  /** Makes every use of a top-level definition a copy of its typing. */
  keep(definition: Definition, original: Original): void {
    this.kept += Math.max(0, original.scheme.size - ALLOWANCE);
    this.defined.set(definition, (origin) => this.copy(original, origin));
  }

  tell(goals: readonly Term[], origin: Origin): void {
    for (const goal of goals) {
      this.onTell?.({ kind: "predicate", term: goal, origin });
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

export function closed(type: Term): Typing {
  return { basis: new Basis(), type };
}
