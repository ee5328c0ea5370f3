// Makes a fresh clone ready to run: installs the dependencies if the lock file is newer, then builds.
import { execSync } from "node:child_process";
import { statSync } from "node:fs";

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed("node_modules/.package-lock.json") < changed("package-lock.json")) {
  execSync("npm ci --ignore-scripts --include=dev", { stdio: ["ignore", process.stderr, process.stderr] });
}
await import("./build.js");
