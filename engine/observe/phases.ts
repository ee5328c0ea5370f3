/** Adds up the time of named phases. A phase inside another counts for the inner one alone. */
export class Phases {
  /** In the order in which the phases first began. */
  readonly milliseconds: Map<string, number> = new Map();
  private inner = 0;

  time<T>(name: string, action: () => T): T {
    const before = this.inner;
    const start = performance.now();
    this.inner = 0;
    this.add(name, 0);
    try {
      return action();
    } finally {
      const elapsed = performance.now() - start;
      this.add(name, elapsed - this.inner);
      this.inner = before + elapsed;
    }
  }

  private add(name: string, milliseconds: number): void {
    this.milliseconds.set(name, (this.milliseconds.get(name) ?? 0) + milliseconds);
  }
}
