import { FAIL, type Frame, type Procedure } from "../machine/frame.ts";
import type { Machine } from "../machine/machine.ts";
import { deref, Var } from "../terms/term.ts";

class Counting implements Frame {
  constructor(
    private readonly machine: Machine,
    private readonly variable: Var,
    private value: number,
    private readonly last: number,
    private readonly next: Frame,
  ) {}

  resume(): Frame {
    const { machine } = this;
    const value = this.value++;
    machine.step();
    if (value < this.last) machine.trail.push(this);
    return machine.unify(this.variable, value) ? machine.proceed(this.next) : FAIL;
  }
}

/** `between/3` drives most searches, so small ranges bypass the general protocol for built-ins. */
export function between(machine: Machine, general: Procedure): Procedure {
  return (next, depth, low, high, value) => {
    const [first, last, variable] = [deref(low), deref(high), deref(value)];
    const isSmall = typeof first === "number" && typeof last === "number" && first <= last && variable instanceof Var;
    return isSmall ? new Counting(machine, variable, first, last, next) : general(next, depth, low, high, value);
  };
}
