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
  else variable.watchers = extend(trail, variable, watchers, suspension);
  // A young constraint dies on backtracking, which is as good as detaching it.
  if (suspension.id < time && variable.id < time) {
    trail.record(new Altered(Math.max(suspension.id, variable.id), detach.bind(null, variable, suspension)));
  }
}

function extend(trail: Trail, variable: Var, watchers: Watcher[], watcher: Watcher): Watcher[] {
  const { length } = watchers;
  // Most variables have few watchers, and `push` would reserve room for 17.
  if (length === 1) return [watchers[0], watcher];
  if (length === 2) return [watchers[0], watchers[1], watcher];
  const kept = length >= FIRST_SWEEP && (length & (length - 1)) === 0 ? sweep(trail, variable, watchers) : watchers;
  kept.push(watcher);
  return kept;
}

const FIRST_SWEEP = 16;

/** Removal leaves a watcher behind. Drops those, if that pays for itself. */
function sweep(trail: Trail, variable: Var, watchers: Watcher[]): Watcher[] {
  const { time } = trail.choice;
  const kept: Watcher[] = [];
  const revivable: Watcher[] = [];
  let oldest = time;
  for (const watcher of watchers) {
    if (watcher.alive || watcher instanceof PendingApplication) kept.push(watcher);
    else if (watcher.id < time) {
      revivable.push(watcher);
      oldest = Math.min(oldest, watcher.id);
    }
  }
  if (2 * kept.length > watchers.length) return watchers;
  if (oldest < time && variable.id < time) {
    trail.record(new Altered(Math.max(oldest, variable.id), restore.bind(null, variable, revivable)));
  }
  return kept;
}

function restore(variable: Var, swept: readonly Watcher[]): void {
  variable.watchers = swept.concat(variable.watchers ?? []);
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

/** Watchers, each once, in SWI-Prolog's order: by declaration, then oldest first. Dead ones may be among them. */
function inOrder(watchers: readonly Suspension[]): readonly Suspension[] {
  let last: Suspension | null = null;
  for (const suspension of watchers) {
    if (!suspension.alive) continue;
    if (last !== null && precedes(last, suspension) >= 0) return [...new Set(watchers.filter(isAlive).sort(precedes))];
    last = suspension;
  }
  return last === null ? NOBODY : watchers;
}

const NOBODY: readonly Suspension[] = [];

function isAlive({ alive }: Watcher): boolean {
  return alive;
}

/** When more constraints than this would each wait on more variables than this, only those that survive waking do. */
const CROWD = 64;

/** Empties `bound`, and reactivates the constraints that waited on those variables before going on to `next`. */
export function wake(trail: Trail, bound: Var[], next: Frame): Frame {
  for (const variable of bound) {
    for (const watcher of variable.watchers ?? NOBODY) if (watcher instanceof PendingApplication) watcher.settle(trail);
  }
  // Mostly one variable is bound, and then its own list is the queue: nothing is added to that of a bound variable.
  const joined: Suspension[] | null = bound.length > 1 ? [] : null;
  let queue = joined ?? NOBODY;
  let after = next;
  for (const variable of bound) {
    const woken = inOrder(variable.watchers as Suspension[]);
    if (variable.id >= trail.choice.time) variable.watchers = null;
    if (woken.length === 0) continue;
    if (joined === null) queue = woken;
    else for (const suspension of woken) if (suspension.alive) joined.push(suspension);
    after = passOn(trail, woken, deref(variable), after);
  }
  while (bound.length > 0) bound.pop();
  return queue.length === 0 ? next : new Waking(trail, trail.cause, queue, 0, after);
}

/** Makes the watchers of a variable wait on those of its `value`. Gives what is to follow their waking. */
function passOn(trail: Trail, woken: readonly Suspension[], value: Term, next: Frame): Frame {
  const heirs = value instanceof Struct ? occurrences(trail, value) : null;
  const crowded = heirs !== null && heirs.length > CROWD && woken.filter(isAlive).length > CROWD;
  for (const suspension of woken) {
    if (!suspension.alive) continue;
    if (value instanceof Var) attach(trail, value, suspension);
    else if (heirs !== null && !crowded) for (const heir of heirs) attach(trail, heir, suspension);
    suspension.table.rekey(suspension);
  }
  return crowded ? new Bequest(trail, trail.cause, woken, heirs, next) : next;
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
    const survivors = woken.filter(isAlive);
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
    const first = nextAlive(queue, this.position);
    if (first === queue.length) return next;
    const second = nextAlive(queue, first + 1);
    // The last one is a tail call, unless there is a cause to restore after it.
    const rest = second === queue.length && cause === null ? next : new Waking(trail, cause, queue, second, next);
    return queue[first].table.reactivate(queue[first], rest);
  }
}

function nextAlive(queue: readonly Suspension[], from: number): number {
  let position = from;
  while (position < queue.length && !queue[position].alive) position++;
  return position;
}
