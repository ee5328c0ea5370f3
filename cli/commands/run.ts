import type { Command } from "commander";
import { Phases, run } from "../../index.ts";
import { readSource } from "../files.ts";
import { type ObserveOptions, printStatistics, runOptions, withObserveOptions } from "../observe.ts";
import { stdout } from "../output.ts";
import { raiseStatus, Status } from "../status.ts";
import { tuneForRules } from "../tuning.ts";

interface Options extends ObserveOptions {
  readonly goal: string;
  readonly quiet?: boolean;
}

export function addRun(program: Command): void {
  const command = program
    .command("run")
    .description("run a goal on a CHR program")
    .argument("<file>", "a CHR program, as for SWI-Prolog")
    .requiredOption("-g, --goal <goal>", "the goal to run")
    .option("-q, --quiet", "print only what the program writes");
  withObserveOptions(command, "stop after so many firings and calls").action(runGoal);
}

function runGoal(file: string, options: Options): void {
  tuneForRules();
  const phases = new Phases();
  const answer = run(readSource(file), options.goal, { ...runOptions(options), write: stdout.write, phases });
  raiseStatus(answer.halted ?? (answer.succeeded ? Status.ok : Status.rejected));
  if (!options.quiet && answer.halted === undefined) {
    const lines = [...answer.bindings().map(({ name, value }) => `${name} = ${value}`), ...answer.store()];
    stdout.line(`${lines.join(",\n") || answer.succeeded}.`);
  }
  if (options.stats) printStatistics(answer.statistics, phases, options);
}
