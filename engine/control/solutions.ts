import type { Builtin } from "../builtins/builtin.ts";
import { FAIL, type Frame, type Procedure } from "../machine/frame.ts";
import type { Machine } from "../machine/machine.ts";
import { deref } from "../terms/term.ts";

/** Tries the candidates in turn. It looks one ahead, so that the last leaves no choice point. */
export function eachOf<T>(machine: Machine, candidates: Iterable<T>, attempt: (candidate: T) => Frame): Frame {
  const iterator = candidates[Symbol.iterator]();
  let ahead = iterator.next();
  const retry: Frame = {
    resume(): Frame {
      if (ahead.done) return FAIL;
      machine.step();
      const { value } = ahead;
      ahead = iterator.next();
      if (!ahead.done) machine.trail.push(retry);
      return attempt(value);
    },
  };
  return retry;
}

export function asProcedure(machine: Machine, builtin: Builtin): Procedure {
  if (builtin.kind !== "nondet") {
    return (next, _, ...args) => (builtin.run(machine, ...args.map(deref)) ? machine.proceed(next) : FAIL);
  }
  return (next, _, ...args) =>
    eachOf(machine, builtin.run(machine, ...args.map(deref)), (values) => {
      for (let i = 0; i < args.length; i++) if (!machine.unify(args[i], values[i])) return FAIL;
      return machine.proceed(next);
    });
}
