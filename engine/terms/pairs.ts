import type { Struct, Term } from "./term.ts";

/** Small terms, the usual case, are walked as trees, with no table. */
const TREE_STEPS = 200;

/**
 * The work list of a walk over two terms in step, as unification and comparison make. Once the walk proves long, it
 * merges the structures that it has met (Huet's algorithm), so shared and cyclic terms cost their size as graphs.
 */
export class Pairs {
  private readonly stack: Term[] = [];
  private steps = 0;
  private merged: Map<Struct, Struct> | null = null;

  /** Queues the arguments of two structures with one functor, so that `pop` gives left, right, left, right… */
  descend(left: Struct, right: Struct): void {
    if (++this.steps > TREE_STEPS && !this.merge(left, right)) return;
    for (let i = left.args.length - 1; i >= 0; i--) this.stack.push(right.args[i], left.args[i]);
  }

  get empty(): boolean {
    return this.stack.length === 0;
  }

  pop(): Term {
    return this.stack.pop() as Term;
  }

  clear(): void {
    while (this.stack.length > 0) this.stack.pop();
    this.steps = 0;
    this.merged = null;
  }

  private merge(left: Struct, right: Struct): boolean {
    this.merged ??= new Map();
    const a = representative(this.merged, left);
    const b = representative(this.merged, right);
    if (a !== b) this.merged.set(a, b);
    return a !== b;
  }
}

function representative(merged: Map<Struct, Struct>, member: Struct): Struct {
  let at = member;
  for (let parent = merged.get(at); parent !== undefined; parent = merged.get(at)) {
    const next = merged.get(parent) ?? parent;
    merged.set(at, next);
    at = next;
  }
  return at;
}
