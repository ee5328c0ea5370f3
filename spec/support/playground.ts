import { spawn } from "node:child_process";
import { once } from "node:events";
import { BINARY } from "./cli.ts";

/** Starts `hmx playground` on a free port. */
export async function startPlayground() {
  const child = spawn(process.execPath, [BINARY, "playground", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(child.stdout, "data");
  return { url: new URL(/http:\S+/.exec(line)[0]), stop: () => child.kill() };
}
