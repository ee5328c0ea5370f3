import type { Term } from "../terms/term.ts";

/**
 * A continuation. Code never waits for a callee on the JavaScript stack: it passes a frame, and returns the frame that
 * is to run next. So depth lives on the heap, and a choice point is only a frame kept for later.
 */
export interface Frame {
  resume(self: this): Frame;
}

/** Runs a goal, then continues with `next`. `depth` counts the JavaScript calls since the machine's loop. */
export type Procedure = (next: Frame, depth: number, ...args: Term[]) => Frame;

/** Calls nest directly up to this depth. Past it, code returns to the machine's loop and starts afresh. */
export const MAX_DEPTH = 100;

function sentinel(): Frame {
  return {
    resume(): never {
      throw new Error("a sentinel frame was resumed");
    },
  };
}

export const FAIL: Frame = sentinel();
export const DONE: Frame = sentinel();

export function later(procedure: Procedure, next: Frame, args: readonly Term[]): Frame {
  return { resume: () => procedure(next, 0, ...args) };
}
