// What each step means. Solvers differ only in when they take a step, and in what they do when it fails.
import { type Engine, list, pulse, type Term, type Var, variablesOf } from "../engine/index.ts";
import { type Conflict, failedEquality, failedGoal } from "./conflict.ts";
import type { Instance, Origin } from "./constraint.ts";
import { generalise } from "./generalisation/generalise.ts";
import { type Assumptions, checkRigid } from "./generalisation/rigid.ts";
import type { Step } from "./ordering/flatten.ts";
import type { Instantiation } from "./scheme.ts";
import type { Theory } from "./solver.ts";
import type { Let, Rigid } from "./tree.ts";

/** Variables belong to the outermost definition that binds them. */
export function place(variables: readonly Var[], level: number): void {
  for (const variable of variables) variable.level = Math.min(variable.level, level);
}

/** Takes the steps of a flattened tree, one at a time. */
export class Run {
  protected readonly engine: Engine;
  /** Where the store stood when each open definition was entered. */
  private readonly marks: number[] = [];
  private readonly assumptions: Assumptions[] = [];
  private readonly start: { readonly level: number; readonly mark: number };

  constructor(private readonly theory: Theory) {
    this.engine = theory.engine;
    this.start = { level: this.engine.level, mark: this.engine.storeMark() };
  }

  /** Ends the run at a conflict, so that the next tree can be solved. */
  abandon(conflict: Conflict): readonly Conflict[] {
    const { engine, start } = this;
    engine.level = start.level;
    for (const stored of engine.constraints(start.mark)) engine.remove(stored);
    return [conflict];
  }

  take(step: Step): Conflict | null {
    const { engine, theory } = this;
    pulse();
    switch (step.kind) {
      case "equal":
        return this.unify(step.found, step.expected, step.origin);
      case "predicate":
        return this.tell(step.term, step.origin);
      case "instance":
        return this.instantiate(step);
      case "enter":
        place(step.variables, ++engine.level);
        this.marks.push(engine.storeMark());
        return step.scope.kind === "rigid" ? this.assume(step.scope) : forget(step.scope);
      case "leave": {
        const mark = this.marks.pop() as number;
        theory.onLeave?.(mark);
        const conflict =
          step.scope.kind === "rigid"
            ? checkRigid(theory, step.scope, this.assumptions.pop() as Assumptions, mark)
            : generalise(theory, step.scope, mark);
        engine.level--;
        return conflict;
      }
    }
  }

  protected unify(found: Term, expected: Term, origin: Origin): Conflict | null {
    const failure = this.engine.unify(found, expected, origin);
    return failure && failedEquality(failure, found, expected, origin);
  }

  private tell(goal: Term, origin: Origin): Conflict | null {
    const failure = this.engine.tell(goal, origin);
    return failure && failedGoal(failure, goal, origin);
  }

  private instantiate({ binder, type, origin }: Instance): Conflict | null {
    if (binder.scheme === null) return this.unify(binder.type, type, origin);
    return this.impose(binder.scheme.instantiate(this.engine.level), type, origin);
  }

  private impose(copy: Instantiation, type: Term, origin: Origin): Conflict | null {
    let conflict = this.unify(copy.type, type, origin);
    for (const goal of copy.predicates) conflict ??= this.tell(goal, origin);
    return conflict;
  }

  private assume({ scheme, type, origin }: Rigid): Conflict | null {
    const mark = this.engine.storeMark();
    const copy = scheme.instantiate(this.engine.level);
    let conflict: Conflict | null = null;
    for (const goal of copy.predicates) conflict ??= this.tell(goal, origin);
    // The context may imply equations, so the rigid variables are those that it leaves.
    const declared = { ...copy, variables: variablesOf(list(copy.variables)) };
    conflict ??= this.unify(copy.type, type, origin);
    this.assumptions.push({ declared, givens: this.engine.constraints(mark).map(({ term }) => term) });
    return conflict;
  }
}

/** An attempt that was undone may have left schemes, and inside its own definition a name has none. */
export function forget({ binders }: Let): null {
  for (const binder of binders) binder.scheme = null;
  return null;
}
