import { readdirSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { SYSTEMS } from "../../index.ts";
import { folder, hmx, ROOT } from "../support/cli.ts";

// examples/chr holds plain programs.
const examples = readdirSync(join(ROOT, "examples"), { recursive: true })
  .filter((name) => name.endsWith(".chr") && !name.startsWith("chr"))
  .map((name) => `examples/${name}`);

for (const system of [...SYSTEMS.keys(), ...examples]) {
  test(`${system} passes, with no warning`, async (t) => {
    t.timeout(120_000);
    const { status, stdout } = await hmx(["check", "--json", system]);
    const found = JSON.parse(stdout).findings.filter(({ kind }) => kind !== "undecided");
    t.deepEqual({ status, found }, { status: 0, found: [] });
  });
}

test("dm and records are shown confluent", async (t) => {
  t.like(await hmx(["check", "--strict", "dm", "records"]), { status: 0, stderr: "" });
});

const declared = (rules) => `:- chr_constraint p/1, q/1.\n${rules}\n`;
const LOOP = "p(z) <=> q(z).\np(X) <=> p(s(X)).";
const FILES = {
  "sound.chr": declared("p(X) <=> q(X)."),
  "warning.chr": declared("p(X) <=> q(Y)."),
  "arithmetic.chr": declared("p(X) <=> X > 0 | true.\np(X) <=> X < 9 | fail."),
  "coin.chr": declared("x @ p(C) <=> C = head.\ny @ p(C) <=> C = tail."),
  "undefined.chr": declared("p(X) <=> r(X)."),
  "loop.chr": declared(LOOP),
  "both.chr": declared(`${LOOP}\nq(1) <=> true.\nq(1) <=> fail.`),
  "syntax.chr": declared("p(X) <=> ."),
  "sub/parent.chr": ":- extends(dm).\n:- chr_constraint size/1.\nlist @ size(list(_)) <=> true.\n",
  "sub/child.chr": ":- extends('parent.chr').\nrest @ size(T) <=> nonvar(T) | type_error(no, []).\n",
  "orphan.chr": ":- extends('none.chr').\n",
};

for (const [args, status, output] of [
  ["sound.chr", 0, /^sound.chr: 1 rule, 0 critical pairs; confluent if the rules terminate\n$/],
  ["warning.chr", 0, /^warning.chr:2:3: warning: [^\n]*\n 2 \| p\(X\) <=> q\(Y\).\n {3}\| {3}\^\n.*2 warnings/s],
  ["--strict warning.chr", 1, /2 warnings/],
  ["arithmetic.chr", 0, /^(?!.*confluent).*arithmetic of `X > 0`.*undecided\n$/s],
  ["--strict arithmetic.chr", 1, /undecided/],
  ["coin.chr", 1, /`x` and `y` do not join.*not confluent/s],
  ["undefined.chr", 1, /r\/1 is neither.*1 error; confluence is undecided/s],
  ["--max-steps 500 loop.chr", 3, /undecided: .*within 500 steps/s],
  ["--max-steps 500 both.chr", 1, /within 500 steps.*do not join/s],
  ["syntax.chr sound.chr", 2, /^syntax.chr:2:\d+: error.*sound.chr: 1 rule/s],
  ["missing.chr", 2, /^hmx: cannot read missing.chr: no such file\n$/],
  ["recrods", 2, /unknown system/],
  ["orphan.chr", 2, /orphan.chr:1:1: error: cannot extend none.chr/],
  ["sub/child.chr", 1, /^sub\/child.chr:2:1: error: `list` of sub\/parent.chr and `rest` do not join/],
]) {
  test(`check ${args}`, async (t) => {
    const result = await hmx(["check", ...args.split(" ")], { cwd: folder(t, FILES) });
    t.regex(result.stderr + result.stdout, output);
    t.is(result.status, status);
  });
}

test("--json has a line for each file", async (t) => {
  const { stdout } = await hmx(["check", "--json", "coin.chr", "syntax.chr"], { cwd: folder(t, FILES) });
  const [coin, syntax] = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  t.like(coin, { file: "coin.chr", ok: false, confluence: "not confluent", rules: 2, pairs: 1 });
  t.like(
    coin.findings.find(({ severity }) => severity === "error"),
    {
      kind: "non-joinable",
      file: "coin.chr",
      span: [3, 1, 3, 22],
      rules: [{ name: "x", file: "coin.chr", span: [2, 1, 2, 22] }, { name: "y" }],
      state: "p(C)",
      results: ["C = head", "C = tail"],
    },
  );
  t.like(syntax, { file: "syntax.chr", ok: false, findings: [{ kind: "syntax" }] });
});
