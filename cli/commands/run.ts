import type { Command } from "commander";
import { run } from "../../index.ts";
import { readSource } from "../files.ts";
import { checkMemory } from "../memory.ts";
import { stdout } from "../output.ts";
import { raiseStatus, Status } from "../status.ts";

interface Options {
  readonly goal: string;
  readonly quiet?: boolean;
}

export function addRun(program: Command): void {
  program
    .command("run")
    .description("run a goal on a CHR program")
    .argument("<file>", "a CHR program, as for SWI-Prolog")
    .requiredOption("-g, --goal <goal>", "the goal to run")
    .option("-q, --quiet", "print only what the program writes")
    .action(runGoal);
}

function runGoal(file: string, { goal, quiet }: Options): void {
  const poll = (): void => {
    stdout.flush();
    checkMemory();
  };
  const answer = run(readSource(file), goal, { write: stdout.write, poll });
  raiseStatus(answer.halted ?? (answer.succeeded ? Status.ok : Status.rejected));
  if (quiet || answer.halted !== undefined) return;
  const lines = [...answer.bindings().map(({ name, value }) => `${name} = ${value}`), ...answer.store()];
  stdout.line(`${lines.join(",\n") || answer.succeeded}.`);
}
