import { now, Var } from "../terms/term.ts";
import type { Cause } from "./cause.ts";
import { FAIL, type Frame } from "./frame.ts";

/** A choice point: a state to return to, and what to try there. */
export class Choice {
  constructor(
    readonly previous: Choice | null,
    readonly alternative: Frame,
    /** What has a smaller id is old: it outlives a return here, so changes to it are trailed. */
    public time: number,
    public height: number,
    readonly lock: number,
    readonly cause: Cause,
  ) {}
}

/** A change that backtracking undoes, other than a binding. */
export interface Change {
  undo(): void;
  /** Whether a return to `choice` still needs it. Newer changes are asked first, and note what they would revive. */
  matters(choice: Choice, revived: Set<object>): boolean;
}

class Restore implements Frame {
  constructor(
    private readonly trail: Trail,
    private readonly cause: Cause,
    private readonly next: Frame,
  ) {}

  resume(): Frame {
    this.trail.cause = this.cause;
    return this.next;
  }
}

const MIN_TIDY_LENGTH = 1 << 14;

/** The choice points, and the state that they restore. Nothing is trailed while there is none. */
export class Trail {
  readonly root: Choice = new Choice(null, FAIL, 0, 0, 0, null);
  /** The newest choice point. To cut is to assign an older one. */
  choice: Choice = this.root;
  /** Variables with smaller ids belong to the heads of a rule whose guard is running, and may not be bound. */
  lock: number = 0;
  cause: Cause = null;
  private readonly entries: (Var | Change)[] = [];
  private tidyAt = MIN_TIDY_LENGTH;

  get active(): boolean {
    return this.choice !== this.root;
  }

  push(alternative: Frame): Choice {
    this.choice = new Choice(this.choice, alternative, now(), this.entries.length, this.lock, this.cause);
    return this.choice;
  }

  /** Drops `choice` and all newer choice points, keeping what was done since. */
  commit(choice: Choice): void {
    this.choice = choice.previous ?? this.root;
  }

  /** Undoes all that was done since `choice`, and drops it. */
  rollback(choice: Choice): void {
    this.undo(choice);
    this.commit(choice);
  }

  undo(choice: Choice): void {
    const { entries } = this;
    while (entries.length > choice.height) {
      const entry = entries.pop() as Var | Change;
      if (entry instanceof Var) entry.ref = null;
      else entry.undo();
    }
    this.lock = choice.lock;
    this.cause = choice.cause;
  }

  /** Makes all that exists old to every choice point, for a term that is to outlive backtracking. */
  age(): void {
    for (let choice = this.choice; choice.previous !== null; choice = choice.previous) choice.time = now();
  }

  /** A frame that puts the present cause back, and goes on to `next`. */
  restoringCause(next: Frame): Frame {
    return next instanceof Restore ? next : new Restore(this, this.cause, next);
  }

  record(entry: Var | Change): void {
    this.entries.push(entry);
  }

  /** Trails a change that is rare enough to be worth a closure, and matters under any choice point. */
  onUndo(undo: () => void): void {
    if (this.active) this.entries.push({ undo, matters: () => true });
  }

  /** Forgets the entries that cuts and removals have made useless, so a loop under `catch/3` runs in constant space. */
  tidy(): void {
    const { entries } = this;
    while (!this.active && entries.length > 0) entries.pop();
    if (entries.length < this.tidyAt) return;
    const revived = new Set<object>();
    const kept: (Var | Change)[] = [];
    let end = entries.length;
    for (let choice = this.choice; choice.previous !== null; choice = choice.previous) {
      for (; end > choice.height; end--) {
        const entry = entries[end - 1];
        if (entry instanceof Var ? entry.id < choice.time : entry.matters(choice, revived)) kept.push(entry);
      }
      choice.height = -kept.length;
    }
    entries.length = 0;
    for (let i = kept.length - 1; i >= 0; i--) entries.push(kept[i]);
    let choices = 0;
    for (let choice = this.choice; choice.previous !== null; choice = choice.previous, choices++) {
      choice.height += kept.length;
    }
    this.tidyAt = Math.max(MIN_TIDY_LENGTH, 2 * kept.length + choices);
  }

  clear(): void {
    this.entries.length = 0;
    this.choice = this.root;
    this.lock = 0;
    this.cause = null;
  }
}
