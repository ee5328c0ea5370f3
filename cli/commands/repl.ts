import type { Command } from "commander";
import { positiveInteger } from "../observe.ts";
import type { ReplOptions } from "../repl/interpreter.ts";
import { repl } from "../repl/loop.ts";
import { withSolverOptions } from "../solving.ts";

export function addRepl(program: Command): void {
  const command = program
    .command("repl")
    .description("infer types interactively")
    .argument("[files...]", "programs to load first")
    .option("-s, --system <name|file.chr>", "the type system", "dm")
    .option("--max-steps <n>", "the firings and calls allowed for each definition", positiveInteger);
  withSolverOptions(command).action((files: string[], options: ReplOptions) => repl(files, options));
}
