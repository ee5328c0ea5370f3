import { LimitError, type Place } from "../text/source.ts";

/** A rule or a predicate, as the step count sees it. */
export interface Worker {
  readonly name: string;
  readonly place: Place;
}

export interface Limits {
  /** The rule firings, calls and retries that are allowed before a `LimitError`. */
  readonly maxSteps?: number;
  /** The time that one goal may take. It stops rules whose steps grow ever slower. */
  readonly maxSeconds?: number;
  /** Called every few milliseconds. It may throw to stop the run. */
  readonly poll?: () => void;
}

/** Steps between two looks at the limits. */
const RATION = 512;
/** The last steps before a limit are watched one by one, to name what is looping. */
const WATCHED = 200;
const POLL_MILLISECONDS = 10;
const MAX_NAMES = 8;

/** Counts steps. Running code only decrements `fuel`. */
export class Meter {
  fuel: number = 0;
  private left = 0;
  /** The fuel handed out since the last reset. */
  private issued = 0;
  private limit = "";
  /** When the present goal was first seen running. */
  private started: number | null = null;
  private polled = 0;
  private readonly recent = new Map<Worker, number>();

  constructor(
    private readonly limits: Limits,
    private readonly tidy: () => void,
  ) {
    this.reset();
  }

  /** Called by the step that finds no fuel. */
  refuel(worker: Worker | null): void {
    if (this.left <= 0) throw this.exhausted();
    if (this.left > WATCHED) this.look();
    else if (worker !== null) this.recent.set(worker, (this.recent.get(worker) ?? 0) + 1);
    const granted = Math.max(1, Math.min(RATION, this.left - WATCHED));
    this.left -= granted;
    this.issued += granted;
    this.fuel = granted - 1;
  }

  beginGoal(): void {
    this.started = null;
  }

  get spent(): number {
    return this.issued - this.fuel;
  }

  /** Allows the full number of steps again, or `most` if that is fewer. */
  reset(most: number = Number.POSITIVE_INFINITY): void {
    this.left = Math.min(most, this.limits.maxSteps ?? most);
    this.fuel = Math.max(0, Math.min(RATION, this.left - WATCHED));
    this.left -= this.fuel;
    this.issued = this.fuel;
    this.limit = "";
    if (this.recent.size > 0) this.recent.clear();
  }

  private look(): void {
    const { maxSeconds, poll } = this.limits;
    const now = Date.now();
    this.tidy();
    this.started ??= now;
    if (maxSeconds !== undefined && now - this.started > maxSeconds * 1000) {
      this.limit = `${maxSeconds} seconds`;
      this.left = WATCHED;
    }
    if (now - this.polled < POLL_MILLISECONDS) return;
    this.polled = now;
    poll?.();
  }

  private exhausted(): LimitError {
    const busiest = [...this.recent].sort(([, a], [, b]) => b - a).map(([worker]) => worker);
    const names = [...new Set(busiest.map(({ name }) => name))].slice(0, MAX_NAMES).join(", ");
    const looping = names === "" ? "" : `; still running: ${names}`;
    return new LimitError(
      `stopped after ${this.limit || `${this.limits.maxSteps} steps`}${looping}`,
      busiest[0]?.place,
    );
  }
}
