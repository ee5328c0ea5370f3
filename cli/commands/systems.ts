import type { Command } from "commander";
import { SYSTEMS } from "../../index.ts";
import { stdout } from "../output.ts";

export function addSystems(program: Command): void {
  program
    .command("systems")
    .description("list the bundled type systems")
    .action(() => {
      const width = Math.max(...[...SYSTEMS.keys()].map(({ length }) => length));
      for (const [name, rules] of SYSTEMS) {
        const [, firstComment = ""] = /^%+ *(.*)/.exec(rules) ?? [];
        stdout.line(`${stdout.colours.bold(name.padEnd(width))}  ${firstComment}`);
      }
    });
}
