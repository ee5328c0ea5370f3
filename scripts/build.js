import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { loader } from "./loader.js";
import { buildPlayground } from "./playground.js";

const shared = { bundle: true, format: "esm", target: "node20", loader, logLevel: "warning" };

const playground = buildPlayground();
await build({ ...shared, entryPoints: ["index.ts"], outfile: "dist/index.js", packages: "external" });
// The binary holds its dependencies: one file starts faster than a tree of modules.
await build({
  ...shared,
  entryPoints: { hmx: "cli/main.ts", "compare-worker": "cli/compare/worker.ts" },
  outdir: "dist",
  // Only `hmx compare` imports these, so no other command has to parse them.
  external: ["benny", "cli-progress", "cli-table3", "tinypool"],
  platform: "node",
  banner: { js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);' },
});
chmodSync("dist/hmx.js", 0o755);
await playground;
if (process.argv.includes("--types")) {
  rmSync("dist/types", { recursive: true, force: true });
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
}
