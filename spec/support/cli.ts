import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BINARY = join(ROOT, "dist/hmx.js");

/** Runs a command to its end. */
export function spawn(file, args, { cwd = ROOT, input = "", env = {} } = {}) {
  const options = {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
    maxBuffer: 1 << 28,
  };
  return new Promise((resolve) => {
    const child = execFile(file, args, options, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin.on("error", () => {}).end(input);
  });
}

/** Runs the built binary. `node` holds options for the runtime. */
export function hmx(args, { node = [], ...options } = {}) {
  return spawn(process.execPath, [...node, BINARY, ...args], options);
}

/** A folder that holds `files`, and lasts as long as the test. */
export function folder(t, files = {}) {
  const path = mkdtempSync(join(tmpdir(), "hmx-"));
  t.teardown(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) write(path, name, content);
  return path;
}

export function write(path, name, content) {
  mkdirSync(dirname(join(path, name)), { recursive: true });
  writeFileSync(join(path, name), content);
}
