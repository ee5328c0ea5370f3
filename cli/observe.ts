// The options that `run` and `solve` share, and what they print on standard error.
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Phases, RuleStatistics, RunOptions, TracedConstraint, TraceStep } from "../index.ts";
import { checkMemory } from "./memory.ts";
import { stderr, stdout } from "./output.ts";

export interface ObserveOptions {
  readonly trace?: boolean;
  readonly traceFormat?: "text" | "json";
  readonly stats?: boolean;
  readonly maxSteps?: number;
  readonly json?: boolean;
}

export function positiveInteger(text: string): number {
  const value = Number(text.replaceAll("_", ""));
  if (!Number.isSafeInteger(value) || value < 1) throw new InvalidArgumentError("Expected a whole number above 0.");
  return value;
}

export function withObserveOptions(command: Command, steps: string): Command {
  return command
    .option("--trace", "show each transition of the rules")
    .addOption(new Option("--trace-format <format>", "trace as text or as JSON lines").choices(["text", "json"]))
    .option("--stats", "show the firings and time of each rule, and the time of each phase")
    .option("--max-steps <n>", steps, positiveInteger);
}

export function runOptions({ trace, traceFormat, stats, maxSteps, json }: ObserveOptions): RunOptions {
  const format = (traceFormat ?? (json ? "json" : "text")) === "json" ? JSON.stringify : formatStep;
  return {
    writeError: stderr.write,
    trace: trace || traceFormat ? (step) => stderr.line(format(step)) : undefined,
    statistics: stats,
    maxSteps,
    poll(): void {
      stdout.flush();
      stderr.flush();
      checkMemory();
    },
  };
}

const LABEL_WIDTH = 25;

function formatStep({ transition, rule, heads, goals, added, removed, failed, origin }: TraceStep): string {
  const { bold, dim, green, red } = stderr.colours;
  const gone = new Set(removed.map(({ id }) => id));
  const head = ({ id, text }: TracedConstraint): string => (gone.has(id) ? red(`- ${text}`) : text);
  const body = goals.join(" ∧ ");
  const changes = [...added.map(({ text }) => green(`+ ${text}`)), ...removed.map(head)].join("  ");
  const detail = rule
    ? `${heads.map(head).join(" ∧ ")} ${transition === "simplify" ? "⇔" : "⇒"} ${body}`
    : `${heads.map(head).join("")}${body}${changes}${failed ? red("  fails") : ""}`;
  const label = rule ? `${transition} ${rule.name}` : transition;
  return `↦ ${bold(label.padEnd(LABEL_WIDTH))} ${detail}${origin ? dim(`  @${origin[0]}:${origin[1]}`) : ""}`.trimEnd();
}

export function printStatistics(
  rules: readonly RuleStatistics[],
  { milliseconds }: Phases,
  { json }: ObserveOptions,
): void {
  if (json) {
    stderr.line(JSON.stringify({ rules, phases: Object.fromEntries(milliseconds) }));
    return;
  }
  const time = (value: number): string => value.toFixed(2);
  const ruleRows = rules.map((rule) => [rule.rule, `${rule.tries}`, `${rule.firings}`, time(rule.milliseconds)]);
  if (rules.length > 0) stderr.line(`${columns([["rule", "tries", "firings", "ms"], ...ruleRows])}\n`);
  stderr.line(columns([["phase", "ms"], ...[...milliseconds].map(([phase, value]) => [phase, time(value)])]));
}

/** Names on the left, figures on the right. */
function columns(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  return rows
    .map((row) => row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join("  "))
    .join("\n");
}
