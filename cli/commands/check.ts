import type { Command } from "commander";
import { type CheckReport, check, type Finding, LimitError, type Place } from "../../index.ts";
import { count } from "../count.ts";
import { readRelative } from "../files.ts";
import { positiveInteger } from "../observe.ts";
import { stdout } from "../output.ts";
import { type Problem, report, reportThrown } from "../report.ts";
import { raiseStatus, Status } from "../status.ts";
import { findSystem } from "../systems.ts";

interface Options {
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly maxSteps?: number;
}

const VERDICTS: Record<CheckReport["confluence"], string> = {
  confluent: "confluent if the rules terminate",
  "not confluent": "not confluent",
  undecided: "confluence is undecided",
};

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("find mistakes in rule files, and test confluence")
    .argument("<files...>", "CHR programs, rule files or the names of bundled systems")
    .option("--strict", "fail on warnings and on what is undecided too")
    .option("--max-steps <n>", "the work allowed for each critical pair", positiveInteger)
    .option("--json", "print one line of JSON for each file")
    .action(checkFiles);
}

function checkFiles(files: string[], { json, strict, maxSteps }: Options): void {
  for (const file of files) {
    try {
      const result = check(findSystem(file), { read: readRelative, maxSteps });
      const status = statusOf(result.findings, strict ?? false);
      raiseStatus(status);
      const findings = result.findings.map(asJson);
      if (json) stdout.line(JSON.stringify({ file, ok: status === Status.ok, ...result, findings }));
      else print(file, result);
    } catch (error) {
      const problem = reportThrown(error, file);
      if (json) stdout.line(JSON.stringify(unchecked(file, problem)));
    }
  }
}

/** More steps cannot undo an error, so it comes before a limit. */
function statusOf(findings: readonly Finding[], strict: boolean): number {
  if (findings.some(({ severity }) => severity === "error")) return Status.rejected;
  if (findings.some(({ kind }) => kind === "limit")) return Status.limit;
  return strict && findings.length > 0 ? Status.rejected : Status.ok;
}

function print(file: string, { findings, confluence, rules, pairs }: CheckReport): void {
  for (const { severity, message, place } of findings) report(severity, message, place);
  const tally = ["error", "warning"].flatMap((wanted) => {
    const { length } = findings.filter(({ severity }) => severity === wanted);
    return length > 0 ? [count(length, wanted)] : [];
  });
  const counts = [count(rules, "rule"), count(pairs, "critical pair"), ...tally];
  stdout.line(`${file}: ${counts.join(", ")}; ${VERDICTS[confluence]}`);
}

function located({ source, span }: Place): object {
  return { file: source.name, span };
}

function asJson({ place, pair, ...rest }: Finding): object {
  const rules = pair?.rules.map(({ name, place }) => ({ name, ...located(place) }));
  return { ...rest, ...located(place), ...pair, rules };
}

function unchecked(file: string, problem: Problem): object {
  const kind = problem instanceof LimitError ? "limit" : "syntax";
  const where = "place" in problem && problem.place ? located(problem.place) : { file, span: [1, 1, 1, 1] };
  const findings = [{ kind, severity: "error", message: problem.message, ...where }];
  return { file, ok: false, findings, confluence: "undecided", rules: 0, pairs: 0 };
}
