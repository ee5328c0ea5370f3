import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, spawn } from "./cli.ts";

/** Runs the README's first command, and holds it to what the README says that it prints. */
export async function checkFirstCommand(t, options) {
  const readme = readFileSync(join(ROOT, "README.md"), "utf8");
  const [, command, printed] = /^```sh\n(.*)$[\s\S]*?prints\s`(.*?)`/m.exec(readme);
  const { status, stdout, stderr } = await spawn("sh", ["-c", command], options);
  t.deepEqual({ status, stdout }, { status: 0, stdout: `${printed}\n` }, stderr);
}
