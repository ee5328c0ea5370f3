import { type Command, Option } from "commander";
import { SOLVERS } from "../../index.ts";
import { positiveInteger } from "../observe.ts";
import type { ReplOptions } from "../repl/interpreter.ts";

export function addRepl(program: Command): void {
  const solvers = [...SOLVERS.keys()];
  program
    .command("repl")
    .description("infer types interactively")
    .argument("[files...]", "programs to load first")
    .option("-s, --system <name|file.chr>", "the type system", "dm")
    .addOption(new Option("--solver <name>", "the constraint solver").choices(solvers).default(solvers[0]))
    .option("--max-steps <n>", "the firings and calls allowed for each definition", positiveInteger)
    .action(async (files: string[], options: ReplOptions): Promise<void> => {
      const { repl } = await import("../repl/loop.ts");
      await repl(files, options);
    });
}
