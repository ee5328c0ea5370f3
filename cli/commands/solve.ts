import { resolve } from "node:path";
import { type Command, Option } from "commander";
import { infer, Phases, type Result, type Source, SYSTEMS, type System, translatedRules } from "../../index.ts";
import { readRelative, readSource } from "../files.ts";
import { type ObserveOptions, printStatistics, runOptions, withObserveOptions } from "../observe.ts";
import { stdout } from "../output.ts";
import { reportThrown } from "../report.ts";
import { printBindings, raiseStatusFor, reportErrors, unanswered } from "../results.ts";
import { type SolverOptions, solverOf, withSolverOptions } from "../solving.ts";
import { UsageError } from "../status.ts";
import { openSystem } from "../systems.ts";
import { tuneForProgram } from "../tuning.ts";
import { watch } from "../watch.ts";

interface Options extends ObserveOptions, SolverOptions {
  readonly system: string;
  readonly expression?: string;
  readonly directives?: readonly string[];
  readonly rectypes?: boolean;
  readonly rules?: boolean;
  readonly explain?: boolean;
  readonly watch?: boolean;
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("infer the types of programs")
    .argument("[files...]", "programs, or - for standard input")
    .option("-s, --system <name|file.chr>", "the type system", "dm")
    .option("-e, --expression <expr>", "type one expression, as `it`")
    .option(
      "--directives <file.type>",
      "type inference directives, besides each X.type beside an X.hs; may be repeated",
      (file: string, files: readonly string[] = []) => [...files, file],
    )
    .option("--rectypes", "allow types that contain themselves")
    .addOption(
      new Option("--rules", "print the rules that classes and instances become, not the types").conflicts("json"),
    )
    .option("--explain", "show a minimal conflicting slice of the source with each type error")
    .option("--json", "print one line of JSON for each program")
    .option("-w, --watch", "solve again whenever a program or a rule file changes");
  withObserveOptions(withSolverOptions(command), "the firings and calls allowed for each definition").action(start);
}

async function start(files: string[], options: Options): Promise<void> {
  if ((options.expression === undefined) === (files.length === 0)) {
    throw new UsageError("solve takes either files, - for standard input, or -e EXPR");
  }
  if (!options.watch) return solve(files, options);
  if (files.includes("-")) throw new UsageError("--watch cannot watch standard input");
  await watch(() => solve(files, options));
}

function solve(files: readonly string[], options: Options): void {
  const { expression, json } = options;
  const phases = options.stats ? new Phases() : undefined;
  const open = (): System => openSystem(options.system, runOptions(options));
  const system = phases?.time("load", open) ?? open();
  if (options.rules && system.classes === null) {
    throw new UsageError(`--rules needs a system with classes, such as \`classes\`; \`${options.system}\` has none`);
  }
  const chosen = solverOf(options, system);
  // A solver with heuristics gets slices, and with none of them on it blames what it would have blamed.
  const solver = chosen && options.explain ? { heuristics: new Set<string>(), ...chosen } : chosen;
  const directives = options.directives?.map(readSource);
  for (const file of expression === undefined ? files : ["<expression>"]) {
    try {
      const source = expression === undefined ? readSource(file) : { name: file, text: expression };
      tuneForProgram(source.text);
      const result = infer(source, {
        system,
        solver,
        phases,
        directives,
        rectypes: options.rectypes,
        read: readRelative,
        expression: expression !== undefined,
      });
      result.errors.forEach(raiseStatusFor);
      if (json) stdout.line(JSON.stringify(result));
      else if (options.rules) printRules(result, source, system);
      else print(result, source, files.length > 1, options.explain);
    } catch (error) {
      const problem = reportThrown(error, file);
      if (json) stdout.line(JSON.stringify(unanswered(file, options, problem)));
    }
  }
  if (phases) printStatistics(system.statistics, phases, options);
}

/** A rule file is named by its whole path, so that the output can be saved anywhere. */
function printRules({ errors }: Result, source: Source, system: System): void {
  stdout.line(translatedRules(system, SYSTEMS.has(system.name) ? system.name : resolve(system.name)));
  reportErrors(errors, source);
}

function print({ file, bindings, errors }: Result, source: Source, titled: boolean, explain?: boolean): void {
  if (titled) stdout.line(stdout.colours.dim(`-- ${file}`));
  printBindings(bindings, file);
  reportErrors(errors, source, explain);
}
