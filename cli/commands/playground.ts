import { type Command, InvalidArgumentError, Option } from "commander";
import { serve, writeSite } from "../site.ts";

const DEFAULT_PORT = 8420;

export function addPlayground(program: Command): void {
  program
    .command("playground")
    .description("serve the playground to a browser on this machine")
    .option("-p, --port <n>", "the port, or 0 for any that is free", portNumber, DEFAULT_PORT)
    .addOption(new Option("--out <dir>", "write the page to a folder, for any static host").conflicts("port"))
    .action(async ({ port, out }: { port: number; out?: string }) => {
      if (out === undefined) await serve(port);
      else writeSite(out);
    });
}

function portNumber(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Expected a whole number from 0 to 65535.");
}
