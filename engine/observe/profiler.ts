import type { Frame } from "../machine/frame.ts";
import type { BareRule } from "../program/rule.ts";

export interface RuleStatistics {
  readonly rule: string;
  /** How often an active constraint tried one of its heads. */
  tries: number;
  firings: number;
  /** In matching, the guard and the body, less the rules that the body set off. */
  milliseconds: number;
}

export class Profiler {
  private readonly byRule: Map<BareRule, RuleStatistics> = new Map();
  private current: RuleStatistics | null = null;
  private since = 0;

  constructor(rules: readonly BareRule[]) {
    for (const rule of rules) this.entryOf(rule);
  }

  /** In the order of the rules, since the engine was made. */
  get statistics(): RuleStatistics[] {
    return Array.from(this.byRule.values(), (entry) => ({ ...entry }));
  }

  attempt(rule: BareRule): void {
    const entry = this.entryOf(rule);
    entry.tries++;
    this.switchTo(entry);
  }

  fire(rule: BareRule): void {
    const entry = this.entryOf(rule);
    entry.firings++;
    this.switchTo(entry);
  }

  /** A frame that gives the clock back to the present rule before `next`. A tail call needs no second one. */
  returning(next: Frame): Frame {
    return next instanceof Return ? next : new Return(this.switchTo.bind(this, this.current), next);
  }

  stop(): void {
    this.switchTo(null);
  }

  /** A rule that the host has added is listed once it has been tried. */
  private entryOf(rule: BareRule): RuleStatistics {
    let entry = this.byRule.get(rule);
    if (entry === undefined) {
      entry = { rule: rule.name, tries: 0, firings: 0, milliseconds: 0 };
      this.byRule.set(rule, entry);
    }
    return entry;
  }

  private switchTo(entry: RuleStatistics | null): void {
    if (entry === this.current) return;
    const now = performance.now();
    if (this.current) this.current.milliseconds += now - this.since;
    this.current = entry;
    this.since = now;
  }
}

class Return implements Frame {
  constructor(
    private readonly action: () => void,
    private readonly next: Frame,
  ) {}

  resume(): Frame {
    this.action();
    return this.next;
  }
}
