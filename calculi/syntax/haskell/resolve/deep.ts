import { each as eachOfOneType, type Recursion } from "../../../../engine/base.ts";

/** A recursion whose calls give results of several types: expressions, statements, declarations. */
export type Deep<T> = Recursion<unknown, T>;

/** `yield* descend(task)` is a call that uses no stack. A plain `yield* task` is cheaper, but must not recur. */
export function* descend<T>(task: Deep<T>): Deep<T> {
  return (yield task) as T;
}

export function each<T, U>(items: readonly T[], task: (item: T) => Deep<U>): Deep<U[]> {
  return eachOfOneType<T, unknown>(items, task) as Deep<U[]>;
}
