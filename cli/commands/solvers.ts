import type { Command } from "commander";
import { CONSTRUCTS, chooseSolver, SOLVERS, WALKS } from "../../index.ts";
import { stdout } from "../output.ts";

const WIDTH = 100;

export function addSolvers(program: Command): void {
  program.command("solvers").description("list the solvers and the orderings").action(list);
}

function list(): void {
  const { bold } = stdout.colours;
  const width = Math.max(...[...SOLVERS.keys()].map(({ length }) => length));
  for (const [name, { summary }] of SOLVERS) stdout.line(`${bold(name.padEnd(width))}  ${summary}`);
  stdout.line(
    `\n${bold("--walk")} WALK, or CONSTRUCT=WALK, or several between commas. \`h\` gives Lee and Yi's algorithm H.`,
  );
  wrapped([...WALKS.keys(), "reversed-WALK", "or the pieces of a node in any order: c1:e1:c:c2:e2"]);
  stdout.line(`\n${bold("Constructs")}, also for --phases CONSTRUCT=N`);
  wrapped(CONSTRUCTS);
  stdout.line(`\n${bold("Heuristics")} of switching and typegraph, for --without`);
  wrapped([...(chooseSolver({}).heuristics ?? [])]);
}

function wrapped(items: readonly string[]): void {
  const lines = [" "];
  for (const [i, item] of items.entries()) {
    if (lines[lines.length - 1].length + item.length + 2 > WIDTH) lines.push(" ");
    lines[lines.length - 1] += ` ${item}${i + 1 < items.length ? "," : ""}`;
  }
  for (const line of lines) stdout.line(line);
}
