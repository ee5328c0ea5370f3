import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { SYSTEMS } from "../../index.ts";
import { folder, hmx } from "../support/cli.ts";

test("systems lists each bundled system with the first line of its rule file", async (t) => {
  const { stdout } = await hmx(["systems"]);
  t.deepEqual(
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => /^(\S+) +(.*)/.exec(line).slice(1)),
    [...SYSTEMS].map(([name, rules]) => [name, rules.split("\n")[0].slice("% ".length)]),
  );
});

for (const [name, stem] of [
  ["mine", "mine"],
  ["new dir/é.chr", "new dir/é"],
  ["dm", "dm"],
]) {
  test(`init ${name} writes a system that works`, async (t) => {
    const cwd = folder(t);
    t.like(await hmx(["init", name], { cwd }), { status: 0, stderr: "" });
    for (const args of [
      ["solve", "--system", `${stem}.chr`, `${stem}.hs`],
      ["test", `${stem}.jsonl`],
      ["check", "--strict", `${stem}.chr`],
    ]) {
      t.like(await hmx(args, { cwd }), { status: 0, stderr: "" }, args[0]);
    }
  });
}

test("init writes nothing if any of its files exists", async (t) => {
  const cwd = folder(t, { "a.jsonl": "precious" });
  symlinkSync("nowhere", join(cwd, "b.hs"));
  const refused = (name) => ({ status: 2, stderr: `hmx: ${name} already exists, so nothing was written\n` });
  t.like(await hmx(["init", "a"], { cwd }), refused("a.jsonl"));
  t.like(await hmx(["init", "b"], { cwd }), refused("b.hs"));
  for (const name of ["", "..", "dir/", "a.jsonl/c"]) {
    const { status, stderr } = await hmx(["init", name], { cwd });
    t.is(status, 2);
    t.regex(stderr, /^hmx: .*\n$/);
  }
  t.deepEqual([readdirSync(cwd), readFileSync(join(cwd, "a.jsonl"), "utf8")], [["a.jsonl", "b.hs"], "precious"]);
});

const line = (fields) => `${JSON.stringify({ id: "self", source: "f x = x x", ok: true, ...fields })}\n`;
const CORPORA = {
  "rank2.jsonl": line({ system: "rank2" }),
  "broken.jsonl": "\n{",
  "empty.jsonl": "\n",
  "lost.jsonl": line({ system: "lost.chr" }),
  "sub/near.jsonl": line({ system: "near.chr" }),
  "sub/near.chr": ":- extends(rank2).",
};

for (const [args, status, output] of [
  [["rank2.jsonl", "sub/near.jsonl"], 0, /^rank2.jsonl: 1 of 1 cases pass\nsub\/near.jsonl: 1 of 1 cases pass\n$/],
  [["rank2.jsonl", "--system", "dm"], 1, /^rank2.jsonl:1: self: expected no error.*\| f x = x x\n.*0 of 1 cases/s],
  [
    ["broken.jsonl", "rank2.jsonl"],
    2,
    /^rank2.jsonl: 1 of 1 cases pass\nbroken.jsonl:2:\d: error: this line is not JSON/,
  ],
  [["empty.jsonl"], 2, /^hmx: empty.jsonl is empty\n$/],
  [["lost.jsonl"], 2, /^hmx: lost.jsonl:1: cannot read lost.chr: no such file\n$/],
]) {
  test(`test ${args.join(" ")}`, async (t) => {
    const result = await hmx(["test", ...args], { cwd: folder(t, CORPORA) });
    t.is(result.status, status);
    t.regex(result.stdout + result.stderr, output);
  });
}
