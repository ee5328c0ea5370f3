// Suspension lists: which constraints wait on a variable, and their reactivation when it is bound.
import type { Cause } from "../machine/cause.ts";
import type { Frame } from "../machine/frame.ts";
import type { Trail } from "../machine/trail.ts";
import { PendingApplication } from "../terms/application.ts";
import { deref, list, Struct, type Term, Var, type Watcher } from "../terms/term.ts";
import { someVariable } from "../terms/traverse.ts";
import { Altered, type Suspension } from "./suspension.ts";

/** Makes `suspension` wait on the variables of `term`. False if there are none. */
export function watch(trail: Trail, suspension: Suspension, term: Term): boolean {
  const value = deref(term);
  if (value instanceof Var) {
    attach(trail, value, suspension);
    return true;
  }
  if (!(value instanceof Struct)) return false;
  const variables = occurrences(trail, value);
  for (const variable of variables) attach(trail, variable, suspension);
  return variables.length > 0;
}

function occurrences(trail: Trail, term: Term): Var[] {
  const variables: Var[] = [];
  const collect = (variable: Var): boolean => variables.push(variable) < 0;
  someVariable(term, collect, !trail.active);
  return variables;
}

function attach(trail: Trail, variable: Var, suspension: Suspension): void {
  const { watchers } = variable;
  const { time } = trail.choice;
  if (watchers === null) variable.watchers = [suspension];
  else if (watchers[watchers.length - 1] === suspension) return;
  else variable.watchers = extend(watchers, suspension, time);
  // A young constraint dies on backtracking, which is as good as detaching it.
  if (suspension.id < time && variable.id < time) {
    trail.record(new Altered(Math.max(suspension.id, variable.id), () => detach(variable, suspension)));
  }
}

function extend(watchers: Watcher[], watcher: Watcher, time: number): Watcher[] {
  const { length } = watchers;
  // Most variables have few watchers, and `push` would reserve room for 17.
  if (length === 1) return [watchers[0], watcher];
  if (length === 2) return [watchers[0], watchers[1], watcher];
  // Removal leaves a watcher behind. Sweep those that backtracking cannot revive, when that pays for itself.
  const live = length >= 8 && (length & (length - 1)) === 0 ? watchers.filter((w) => w.alive || w.id < time) : watchers;
  const kept = 2 * live.length <= length ? live : watchers;
  kept.push(watcher);
  return kept;
}

function detach(variable: Var, suspension: Suspension): void {
  const watchers = variable.watchers ?? [];
  const position = watchers.lastIndexOf(suspension);
  if (position >= 0) watchers.splice(position, 1);
  if (watchers.length === 0) variable.watchers = null;
}

function precedes(a: Suspension, b: Suspension): number {
  return a.table.rank - b.table.rank || a.id - b.id;
}

/** The live watchers of a variable, each once, in SWI-Prolog's order: by declaration, then oldest first. */
function enqueue(queue: Suspension[], watchers: readonly Suspension[]): void {
  const start = queue.length;
  for (const suspension of watchers) {
    if (!suspension.alive) continue;
    if (queue.length > start && precedes(queue[queue.length - 1], suspension) >= 0) {
      queue.length = start;
      for (const sorted of new Set(watchers.filter(({ alive }) => alive).sort(precedes))) queue.push(sorted);
      return;
    }
    queue.push(suspension);
  }
}

/** When more constraints than this would each wait on more variables than this, only those that survive waking do. */
const CROWD = 64;

/** Empties `bound`, and reactivates the constraints that waited on those variables before going on to `next`. */
export function wake(trail: Trail, bound: Var[], next: Frame): Frame {
  for (const variable of bound) {
    for (const watcher of variable.watchers ?? []) if (watcher instanceof PendingApplication) watcher.settle(trail);
  }
  const queue: Suspension[] = [];
  let after = next;
  for (const variable of bound) {
    const start = queue.length;
    enqueue(queue, variable.watchers as Suspension[]);
    if (variable.id >= trail.choice.time) variable.watchers = null;
    if (queue.length === start) continue;
    const value = deref(variable);
    const heirs = value instanceof Var ? [value] : occurrences(trail, value);
    const crowded = heirs.length > CROWD && queue.length - start > CROWD;
    if (crowded) after = new Bequest(trail, trail.cause, queue.slice(start), heirs, after);
    for (let i = start; i < queue.length; i++) {
      if (!crowded) for (const heir of heirs) attach(trail, heir, queue[i]);
      queue[i].table.rekey(queue[i]);
    }
  }
  while (bound.length > 0) bound.pop();
  return queue.length === 0 ? next : new Waking(trail, trail.cause, queue, 0, after);
}

/** Passes on the watchers that are left. If they have missed a binding meanwhile, they wake again. */
class Bequest implements Frame {
  constructor(
    private readonly trail: Trail,
    private readonly cause: Cause,
    private readonly woken: readonly Suspension[],
    private readonly heirs: Var[],
    private readonly next: Frame,
  ) {}

  resume(): Frame {
    const { trail, cause, woken, heirs, next } = this;
    const survivors = woken.filter(({ alive }) => alive);
    const missed = survivors.length > 0 && heirs.some(({ ref }) => ref !== null);
    const variables = missed ? occurrences(trail, list(heirs)) : heirs;
    for (const suspension of survivors) {
      for (const variable of variables) attach(trail, variable, suspension);
      suspension.table.rekey(suspension);
    }
    return missed ? new Waking(trail, cause, survivors, 0, next) : next;
  }
}

class Waking implements Frame {
  constructor(
    private readonly trail: Trail,
    private readonly cause: Cause,
    private readonly queue: readonly Suspension[],
    private readonly position: number,
    private readonly next: Frame,
  ) {}

  resume(): Frame {
    const { trail, cause, queue, next } = this;
    trail.cause = cause;
    for (let i = this.position; i < queue.length; i++) {
      if (!queue[i].alive) continue;
      // The last one is a tail call, unless there is a cause to restore after it.
      const rest = i + 1 === queue.length && cause === null ? next : new Waking(trail, cause, queue, i + 1, next);
      return queue[i].table.reactivate(queue[i], rest);
    }
    return next;
  }
}
