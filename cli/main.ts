#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { onPulse } from "../index.ts";
import manifest from "../package.json" with { type: "json" };
import { addCheck } from "./commands/check.ts";
import { addCompare } from "./commands/compare.ts";
import { addConstraints } from "./commands/constraints.ts";
import { addElaborate } from "./commands/elaborate.ts";
import { addFuzz } from "./commands/fuzz.ts";
import { addInit } from "./commands/init.ts";
import { addPlayground } from "./commands/playground.ts";
import { addRepl } from "./commands/repl.ts";
import { addRun } from "./commands/run.ts";
import { addSolve } from "./commands/solve.ts";
import { addSolvers } from "./commands/solvers.ts";
import { addSystems } from "./commands/systems.ts";
import { addTest } from "./commands/test.ts";
import { checkMemory } from "./memory.ts";
import { stderr, stdout } from "./output.ts";
import { reportThrown } from "./report.ts";
import { raiseStatus, Status } from "./status.ts";

/** Commander puts a suggestion on a line of its own. */
function oneLine(complaint: string): string {
  return complaint.trim().replace("\n(Did", " (did");
}

onPulse(checkMemory);
process.on("uncaughtException", (error: unknown) => {
  reportThrown(error);
  process.exit();
});

const program = new Command("hmx")
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({
    writeOut: stdout.write,
    writeErr: stderr.write,
    outputError: (text) => stderr.line(oneLine(text)),
  })
  .exitOverride();
for (const add of [
  addSolve,
  addRun,
  addCheck,
  addSystems,
  addSolvers,
  addInit,
  addTest,
  addCompare,
  addFuzz,
  addRepl,
  addConstraints,
  addElaborate,
  addPlayground,
])
  add(program);

program
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError) raiseStatus(error.exitCode === 0 ? Status.ok : Status.badInput);
    else reportThrown(error);
  })
  .finally(() => {
    stdout.flush();
    stderr.flush();
  });
