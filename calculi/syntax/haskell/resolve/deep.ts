/** A recursive computation whose calls wait on the heap, so that nesting cannot overflow the stack. */
export type Deep<T> = Generator<Deep<unknown>, T, unknown>;

/** `yield* descend(task)` is a call that uses no stack. A plain `yield* task` is cheaper, but must not recur. */
export function* descend<T>(task: Deep<T>): Deep<T> {
  return (yield task) as T;
}

export function* each<T, U>(items: readonly T[], task: (item: T) => Deep<U>): Deep<U[]> {
  const results: U[] = [];
  for (const item of items) results.push((yield task(item)) as U);
  return results;
}

export function complete<T>(task: Deep<T>): T {
  const waiting: Deep<unknown>[] = [task];
  let result: unknown;
  while (waiting.length > 0) {
    const step = waiting[waiting.length - 1].next(result);
    if (step.done) {
      waiting.pop();
      result = step.value;
    } else waiting.push(step.value);
  }
  return result as T;
}
