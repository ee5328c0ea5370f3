import { pulse } from "./pulse.ts";

/** A recursive function, written as a generator: it yields each recursive call, and gets that call's result back. */
export interface Recursion<T, Result = T> extends Generator<Recursion<T>, Result, T> {}

/** Runs a recursion with its depth on the heap. */
export function evaluate<T, Result>(call: Recursion<T, Result>): Result {
  const callers: Recursion<T, unknown>[] = [];
  let current: Recursion<T, unknown> = call;
  let result: unknown;
  for (;;) {
    const step: IteratorResult<Recursion<T>, unknown> = current.next(result as T);
    if (step.done) {
      const caller = callers.pop();
      if (caller === undefined) return step.value as Result;
      current = caller;
      result = step.value;
    } else {
      pulse();
      callers.push(current);
      current = step.value;
    }
  }
}

/** `items.map(call)`, inside a recursion. */
export function* each<Item, T>(
  items: readonly Item[],
  call: (item: Item, index: number) => Recursion<T>,
): Recursion<T, T[]> {
  const results = new Array<T>(items.length);
  for (let i = 0; i < items.length; i++) results[i] = yield call(items[i], i);
  return results;
}
