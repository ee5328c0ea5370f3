import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { build } from "esbuild";
import { buildBinary } from "./binary/build.js";
import { loader } from "./loader.js";
import { buildPlayground } from "./playground.js";

const shared = { bundle: true, format: "esm", target: "node20", loader, logLevel: "warning" };

const playground = buildPlayground();
await build({ ...shared, entryPoints: ["index.ts"], outfile: "dist/index.js", packages: "external" });
await buildBinary("dist");
await playground;
if (process.argv.includes("--types")) {
  rmSync("dist/types", { recursive: true, force: true });
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
}
