import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import test from "ava";
import { BINARY, folder, ROOT, spawn } from "../support/cli.ts";

const built = (name) => readFileSync(join(BINARY, "..", name));

test("the runtime accepts the bytecode that the build cached", async (t) => {
  const url = (path) => JSON.stringify(pathToFileURL(path));
  const script = `import { Program } from ${url(join(ROOT, "scripts/binary/program.js"))};
    console.log(new Program(${url(BINARY)}).script.cachedDataRejected);`;
  t.is((await spawn(process.execPath, ["--input-type=module", "-e", script])).stdout, "false\n");
});

const rebuilt = () =>
  `${built("cli.js")}`.replace(/^\/\/ ./, "// x").replace('name: "it", span }', 'name: "at", span }');

const CASES = [
  ["no cache", () => ({}), "it"],
  ["a cache that is cut short", () => ({ "cli.cache": built("cli.cache").subarray(0, 5000) }), "it"],
  [
    "the cache of another program of the same length",
    () => ({ "cli.cache": built("cli.cache"), "cli.js": rebuilt() }),
    "at",
  ],
];

for (const [name, files, binding] of CASES) {
  test(`hmx runs with ${name}`, async (t) => {
    const cwd = folder(t, { "hmx.mjs": built("hmx.js"), "cli.js": built("cli.js"), ...files() });
    const { stdout } = await spawn(process.execPath, ["hmx.mjs", "solve", "-e", "\\x -> x"], { cwd });
    t.is(stdout, `${binding} :: a -> a\n`);
  });
}
