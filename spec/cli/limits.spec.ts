import test from "ava";
import { folder, hmx } from "../support/cli.ts";

const times = (n, make, separator = "") => Array.from({ length: n }, (_, i) => make(i)).join(separator);
const M = 1_000_000;
const SMALL_HEAP = { node: ["--max-old-space-size=64"] };
const MEMORY = /stopped at the limit of 45 MB of memory/;
const RULES = "double(0, a) :- !.\ndouble(N, f(T, T)) :- M is N - 1, double(M, T).\ngrow(T) :- grow(s(T)), fail.\n";
const SQUARING = `it = let f0 x = (x, x) in ${times(40, (i) => `let f${i + 1} x = f${i} (f${i} x) in `)}f40`;

// One at a time, so that the tests themselves do not fill the memory.
for (const [title, name, text, command, message] of [
  ["brackets", "a.hs", `x = ${"(".repeat(M)}1${")".repeat(M)}`, ["solve"], MEMORY],
  ["operators", "a.ml", `let x = ${"1 :: ".repeat(M)}[]`, ["solve"], MEMORY],
  ["escapes", "a.hs", `x = "${"a\\n".repeat(2 * M)}"`, ["solve"], MEMORY],
  ["constraints", "a.hs", `it x = ${"let y = x x in ".repeat(15_000)}x`, ["solve"], MEMORY],
  ["squaring types", "a.hs", SQUARING, ["solve"], MEMORY],
  ["a corpus", "a.jsonl", `{"id": "a", "x": [${"{},".repeat(2 * M)}{}]}`, ["test"], MEMORY],
  ["saved results", "a.json", `[${"{},".repeat(2 * M)}{}]`, ["compare", "--merge"], MEMORY],
  ["an integer", "a.chr", RULES, ["run", "-g", "X is 2 ** (2 ** 40)"], /limit of 67108864 bits in an integer/],
  ["a new list", "a.chr", RULES, ["run", "-g", "length(L, 100000000)"], /limit of 8388608 elements/],
  ["a deep term", "a.chr", `p(${"f(".repeat(M)}a${")".repeat(M)}).`, ["check"], MEMORY],
  ["a growing term", "a.chr", RULES, ["run", "-g", "grow(z)"], MEMORY],
  ["a shared term", "a.chr", RULES, ["run", "-g", "double(99, T)"], /longer than 100 million characters/],
]) {
  test.serial(`a limit on a small heap: ${title}`, async (t) => {
    const { status, stderr } = await hmx([...command, name], { ...SMALL_HEAP, cwd: folder(t, { [name]: text }) });
    t.is(status, 3);
    t.regex(stderr.split("\n")[0], message);
  });
}

const LOOPS = `
:- chr_constraint out/1, open/0, cons/1, ping/2.
open, out(S) <=> cons(S), produce(0, S).
cons([_ | T]) <=> cons(T).
ping(X, V), ping(X, V) <=> true.
produce(1000000, _) :- !.
produce(N, S) :- S = [N | T], M is N + 1, produce(M, T).
pings(0, _) :- !.
pings(N, V) :- catch((ping(N, V), ping(N, V)), _, true), M is N - 1, pings(M, V).
stream :- out(_), open.
`;

for (const [title, goal] of [
  ["a stream that a removed constraint began", "stream"],
  ["constraints that wait on one variable, each under a catch", "pings(1000000, _)"],
  ["the same under an outer catch", "catch(pings(1000000, _), _, true)"],
]) {
  test.serial(`constant space: ${title}`, async (t) => {
    const cwd = folder(t, { "a.chr": LOOPS });
    const { status, stderr } = await hmx(["run", "a.chr", "-q", "-g", goal], { ...SMALL_HEAP, cwd });
    t.deepEqual([status, stderr], [0, ""]);
  });
}

test.serial("the file after one that fills the memory is typed", async (t) => {
  const cwd = folder(t, { "a.hs": `x = [${"1, ".repeat(M)}1]`, "b.hs": `y = [${"1, ".repeat(3000)}1]` });
  const env = { NODE_OPTIONS: SMALL_HEAP.node[0] };
  t.like(await hmx(["solve", "a.hs", "b.hs"], { cwd, env }), { status: 3, stdout: "-- a.hs\n-- b.hs\ny :: [Int]\n" });
});

test.serial("standard input has the limit of a file", async (t) => {
  const result = await hmx(["solve", "-"], { input: Buffer.alloc(65 * 2 ** 20, " ") });
  t.deepEqual(result, { status: 3, stdout: "", stderr: "hmx: <stdin> is larger than 64 MB\n" });
});

for (const [fault, status, stderr] of [
  ["throw new TypeError('oh')", 2, "hmx: <expression>: internal error: oh\n"],
  ["JSON.stringify()", 3, "hmx: <expression>: the input is too long or too deeply nested\n"],
]) {
  test.serial(`an unforeseen exception is one line: ${fault}`, async (t) => {
    const sabotage = `const { stringify } = JSON;
      JSON.stringify = (value) => { if (value === undefined || value.ok) ${fault}; return stringify(value); };`;
    const cwd = folder(t, { "sabotage.cjs": sabotage });
    t.like(await hmx(["solve", "--json", "-e", "id"], { cwd, node: ["-r", "./sabotage.cjs"] }), { status, stderr });
  });
}

const elements = (odd, separator) => times(100_000, (i) => (i === 50_000 ? `\n ${odd}` : "1"), separator);
const LETS = times(10_000, (i) => ` let x${i + 1} = x${i} in\n`);

for (const [name, program, type, bad] of [
  ["list.hs", (odd) => `it = [${elements(odd, ",")}]`, "it :: [Int]\n", /^list\.hs:2:2: type error/],
  ["list.ml", (odd) => `let it = [${elements(odd, ";")}]`, "val it : int list\n", /^list\.ml:2:2: type error/],
  [
    "lets.hs",
    (odd) => `it x0 =\n${LETS} x10000 + ${odd}`,
    "it :: Int -> Int\n",
    /^lets\.hs:10002:2: type error.*\n.*\n.*\n +\| {11}-- /,
  ],
  [
    "lets.ml",
    (odd) => `let it x0 =\n${LETS} x10000 + ${odd}`,
    "val it : int -> int\n",
    /^lets\.ml:10002:2: type error.*\n.*\n.*\n +\| {11}-- /,
  ],
]) {
  test.serial(`below the limits: ${name}`, async (t) => {
    const solve = (odd) => hmx(["solve", name], { cwd: folder(t, { [name]: program(odd) }) });
    t.like(await solve("1"), { status: 0, stdout: type });
    t.regex((await solve("()")).stderr, bad);
  });
}
