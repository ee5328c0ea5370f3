import { type Command, Option } from "commander";
import { infer, Phases, type Result, SOLVERS, type Source, type System } from "../../index.ts";
import { readRelative, readSource } from "../files.ts";
import { type ObserveOptions, printStatistics, runOptions, withObserveOptions } from "../observe.ts";
import { stdout } from "../output.ts";
import { isProblem, reportProblem } from "../report.ts";
import { printBindings, raiseStatusFor, reportErrors, unanswered } from "../results.ts";
import { UsageError } from "../status.ts";
import { openSystem } from "../systems.ts";

interface Options extends ObserveOptions {
  readonly system: string;
  readonly solver: string;
  readonly expression?: string;
  readonly rectypes?: boolean;
  readonly watch?: boolean;
}

export function addSolve(program: Command): void {
  const solvers = [...SOLVERS.keys()];
  const command = program
    .command("solve")
    .description("infer the types of programs")
    .argument("[files...]", "programs, or - for standard input")
    .option("-s, --system <name|file.chr>", "the type system", "dm")
    .addOption(new Option("--solver <name>", "the constraint solver").choices(solvers).default(solvers[0]))
    .option("-e, --expression <expr>", "type one expression, as `it`")
    .option("--rectypes", "allow types that contain themselves")
    .option("--json", "print one line of JSON for each program")
    .option("-w, --watch", "solve again whenever a program or a rule file changes");
  withObserveOptions(command, "the firings and calls allowed for each definition").action(start);
}

async function start(files: string[], options: Options): Promise<void> {
  if ((options.expression === undefined) === (files.length === 0)) {
    throw new UsageError("solve takes either files, - for standard input, or -e EXPR");
  }
  if (!options.watch) return solve(files, options);
  if (files.includes("-")) throw new UsageError("--watch cannot watch standard input");
  const { watch } = await import("../watch.ts");
  await watch(() => solve(files, options));
}

function solve(files: readonly string[], options: Options): void {
  const { expression, json } = options;
  const phases = options.stats ? new Phases() : undefined;
  const open = (): System => openSystem(options.system, runOptions(options));
  const system = phases?.time("load", open) ?? open();
  const solver = SOLVERS.get(options.solver);
  for (const file of expression === undefined ? files : ["<expression>"]) {
    try {
      const source = expression === undefined ? readSource(file) : { name: file, text: expression };
      const result = infer(source, {
        system,
        solver,
        phases,
        rectypes: options.rectypes,
        read: readRelative,
        expression: expression !== undefined,
      });
      result.errors.forEach(raiseStatusFor);
      if (json) stdout.line(JSON.stringify(result));
      else print(result, source, files.length > 1);
    } catch (error) {
      if (!isProblem(error)) throw error;
      reportProblem(error);
      if (json) stdout.line(JSON.stringify(unanswered(file, options, error)));
    }
  }
  if (phases) printStatistics(system.statistics, phases, options);
}

function print({ file, bindings, errors }: Result, source: Source, titled: boolean): void {
  if (titled) stdout.line(stdout.colours.dim(`-- ${file}`));
  printBindings(bindings, file);
  reportErrors(errors, source);
}
