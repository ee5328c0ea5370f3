import { LimitError, type Place } from "../text/source.ts";

/** A rule or a predicate, as the step count sees it. */
export interface Worker {
  readonly name: string;
  readonly place: Place;
}

/** Steps between two looks at the limits. */
const RATION = 1 << 15;
/** The last steps before the limit are watched one by one, to name what is looping. */
const WATCHED = 1000;

/** Counts steps: rule firings, calls of clauses and retries. Running code only decrements `fuel`. */
export class Meter {
  fuel: number = 0;
  private left: number;
  private readonly recent = new Map<Worker, number>();

  constructor(
    private readonly limit: number,
    private readonly poll: () => void,
  ) {
    this.left = limit;
  }

  /** Called by the step that finds no fuel. */
  refuel(worker: Worker | null): void {
    if (this.left <= 0) throw this.exhausted();
    if (this.left <= WATCHED && worker !== null) this.recent.set(worker, (this.recent.get(worker) ?? 0) + 1);
    const granted = Math.max(1, Math.min(RATION, this.left - WATCHED));
    this.left -= granted;
    this.fuel = granted - 1;
    if (granted > 1) this.poll();
  }

  reset(): void {
    this.fuel = 0;
    this.left = this.limit;
    this.recent.clear();
  }

  private exhausted(): LimitError {
    const busiest = [...this.recent].sort(([, a], [, b]) => b - a).map(([worker]) => worker);
    const names = [...new Set(busiest.map(({ name }) => name))].slice(0, 8).join(", ");
    const looping = names === "" ? "" : `; still running: ${names}`;
    return new LimitError(`stopped after ${this.limit} steps${looping}`, busiest[0]?.place);
  }
}
