/** Names in scope. An inner binding hides an outer one until it is removed. */
export class Scope<T> {
  private readonly bound = new Map<string, T[]>();

  get(name: string): T | undefined {
    return this.bound.get(name)?.at(-1);
  }

  add(name: string, meaning: T): void {
    const hidden = this.bound.get(name);
    if (hidden) hidden.push(meaning);
    else this.bound.set(name, [meaning]);
  }

  remove(name: string): void {
    const meanings = this.bound.get(name);
    meanings?.pop();
    if (meanings?.length === 0) this.bound.delete(name);
  }

  /** Runs `body` with more names in scope. An exception leaves them there. */
  *within<Yielded, Result, Sent>(
    entries: readonly (readonly [string, T])[],
    body: Generator<Yielded, Result, Sent>,
  ): Generator<Yielded, Result, Sent> {
    for (const [name, meaning] of entries) this.add(name, meaning);
    const result = yield* body;
    for (const [name] of entries) this.remove(name);
    return result;
  }

  names(): Iterable<string> {
    return this.bound.keys();
  }
}
