import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { folder, hmx, ROOT } from "../support/cli.ts";

const FILES = {
  "good.hs": "f x = x\nx <+> y = y\n",
  "bad.hs": "ok = 1\nbad = if 1 then 2 else 3\n",
  "broken.hs": "f = (1\n",
  "binary.hs": Buffer.from([0x7f, 0x45, 0, 0, 1]),
  "sub/empty.hs": "",
  "systems/top.chr": ":- extends('./base/one.chr').\n:- extends('base/../base/one.chr').\n",
  "systems/base/one.chr": ':- extends(dm).\n:- primitive(one, "Int").\n',
  "loop.chr": ":- extends('./loop.chr').\n",
};
const GOOD = "f :: a -> a\n(<+>) :: a -> b -> b\n";

for (const [args, status, stdout, stderr] of [
  [["good.hs"], 0, GOOD, /^$/],
  [["-"], 0, "g :: Bool\n", /^$/],
  [["-e", "\\x -> x"], 0, "it :: a -> a\n", /^$/],
  [["--system", "systems/top.chr", "-e", "one"], 0, "it :: Int\n", /^$/],
  [["bad.hs"], 1, "ok :: Int\n", /^bad\.hs:2:10: type error: .*\n 2 \| bad = if 1 then 2 else 3\n {3}\| {10}\^\n/],
  [["broken.hs"], 2, "", /^broken\.hs:\d+:\d+: syntax error: .*expected/],
  [
    ["missing.hs", "bad.hs", "good.hs"],
    2,
    `-- bad.hs\nok :: Int\n-- good.hs\n${GOOD}`,
    /^hmx: cannot read missing\.hs: no such file\nbad\.hs:2/,
  ],
  [["sub"], 2, "", /^hmx: cannot read sub: it is a folder\n$/],
  [["binary.hs"], 2, "", /^hmx: cannot read binary\.hs: it is not a text file\n$/],
  [["--system", "nope", "good.hs"], 2, "", /^hmx: unknown system `nope`.*\n$/],
  [["--system", "./loop.chr", "good.hs"], 2, "", /loop\.chr:1:1: error: a system cannot extend itself/],
  [["--solver", "nope", "good.hs"], 2, "", /^error: .*'nope' is invalid.*\n$/],
  [["--nope", "good.hs"], 2, "", /^error: unknown option '--nope'/],
  [[], 2, "", /^hmx: solve takes either files/],
]) {
  test(`solve ${args.join(" ")}`, async (t) => {
    const result = await hmx(["solve", ...args], { cwd: folder(t, FILES), input: "g = True" });
    t.like(result, { status, stdout });
    t.regex(result.stderr, stderr);
  });
}

test("--json has a line for each file, in order", async (t) => {
  const args = ["solve", "--json", "--solver", "greedy", "good.hs", "missing.hs", "bad.hs"];
  const { status, stdout } = await hmx(args, { cwd: folder(t, FILES) });
  const [good, missing, bad] = stdout.trim().split("\n").map(JSON.parse);
  t.is(status, 2);
  const bindings = [
    { name: "f", type: "a -> a" },
    { name: "<+>", type: "a -> b -> b" },
  ];
  t.deepEqual(good, { file: "good.hs", system: "dm", solver: "greedy", ok: true, bindings, errors: [] });
  t.like(missing, { file: "missing.hs", ok: false });
  t.like(bad, { ok: false, errors: [{ kind: "type", span: [2, 10, 2, 11], candidates: [[2, 10, 2, 11]] }] });
});

const TEXT = "-- “café”\r\né = 'é'\r\nš = é";
for (const [name, bytes] of Object.entries({
  "a byte-order mark": Buffer.from(`\uFEFF${TEXT}`),
  "UTF-16LE": Buffer.from(`\uFEFF${TEXT}`, "utf16le"),
  "UTF-16BE without a mark": Buffer.from(TEXT, "utf16le").swap16(),
  "Windows-1252": Buffer.from(TEXT.replace("“", "\x93").replace("”", "\x94").replace("š", "\x9a"), "latin1"),
  "CR alone": Buffer.from(TEXT.replaceAll("\r\n", "\r")),
})) {
  test(`a file saved with ${name}`, async (t) => {
    const result = await hmx(["solve", "un café.hs"], { cwd: folder(t, { "un café.hs": bytes }) });
    t.deepEqual(result, { status: 0, stdout: "é :: Char\nš :: Char\n", stderr: "" });
  });
}

for (const [env, coloured] of [
  [{}, false],
  [{ FORCE_COLOR: "1" }, true],
  [{ FORCE_COLOR: "1", NO_COLOR: "1" }, false],
]) {
  test(`colour with ${JSON.stringify(env)}`, async (t) => {
    t.is((await hmx(["solve", "-e", "1 2"], { env })).stderr.includes("\x1b["), coloured);
  });
}

test("--version and --help", async (t) => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  t.like(await hmx(["--version"]), { status: 0, stdout: `${version}\n` });
  const help = await hmx(["--help"]);
  t.is(help.status, 0);
  t.regex(help.stdout, /solve[\s\S]*run/);
});
