import type { Context } from "../builtins/builtin.ts";
import type { Profiler } from "../observe/profiler.ts";
import { Tracer, type TraceStep } from "../observe/tracer.ts";
import { wake } from "../store/wake.ts";
import type { Operators } from "../syntax/operators.ts";
import { Thrown } from "../terms/errors.ts";
import { deref, type Term, Var } from "../terms/term.ts";
import { copyTerm } from "../terms/traverse.ts";
import { DONE, FAIL, type Frame } from "./frame.ts";
import { type Limits, Meter } from "./meter.ts";
import { type Choice, Trail } from "./trail.ts";
import { Unifier } from "./unifier.ts";

/** Two terms that did not unify. */
export interface Clash {
  readonly left: Term;
  readonly right: Term;
  /** Whether it was the occurs check that failed. */
  readonly occurs: boolean;
}

/** The alternative of a choice point that wants to hear of exceptions. Backtracking into it just fails. */
export class Handler implements Frame {
  /** False once its goal has exited, though choice points inside keep it on the stack. */
  listening: boolean = true;

  /** @param handle Gives the frame to go on with, or null to pass the exception on. */
  constructor(readonly handle: (ball: Term) => Frame | null) {}

  resume(): Frame {
    return FAIL;
  }
}

export interface MachineOptions extends Limits {
  /** Gives `=` the occurs check, and makes it adjust levels. */
  readonly occursCheck?: boolean;
  readonly write?: (text: string) => void;
  /** Receives what is written to `user_error`. */
  readonly writeError?: (text: string) => void;
  /** Receives each transition. Without it, the compiled code has no trace of tracing. */
  readonly trace?: (step: TraceStep) => void;
}

/** Runs frames: the loop, backtracking and exceptions. */
export class Machine implements Context {
  readonly trail: Trail = new Trail();
  readonly unifier: Unifier;
  readonly meter: Meter;
  readonly tracer: Tracer | null;
  readonly writeError: (text: string) => void;
  level: number = 0;
  /** The number of the goal in the user's program that ran last, to place an error. */
  site: number = -1;
  /** The equation that failed last, unless the machine has backtracked since. */
  clash: Clash | null = null;
  output: (text: string) => void;
  column: number = 0;

  constructor(
    readonly operators: Operators,
    readonly profiler: Profiler | null,
    options: MachineOptions,
  ) {
    this.unifier = new Unifier(this.trail, options.occursCheck ?? false);
    this.output = options.write ?? (() => {});
    this.writeError = options.writeError ?? (() => {});
    this.meter = new Meter(options, () => this.trail.tidy());
    this.tracer = options.trace ? new Tracer(this.trail, operators, options.trace) : null;
  }

  fresh(): Var {
    return new Var(this.level);
  }

  unify(left: Term, right: Term): boolean {
    return this.unifier.unify(left, right);
  }

  unifiable(left: Term, right: Term): boolean {
    return this.unifier.unifiable(left, right);
  }

  wouldUnify(left: Term, right: Term): boolean {
    const { trail, unifier } = this;
    // `T \= int` must not reject a type that is not known yet.
    if (unifier.typed) return unifier.unifiable(left, right);
    const choice = trail.push(FAIL);
    const unified =
      unifier.unify(left, right) && (unifier.woken.length === 0 || this.solve(this.proceed(DONE), choice));
    this.backtrack(choice);
    return unified;
  }

  /** Unifies, and remembers a failure for the error message. */
  equate(left: Term, right: Term): boolean {
    this.unifier.occurred = false;
    const { tracer, unifier } = this;
    if (tracer ? tracer.solve(left, right, unifier.unify.bind(unifier, left, right)) : unifier.unify(left, right))
      return true;
    this.clash = { left, right, occurs: this.unifier.occurred };
    return false;
  }

  /** Like `equate`, but a failure leaves nothing bound. */
  equateOrUndo(left: Term, right: Term): boolean {
    // Binding one variable is all or nothing.
    if (deref(left) instanceof Var || deref(right) instanceof Var) return this.equate(left, right);
    const choice = this.trail.push(FAIL);
    const unified = this.equate(left, right);
    if (unified) this.trail.commit(choice);
    else {
      this.trail.rollback(choice);
      this.forgetWoken();
    }
    this.trail.tidy();
    return unified;
  }

  write(text: string): void {
    const lineStart = text.lastIndexOf("\n") + 1;
    this.column = (lineStart > 0 ? 0 : this.column) + text.length - lineStart;
    this.output(text);
  }

  /** Continues with `next`, after the constraints that bindings have woken. */
  proceed(next: Frame): Frame {
    this.tracer?.bound(this.unifier.woken);
    return this.unifier.woken.length === 0 ? next : wake(this.trail, this.unifier.woken, next);
  }

  /** Counts a step that belongs to no rule or predicate. */
  step(): void {
    if (--this.meter.fuel < 0) this.meter.refuel(null);
  }

  /**
   * Runs `start` until `DONE`, and commits to that solution. A final failure undoes nothing by itself: the caller sees
   * the state in which it happened, and may have pushed a choice point to return to.
   */
  run(start: Frame): boolean {
    const base = this.trail.choice;
    this.clash = null;
    this.meter.beginGoal();
    try {
      return this.solve(start, base);
    } finally {
      this.trail.choice = base;
      this.profiler?.stop();
      this.forgetWoken();
    }
  }

  private forgetWoken(): void {
    const { woken } = this.unifier;
    while (woken.length > 0) woken.pop();
  }

  private solve(start: Frame, base: Choice): boolean {
    for (let frame = start; ; ) {
      try {
        return this.loop(frame, base);
      } catch (error) {
        if (!(error instanceof Thrown)) throw error;
        frame = this.unwind(copyTerm(error.ball, this.level), base);
      }
    }
  }

  private loop(start: Frame, base: Choice): boolean {
    const { trail } = this;
    for (let frame = start; frame !== DONE; ) {
      if (frame !== FAIL) frame = frame.resume(frame);
      else if (trail.choice === base) return false;
      else {
        frame = trail.choice.alternative;
        this.backtrack(trail.choice);
      }
    }
    return true;
  }

  backtrack(choice: Choice): void {
    this.retry(choice);
    this.trail.commit(choice);
  }

  /** Returns to the state at the newest choice point, and keeps that for another try. */
  retry(choice: Choice): void {
    this.trail.undo(choice);
    this.forgetWoken();
    this.clash = null;
  }

  private unwind(ball: Term, base: Choice): Frame {
    const { trail } = this;
    while (trail.choice !== base) {
      const { alternative } = trail.choice;
      if (alternative instanceof Handler && alternative.listening) {
        this.backtrack(trail.choice);
        const frame = alternative.handle(ball);
        if (frame !== null) return frame;
      } else trail.commit(trail.choice);
    }
    throw new Thrown(ball);
  }
}
