import type { Frame } from "../machine/frame.ts";
import type { Rule } from "../program/rule.ts";

export interface RuleStatistics {
  readonly rule: string;
  /** How often an active constraint tried one of its heads. */
  tries: number;
  firings: number;
  /** In matching, the guard and the body, less the rules that the body set off. */
  milliseconds: number;
}

export class Profiler {
  private readonly byRule: ReadonlyMap<Rule, RuleStatistics>;
  private current: RuleStatistics | null = null;
  private since = 0;

  constructor(rules: readonly Rule[]) {
    this.byRule = new Map(rules.map((rule) => [rule, { rule: rule.name, tries: 0, firings: 0, milliseconds: 0 }]));
  }

  /** In the order of the rules, since the engine was made. */
  get statistics(): RuleStatistics[] {
    return Array.from(this.byRule.values(), (entry) => ({ ...entry }));
  }

  attempt(rule: Rule): void {
    const entry = this.byRule.get(rule) as RuleStatistics;
    entry.tries++;
    this.switchTo(entry);
  }

  fire(rule: Rule): void {
    const entry = this.byRule.get(rule) as RuleStatistics;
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
