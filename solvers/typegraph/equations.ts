// The equations of a tree, as solving makes them: the constraints' own, those of instances, and those that rules tell.
import { type Cause, LimitError, SourceError, type Term } from "../../engine/index.ts";
import { allowance } from "../allowance.ts";
import { type Conflict, isClash } from "../conflict.ts";
import type { Origin } from "../constraint.ts";
import type { Flattened, Step } from "../ordering/flatten.ts";
import { place, Run } from "../run.ts";
import { UNKNOWN } from "../scheme.ts";
import type { Theory } from "../solver.ts";

export interface Equation {
  readonly left: Term;
  readonly right: Term;
  /** The origin of the constraint that states it, or else what was running when the rules told it. */
  readonly cause: Cause;
  readonly told: boolean;
}

/** Passes over an equation that fails, so that the constraints after it are heard too. */
export class Recorder extends Run {
  readonly equations: Equation[] = [];
  /** How many of them there were when the first failed. */
  failedAt: number | null = null;
  /** Whether the next unification is one of `unify`. */
  private isStated = false;
  private readonly hasRules: boolean;

  constructor(theory: Theory) {
    super(theory);
    this.hasRules = theory.program.rules.length > 0;
  }

  /** Stops, and gives the conflict, if the first failure is not one of an equation. */
  record({ variables, steps }: Flattened): Conflict | null {
    const { engine } = this;
    const { level } = engine;
    place(variables, level);
    engine.onUnify = this.hear;
    try {
      for (const step of steps) {
        const wasSound = this.failedAt === null;
        const conflict = this.attempt(step);
        if (conflict) return conflict;
        if (wasSound && this.failedAt !== null) engine.resetSteps(allowance(steps.length, engine.steps));
      }
    } catch (error) {
      // Past an error, rules may loop or throw on constraints that no solver would have given them.
      if (this.failedAt === null || !(error instanceof LimitError || error instanceof SourceError)) throw error;
    } finally {
      if (this.failedAt !== null) engine.resetSteps();
      engine.onUnify = null;
      engine.level = level;
    }
    return null;
  }

  protected override unify(found: Term, expected: Term, origin: Origin): Conflict | null {
    this.equations.push({ left: found, right: expected, cause: origin, told: false });
    this.isStated = true;
    const conflict = super.unify(found, expected, origin);
    this.isStated = false;
    return conflict;
  }

  private readonly hear = (left: Term, right: Term): void => {
    const { engine, equations } = this;
    if (!this.isStated) {
      const { length } = equations;
      equations.push({ left, right, cause: engine.cause, told: true });
      engine.onUndo(() => void equations.splice(length));
    }
    this.isStated = false;
  };

  private attempt(step: Step): Conflict | null {
    const { engine, equations } = this;
    const { length } = equations;
    // A failed equation binds nothing, but a failed rule leaves the store as it was at that moment.
    const checkpoint = this.hasRules ? engine.checkpoint() : null;
    const conflict = this.take(step);
    // With a constraint missing, a generalisation may default a variable that the program does decide.
    if (step.kind === "leave" && this.failedAt !== null) equations.length = length;
    if (conflict === null || (this.failedAt === null && !isClash(conflict))) {
      if (checkpoint) engine.commit(checkpoint);
      return conflict;
    }
    const made = equations.splice(length);
    if (checkpoint) engine.rollback(checkpoint);
    for (const equation of made) equations.push(equation);
    if (conflict.kind === "refuted" && conflict.failure.clash && (step.kind !== "leave" || this.failedAt === null)) {
      const { clash, cause } = conflict.failure;
      equations.push({ left: clash.left, right: clash.right, cause, told: true });
    }
    this.failedAt ??= equations.length;
    if (step.kind === "leave" && step.scope.kind === "let") {
      for (const binder of step.scope.binders) binder.scheme ??= UNKNOWN;
    }
    return null;
  }
}
