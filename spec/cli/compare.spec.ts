import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { SOLVERS } from "../../index.ts";
import { BINARY, folder, hmx, spawn, write } from "../support/cli.ts";

const corpus = (...cases) => cases.map((entry) => `${JSON.stringify(entry)}\n`).join("");
const CASES = [
  { id: "identity", source: "f x = x", ok: true, types: { f: "t -> t" } },
  { id: "self", source: "f x = x x", ok: false },
  { id: "unbound", source: "f = nowhere", ok: false, blame: [[1, 5, 1, 12]] },
];
const QUICK = ["--solvers", "greedy", "--timed", "0", "--jobs", "1"];
const compare = (cwd, ...args) => hmx(["compare", ...QUICK, ...args], { cwd });
const verdicts = (stdout) => JSON.parse(stdout).rows.map(({ id, runs }) => [id, runs[0].verdict]);

test("the bundled suite passes with every solver", async (t) => {
  const { status, stdout, stderr } = await hmx(["compare", "--size", "4", "--timed", "0"]);
  t.deepEqual([status, stderr], [0, ""], stdout);
  t.regex(stdout, /model-labelled/);
  t.regex(stdout, /^Not applicable to rank2: .*greedy.*solves as it goes/m);
  t.regex(stdout, /^rank2 +none +3 +3\/3 +3\/3 /m);
  for (const name of SOLVERS.keys()) t.regex(stdout, new RegExp(`^dm +${name} +(\\d+) +\\1/\\1 `, "m"));
});

test("times go into every format, and benny stays out of them", async (t) => {
  const cwd = folder(t, { "c.jsonl": corpus(...CASES), "real.csv": "old" });
  symlinkSync("real.csv", join(cwd, "r.csv"));
  const outputs = ["r.html", "r.csv", "r.tex"];
  const { status, stdout } = await compare(
    cwd,
    "c.jsonl",
    "--timed",
    "2",
    "--json",
    ...outputs.flatMap((o) => ["-o", o]),
  );
  t.is(status, 0);
  const { summary, rows } = JSON.parse(stdout);
  t.like(summary, [{ verdicts: { hits: 3, of: 3 }, types: { hits: 1, of: 1 }, top1: { hits: 1, of: 1 }, timed: 2 }]);
  t.true(["parse", "generate", "solve", "print"].every((phase) => rows[0].runs[0].milliseconds[phase] > 0));
  const [html, csv, latex] = outputs.map((name) => readFileSync(join(cwd, name), "utf8"));
  t.regex(html, /Time by phase/);
  t.regex(csv, /^c\.jsonl,identity,dm,greedy,.*(,[\d.]+){5}\r$/m);
  t.regex(latex, /dm & greedy & 3 & 3\/3 & 1\/1 & 100\.0\\%/);
  t.true(lstatSync(join(cwd, "r.csv")).isSymbolicLink());
  t.deepEqual(readdirSync(cwd).sort(), ["c.jsonl", "r.csv", "r.html", "r.tex", "real.csv"]);
});

test("the search for the place to blame is a phase of its own", async (t) => {
  const cwd = folder(t, { "bad.hs": "f = not 1", "good.hs": "f = 1" });
  const { stdout } = await hmx(["compare", "bad.hs", "good.hs", "--solvers", "switching", "--json"], { cwd });
  const searched = JSON.parse(stdout).rows.map(({ runs }) => runs[0].milliseconds.blame > 0);
  t.deepEqual(searched, [true, false]);
});

for (const [name, cases, args, status, pattern] of [
  [
    "a wrong verdict",
    [{ source: "f = 1", ok: false }],
    [],
    1,
    /Wrong answers: 1\n.*\n.*\n {2}greedy: expected a type error/,
  ],
  ["a wrong type", [{ source: "f = 1", ok: true, types: { f: "Bool" } }], [], 1, /expected: Bool\n +inferred: Int/],
  ["a system beside the case's", CASES, ["--systems", "dm,mine.chr"], 0, /0 wrong.*1 answered otherwise/],
  ["a system in place of the case's", CASES, ["--systems", "mine.chr"], 1, /1 wrong/],
  [
    "a case that names a rule file",
    [{ source: "f = nowhere", ok: true, system: "./mine.chr" }],
    [],
    0,
    /^mine.chr +greedy/m,
  ],
  [
    "control characters",
    [{ id: "\x1b[2J\u202e", source: "f = 1 -- \x9b", ok: false }],
    [],
    1,
    /\uFFFD\[2J\uFFFD \(dm\)\n.*-- \uFFFD/,
  ],
]) {
  test(name, async (t) => {
    const cwd = folder(t, {
      "c.jsonl": corpus(...cases),
      "mine.chr": ':- extends(dm).\n:- primitive(nowhere, "Int").\n',
    });
    const result = await compare(cwd, "c.jsonl", ...args);
    t.is(result.status, status);
    t.regex(result.stdout, pattern);
  });
}

test("a folder's programs may import, be ill-typed or be unreadable", async (t) => {
  const cwd = folder(t, {
    "p/A.hs": "module A where\na = 1",
    "p/B.hs": "import A\nb = a + 1",
    "p/binary.hs": "\0\0\0",
    "p/deep/c.ml": "let c = 1 + true",
    "p/d.hs": "d = (",
    "p/notes.txt": "",
  });
  const { status, stdout, stderr } = await compare(cwd, "p/", "--json");
  t.deepEqual([status, stderr], [2, "hmx: cannot read p/binary.hs: it is not a text file\n"]);
  t.deepEqual(verdicts(stdout), [
    ["p/A.hs", "typed"],
    ["p/B.hs", "typed"],
    ["p/d.hs", "syntax error"],
    ["p/deep/c.ml", "rejected"],
  ]);
});

for (const [body, args, verdict, status] of [
  ["throw(broken)", [], "crash", 2],
  ["length(_, 500000), bad(T)", ["--timeout", "2"], "timeout", 3],
  ["length(L, 5000000), bad(T-L)", ["--memory", "64", "--timeout", "100"], "limit", 3],
]) {
  test(`a ${verdict} costs one case`, async (t) => {
    const rules = `:- extends(dm).\n:- chr_constraint bad/1.\n:- primitive(bad, "Bad a => a").\nbad(T) <=> ${body}.\n`;
    const cases = corpus(CASES[0], { id: "bad", source: "f = bad", ok: true }, CASES[1]);
    const cwd = folder(t, { "c.jsonl": cases, "bad.chr": rules });
    const result = await compare(cwd, "c.jsonl", "--systems", "bad.chr", "--json", ...args);
    t.deepEqual(verdicts(result.stdout), [
      ["identity", "typed"],
      ["bad", verdict],
      ["self", "rejected"],
    ]);
    t.is(result.status, status);
  });
}

test("merged shards are the whole run, unless a rule file changed between them", async (t) => {
  const cwd = folder(t, {
    "c.jsonl": corpus(...CASES, { source: "f = 1", ok: false }),
    "mine.chr": ":- extends('base.chr').\n",
    "base.chr": ":- extends(dm).\n",
  });
  const run = (...args) => compare(cwd, "c.jsonl", "--systems", "dm,mine.chr", ...args);
  const merge = (...files) => hmx(["compare", "--merge", "--json", ...files], { cwd });
  const [whole] = await Promise.all([
    run("--json", "--jobs", "2"),
    ...[1, 2, 3].map((i) => run("--shard", `${i}/3`, "-o", `${i}.json`)),
  ]);
  t.is(whole.status, 1);
  t.deepEqual(await merge("3.json", "1.json", "2.json"), whole);

  write(cwd, "base.chr", ":- extends(records).\n");
  await run("--shard", "2/3", "-o", "2.json");
  t.like(await merge("1.json", "2.json", "3.json"), {
    status: 2,
    stderr: "hmx: 1.json and 2.json are from different runs: their programs, systems or options differ\n",
  });
});

test("a report that cannot be written whole leaves the old one", async (t) => {
  const cwd = folder(t, { "c.jsonl": corpus(...CASES), "r.html": "old" });
  const command = [process.execPath, BINARY, "compare", "c.jsonl", ...QUICK, "-o", "r.html"];
  const { status, stderr } = await spawn("sh", ["-c", 'ulimit -f 1; exec "$@"', "sh", ...command], { cwd });
  t.is(status, 2);
  t.regex(stderr, /^hmx: cannot write r\.html: .*\n$/);
  t.is(readFileSync(join(cwd, "r.html"), "utf8"), "old");
  t.deepEqual(readdirSync(cwd).sort(), ["c.jsonl", "r.html"]);
});

for (const [args, message] of [
  ["c.jsonl --solvers quick", /no solver `quick`/],
  ["c.jsonl --systems nothing", /unknown system `nothing`/],
  ["c.jsonl --shard 0/2", /from 1 to n/],
  ["c.jsonl -o r.pdf", /cannot tell what to write to r\.pdf/],
  ["c.jsonl -o no/r.html", /cannot write no\/r\.html: no such folder/],
  ["c.jsonl --json -o ./c.jsonl", /it is one of the inputs/],
  ["missing.jsonl", /cannot read missing\.jsonl: no such file/],
  [".", /\. has no programs/],
  ["--merge c.jsonl", /c\.jsonl does not hold the results/],
]) {
  test(`refuses ${args}`, async (t) => {
    const cwd = folder(t, { "c.jsonl": corpus(...CASES) });
    const { status, stdout, stderr } = await hmx(["compare", ...args.split(" ")], { cwd });
    t.deepEqual([status, stdout, stderr.split("\n").length], [2, "", 2]);
    t.regex(stderr, message);
  });
}

test("other commands do not load the packages of this one", (t) => {
  t.notRegex(
    readFileSync(join(BINARY, "../cli.js"), "utf8"),
    /(node_modules\/|require\(")(benny|tinypool|cli-table3|cli-progress)/,
  );
});
