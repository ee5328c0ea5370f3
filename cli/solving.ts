// The flags that choose a solver and an ordering.
import { type Command, Option } from "commander";
import { chooseSolver, SOLVERS, type Solver, type SolverChoice, type System } from "../index.ts";
import { UsageError } from "./status.ts";

export type SolverOptions = SolverChoice;

const joined = (text: string, before?: string): string => (before === undefined ? text : `${before},${text}`);

export function withSolverOptions(command: Command): Command {
  const names = [...SOLVERS.keys()];
  const solver = new Option("--solver <name>", `the constraint solver (default: ${names[0]})`).choices(names);
  return command
    .addOption(solver)
    .option("--walk <[construct=]walk,…>", "the order of the constraints: see `hmx solvers`", joined)
    .option("--spreading", "equate a use of a parameter where it stands (the default)")
    .option("--no-spreading", "equate it at its binder")
    .option("--phases <construct=n,…>", "solve constructs before or after the others, which are in phase 5", joined)
    .option("--without <heuristic,…>", "turn off heuristics that choose what to blame: see `hmx solvers`", joined);
}

/** Undefined if no flag asks for one, which suits every system. */
export function solverOf(
  { solver, walk, spreading, phases, without }: SolverOptions,
  system: System,
): Solver | undefined {
  const choice = { solver, walk, spreading, phases, without };
  if (Object.values(choice).every((value) => value === undefined)) return undefined;
  try {
    return chooseSolver(choice, system);
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}
