// Imports run one way: engine ← solvers ← calculi ← index.ts ← cli, playground.
// A part is reached only through its entries.
import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { join, posix } from "node:path";
import test from "ava";
import { ROOT } from "./support/cli.ts";

const ENGINE = ["engine/index.ts", "engine/base.ts"];
const SOLVERS = ["solvers/index.ts", "solvers/elaboration/index.ts"];

/** What each part may import from outside itself. */
const MAY_IMPORT = {
  engine: [],
  solvers: ENGINE,
  calculi: [...ENGINE, ...SOLVERS, "rules/"],
  "index.ts": [...ENGINE, ...SOLVERS, "calculi/index.ts", "calculi/comparison/index.ts"],
  cli: ["index.ts", "package.json", "node:"],
  playground: ["index.ts"],
};

const IMPORT = /^(?:import|export)\b[^;"]*?\bfrom "([^"]+)"|^import "([^"]+)"|\bimport\("([^"]+)"\)/gm;

function violations(file, text) {
  const [part] = file.split("/");
  return [...text.matchAll(IMPORT)].flatMap(([, ...found]) => {
    const name = found.find(Boolean);
    const isNode = name.startsWith("node:") || builtinModules.includes(name);
    if (!isNode && !name.startsWith(".")) return [];
    const target = isNode ? "node:" : posix.join(posix.dirname(file), name);
    return [`${part}/`, ...MAY_IMPORT[part]].some((allowed) => target.startsWith(allowed))
      ? []
      : [`${file} imports ${name}`];
  });
}

function sources(part) {
  if (part.endsWith(".ts")) return [part];
  const names = readdirSync(join(ROOT, part), { recursive: true });
  return names.filter((name) => name.endsWith(".ts")).map((name) => `${part}/${name.replaceAll("\\", "/")}`);
}

for (const part of Object.keys(MAY_IMPORT)) {
  test(`${part} imports only what lies below it`, (t) => {
    t.deepEqual(
      sources(part).flatMap((file) => violations(file, readFileSync(join(ROOT, file), "utf8"))),
      [],
    );
  });
}

for (const [file, text, count] of [
  ["engine/a/b.ts", 'import { x } from "../../solvers/index.ts";', 1],
  ["solvers/a.ts", 'export type {\n  X,\n} from "../calculi/index.ts";', 1],
  ["calculi/a.ts", 'const fs = await import("node:fs");', 1],
  ["solvers/b.ts", 'import { x } from "../engine/terms/term.ts";', 1],
  ["calculi/b.ts", 'import { x } from "../solvers/run.ts";\nimport { y } from "../engine/recursion.ts";', 2],
  ["cli/a.ts", 'import "../engine/index.ts";', 1],
  ["calculi/a/b.ts", 'import { x } from "../../engine/index.ts";\nimport moo from "moo";', 0],
]) {
  test(`the check finds ${count} in ${file}`, (t) => t.is(violations(file, text).length, count));
}

test("rules/ holds no code", (t) => {
  t.deepEqual(sources("rules"), []);
});
