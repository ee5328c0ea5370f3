import type { Command } from "commander";
import { elaborate } from "../../index.ts";
import { readRelative, readSource } from "../files.ts";
import { stdout } from "../output.ts";
import { raiseStatusFor, reportErrors } from "../results.ts";
import { type SolverOptions, solverOf, withSolverOptions } from "../solving.ts";
import { UsageError } from "../status.ts";
import { openSystem } from "../systems.ts";

interface Options extends SolverOptions {
  readonly system: string;
  readonly expression?: string;
  readonly rectypes?: boolean;
  readonly json?: boolean;
}

export function addElaborate(program: Command): void {
  const command = program
    .command("elaborate")
    .description("translate a program to System F")
    .argument("[file]", "a program, or - for standard input")
    .option("-s, --system <name|file.chr>", "dm, or a rule file that adds primitives to it", "dm")
    .option("-e, --expression <expr>", "translate one expression, as `it`")
    .option("--rectypes", "allow types that contain themselves")
    .option("--json", "print one line of JSON");
  withSolverOptions(command).action(translate);
}

function translate(file: string | undefined, options: Options): void {
  const { expression, rectypes, json } = options;
  if ((expression === undefined) === (file === undefined)) {
    throw new UsageError("elaborate takes either a file, - for standard input, or -e EXPR");
  }
  const source = expression === undefined ? readSource(file as string) : { name: "<expression>", text: expression };
  const system = openSystem(options.system);
  const result = elaborate(source, {
    system,
    solver: solverOf(options, system),
    expression: expression !== undefined,
    rectypes,
    read: readRelative,
  });
  result.errors.forEach(raiseStatusFor);
  if (json) stdout.line(JSON.stringify(result));
  else if (result.program === null) reportErrors(result.errors, source);
  else stdout.write(result.program);
}
