import { evaluate } from "../../engine/index.ts";
import type { Conflict } from "../conflict.ts";
import type { Solver, Theory } from "../solver.ts";
import { Generation, type Lazy } from "./co.ts";
import { findYoung } from "./regions.ts";

/** Builds the tree, has it solved, and then runs the continuations. A name that nothing binds throws `Unbound`. */
export function solve<T>(co: Lazy<T>, solver: Solver, theory: Theory): { value: T } | { conflict: Conflict } {
  const generation = new Generation();
  const whole = evaluate(generation.of(co));
  const [conflict] = solver.solve(whole.tree, theory);
  if (conflict) return { conflict };
  findYoung(generation.regions);
  for (const continuation of generation.continuations) continuation();
  return { value: whole.value };
}
