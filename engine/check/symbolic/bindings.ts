// Unification that tells what holds for every value of the unknowns from what depends on them.
import { FAIL } from "../../machine/frame.ts";
import { Machine } from "../../machine/machine.ts";
import type { Choice } from "../../machine/trail.ts";
import { Thrown } from "../../terms/errors.ts";
import { deref, Struct, struct, type Term, Var } from "../../terms/term.ts";
import { variablesOf } from "../../terms/traverse.ts";
import type { Definitions } from "../definitions.ts";
import { isConsistent, isKnownGround, lastingFacts, mayBeUnbound, truth } from "./facts.ts";
import { Exhausted, expose, type Mode, Stuck, type World } from "./world.ts";

/** A variable that a unification gave a value, or made equal to another that counts. */
interface Change {
  readonly variable: Var;
  readonly value: Term;
}

export class Bindings {
  readonly machine: Machine;
  /** The steps that are left. */
  fuel: number = 0;
  private readonly occursCheck: boolean;
  private readonly guardsFail: boolean;

  constructor({ program, host, guardsFail }: Definitions) {
    this.machine = new Machine(program.operators, null, {});
    this.machine.unifier.occursCheck = true;
    this.occursCheck = host.occursCheck ?? false;
    this.guardsFail = guardsFail;
  }

  spend(steps: number = 1): void {
    this.fuel -= steps;
    if (this.fuel < 0) throw new Exhausted();
  }

  mark(): Choice {
    return this.machine.trail.push(FAIL);
  }

  undo(mark: Choice): void {
    this.machine.trail.rollback(mark);
  }

  /** Runs an action, and undoes its bindings. */
  briefly<T>(action: () => T): T {
    const mark = this.mark();
    try {
      return action();
    } finally {
      this.undo(mark);
    }
  }

  /** Plain unification, to be undone by an earlier mark. */
  equate(left: Term, right: Term): boolean {
    this.mark();
    return this.machine.unify(left, right);
  }

  /** False only if the terms clash, even as cyclic ones. */
  mayUnify(left: Term, right: Term): boolean {
    const { unifier } = this.machine;
    unifier.occurred = false;
    return unifier.unifiable(left, right) || unifier.occurred;
  }

  unify(left: Term, right: Term, world: World, mode: Mode): World | null {
    return this.perform(struct("=", left, right), () => this.machine.unify(left, right), world, mode);
  }

  /** Runs an action that unifies parts of `goal`. Null if it fails whatever the unknowns are. */
  perform(goal: Term, action: () => boolean, world: World, mode: Mode): World | null {
    const variables = variablesOf(goal);
    this.spend(1 + (variables.length >> 3));
    const watched = variables.filter((variable) => world.unknown.has(variable) || mode.frozen.has(variable));
    const unknown = watched.filter((variable) => world.unknown.has(variable));
    const lasting = unknown.length > 0 ? lastingFacts(world.facts) : world.facts;
    const mark = this.mark();
    const succeeded = this.run(goal, action, mode, mark);
    const changes = succeeded ? changesOf(watched) : [];
    if (changes.length > 0) this.spend(world.facts.length);
    if (!succeeded || (changes.length > 0 && !isConsistent(lasting))) {
      this.undo(mark);
      return null;
    }
    if (changes.length === 0) return unknown.every(({ ref }) => ref === null) ? world : expose(world, unknown);
    if (mode.kind === "tell") return { ...expose(world, unknown), facts: lasting };

    const mayHoldAlready = isConsistent(world.facts);
    const [{ variable, value }] = changes;
    const takesNewValue = changes.length === 1 && !variablesOf(value).some((other) => unknown.includes(other));
    this.undo(mark);
    if (mode.kind !== "try") return this.refuse(goal, changes, mayHoldAlready, world, mode);
    if (mayHoldAlready) throw new Stuck(goal, { goal: questionOf(variable, value) });
    const unbound = struct("var", variable);
    const isUnbound = truth(unbound, world.facts);
    if (isUnbound && takesNewValue) return this.perform(goal, action, world, { ...mode, kind: "tell" });
    throw new Stuck(goal, isUnbound === undefined ? { goal: unbound } : null);
  }

  /** A match or a guard may make no changes, so it fails, unless the unknowns have those values already. */
  private refuse(goal: Term, changes: readonly Change[], mayHoldAlready: boolean, world: World, mode: Mode): null {
    const touched = changes.flatMap(({ variable, value }): Change[] =>
      value instanceof Var
        ? [
            { variable: value, value: variable },
            { variable, value },
          ]
        : [{ variable, value }],
    );
    const bindable = touched.filter(({ variable }) => mayBeUnbound(variable, world.facts));
    for (const { variable, value } of bindable) mode.onBind?.(variable, value);
    if (mayHoldAlready && touched.every(({ variable }) => world.unknown.has(variable))) {
      throw new Stuck(goal, { goal: questionOf(changes[0].variable, changes[0].value) });
    }
    // What an assumed goal gave may be the guard's own variable, which it is free to bind.
    const isLocked = (variable: Var): boolean =>
      (this.guardsFail && mode.frozen.has(variable)) || isKnownGround(variable, world.facts);
    if (mode.kind === "match" || touched.every(({ variable }) => isLocked(variable))) return null;
    throw new Stuck(goal);
  }

  /** An exception has no outcome here, nor has a binding that would make a cyclic term. */
  private run(goal: Term, action: () => boolean, mode: Mode, mark: Choice): boolean {
    const { unifier } = this.machine;
    unifier.occurred = false;
    try {
      if (action()) return true;
      if (!unifier.occurred || this.occursCheck || mode.kind === "match") return false;
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
    }
    this.undo(mark);
    throw new Stuck(goal);
  }
}

function changesOf(variables: readonly Var[]): Change[] {
  const owners = new Map<Term, Var>(variables.filter(({ ref }) => ref === null).map((free) => [free, free]));
  return variables.flatMap((variable): Change[] => {
    const value = deref(variable);
    if (!(value instanceof Var)) return [{ variable, value }];
    const owner = owners.get(value) ?? variable;
    owners.set(value, owner);
    return owner === variable ? [] : [{ variable, value: owner }];
  });
}

/** Whether an unknown has, at its root, the value already. */
function questionOf(variable: Var, value: Term): Struct {
  if (value instanceof Var) return struct("==", variable, value);
  return struct("functor", variable, ...(value instanceof Struct ? [value.functor, value.args.length] : [value, 0]));
}
