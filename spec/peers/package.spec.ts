// Installing needs the registry, so this runs with the peer checks.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import test from "ava";
import { folder, ROOT, spawn } from "../support/cli.ts";
import { checkFirstCommand } from "../support/readme.ts";

const CLIENT = `
import { infer, loadSystem, type Result } from "hmx";
const result: Result = infer({ name: "a.hs", text: "f r = r.l" }, { system: loadSystem("records") });
export const type: string = result.bindings[0].type;
`;

async function succeed(t, cwd, file, ...args) {
  const { status, stdout, stderr } = await spawn(file, args, { cwd });
  t.is(status, 0, `${file} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** A repository with the sources alone, so that packing and installing have to build. */
async function repository(t) {
  const path = folder(t);
  for (const name of readdirSync(ROOT).filter((name) => !["node_modules", "dist", ".git"].includes(name))) {
    cpSync(join(ROOT, name), join(path, name), { recursive: true });
  }
  await succeed(
    t,
    path,
    "sh",
    "-c",
    "git init -q && git add . && git -c user.name=hmx -c user.email=hmx@localhost commit -qm hmx",
  );
  return path;
}

test("the README's first command works on a fresh clone", async (t) =>
  checkFirstCommand(t, { cwd: await repository(t), env: { npm_config_prefer_offline: "true" } }));

const sources = {
  "npm pack": async (t, path) => {
    await succeed(t, path, "npm", "ci", "--prefer-offline", "--ignore-scripts");
    return join(path, (await succeed(t, path, "npm", "pack", "--silent")).trim());
  },
  "a git URL": async (_, path) => `git+${pathToFileURL(path)}`,
};

for (const [name, source] of Object.entries(sources)) {
  test(`installed from ${name}, the binary, the module and its types work`, async (t) => {
    const cwd = folder(t, { "package.json": '{"type": "module"}', "client.ts": CLIENT });
    await succeed(t, cwd, "npm", "install", "--prefer-offline", await source(t, await repository(t)));
    const expected = "(a :: <l : b>) => a -> b";
    t.is(
      await succeed(t, cwd, "node_modules/.bin/hmx", "solve", "--system", "records", "-e", "\\r -> r.l"),
      `it :: ${expected}\n`,
    );
    const compare = ["compare", "--solvers", "greedy", "--size", "1", "--timed", "1"];
    t.regex(await succeed(t, cwd, "node_modules/.bin/hmx", ...compare), /timed on/);
    await succeed(t, cwd, join(ROOT, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "client.ts");
    t.is(
      await succeed(t, cwd, "node", "-e", 'import("./client.js").then(({ type }) => console.log(type))'),
      `${expected}\n`,
    );
  });
}
