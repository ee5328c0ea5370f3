// The command line: `cli.js`, one script that holds its dependencies; `cli.cache`, V8's bytecode for it, since a module
// can have none; and `hmx.js`, which starts it.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync } from "node:fs";
import { build } from "esbuild";
import { loader } from "../loader.js";
import { replaceFile } from "../replace.js";

/** Only `hmx compare` imports these, so no other command has to parse them. */
const external = ["benny", "cli-progress", "cli-table3", "tinypool"];

async function bundle(entry, options) {
  const shared = { bundle: true, format: "esm", target: "node20", platform: "node", logLevel: "warning", write: false };
  const { outputFiles } = await build({ ...shared, entryPoints: [entry], external, loader, ...options });
  return outputFiles[0].text;
}

/** A function of what a script lacks. `Program` calls it. */
function wrapped(code) {
  const imports = new RegExp(`\\bimport(?=\\("(?:node:[\\w/]+|${external.join("|")})"\\))`, "g");
  const script = `(function (require, importModule, importMetaUrl) {${code.replace(imports, "importModule")}\n})`;
  return `// ${createHash("sha256").update(script).digest("hex")}\n${script}`;
}

export async function buildBinary(folder) {
  const [program, launcher, worker] = await Promise.all([
    bundle("cli/main.ts", { format: "cjs", define: { "import.meta.url": "importMetaUrl" } }),
    bundle("scripts/binary/launcher.js"),
    bundle("cli/compare/worker.ts", {
      banner: { js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);' },
    }),
  ]);
  mkdirSync(folder, { recursive: true });
  replaceFile(`${folder}/cli.js`, wrapped(program.replace(/^#!.*/, "")));
  replaceFile(`${folder}/hmx.js`, launcher, 0o755);
  replaceFile(`${folder}/compare-worker.js`, worker);
  const { status } = spawnSync(process.execPath, ["scripts/binary/warm-up.js", folder], { stdio: "ignore" });
  if (status !== 0) console.warn("No bytecode was cached, so hmx will start more slowly.");
}
