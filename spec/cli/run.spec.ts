import test from "ava";
import { BINARY, folder, hmx, spawn } from "../support/cli.ts";

const LEQ = "examples/chr/leq.chr";

for (const [args, status, stdout] of [
  [[LEQ, "-g", "A leq B, C leq A, B leq C"], 0, "B = A,\nC = A.\n"],
  [[LEQ, "-g", "A leq B, B leq f(_, 'c d')"], 0, "A leq B,\nB leq f(_A, 'c d'),\nA leq f(_A, 'c d').\n"],
  [[LEQ, "-g", "write(hi), X = [1, 2], _Y = 3."], 0, "hi\nX = [1, 2].\n"],
  [[LEQ, "-g", "write(hi), X = 1, a leq b", "-q"], 0, "hi"],
  [[LEQ, "-g", "true"], 0, "true.\n"],
  [[LEQ, "-g", "a leq b, b leq a"], 1, "false.\n"],
  [[LEQ, "-g", "fail", "-q"], 1, ""],
  [[LEQ, "-g", "writeln(a), halt, writeln(b)"], 0, "a\n"],
  [[LEQ, "-g", "catch(halt(5), _, true)"], 5, ""],
]) {
  test(`run ${args.join(" ")}`, async (t) => t.deepEqual(await hmx(["run", ...args]), { status, stdout, stderr: "" }));
}

for (const [program, goal, headline] of [
  ["p(X) :-\n  Y is X + 1, write(Y).", "p(_)", "a.chr:2:3: error: instantiation error: an argument is still unbound"],
  ["p :- q(1).", "p", "a.chr:1:6: error: unknown procedure q/1"],
  ["p :- true.", "p, nope", "goal:1:1: error: unknown procedure nope/0"],
  ["p :- throw(oops(1)).", "p", "a.chr:1:6: error: uncaught exception: oops(1)"],
  [
    ":- chr_constraint a/1.\na(X) <=> X > 0 | true.",
    "a(f)",
    "a.chr:2:10: error: type error: expected evaluable, found f/0",
  ],
  [
    ":- chr_constraint a/1.\na(X), b(X) <=> true.",
    "true",
    "a.chr:2:7: error: b/1 is not a constraint: declare it with `:- chr_constraint b/1.`",
  ],
  [":- chr_constraint a/0.\na :- true.", "true", "a.chr:2:1: error: a/0 is a constraint, so it cannot have clauses"],
  [
    ":- chr_constraint a(+shade).",
    "true",
    "a.chr:1:19: error: the type shade/0 is not defined: add a `chr_type` for it",
  ],
  [
    ":- chr_constraint 3.",
    "true",
    "a.chr:1:19: error: expected a constraint such as `leq/2` or `paint(+colour, ?int)`",
  ],
  [
    ":- chr_constraint a/0.\nr @ a.",
    "true",
    "a.chr:2:5: error: expected a rule here, with `<=>` or `==>` after its heads",
  ],
  [
    ":- chr_constraint a/0.\na \\ a ==> true.",
    "true",
    "a.chr:2:1: error: a rule with `\\` removes constraints, so it needs `<=>`",
  ],
  [
    ":- use_module(other).",
    "true",
    "a.chr:1:15: error: a program cannot load other files: only `library(…)` is accepted here",
  ],
  [":- op(9000, xfx, a).", "true", "a.chr:1:1: error: domain error: expected operator priority, found 9000"],
  ["p :- shell(ls).", "p", "a.chr:1:6: error: unknown procedure shell/1"],
]) {
  test(`an error is placed: ${headline}`, async (t) => {
    const { status, stderr } = await hmx(["run", "a.chr", "-g", goal], { cwd: folder(t, { "a.chr": program }) });
    t.deepEqual([status, stderr.split("\n")[0]], [2, headline]);
  });
}

const LOOPS = `
:- chr_constraint count/1, cell/1, step/1, flip/2.
count(0) <=> true.
count(N) <=> M is N - 1, count(M).
step(0) <=> true.
cell(X), step(N) <=> Y is X + 1, M is N - 1, cell(Y), step(M).
flip(N, X) <=> nonvar(X) | (N = 0 -> true ; M is N - 1, flip(M, Y), Y = go).
walk(0) :- !.
walk(N) :- (member(X, [1, 2]), X > 1 -> true), M is N - 1, walk(M).
grow(X) :- grow(f(X)), true, write(X).
`;
const small = (t) => ({ cwd: folder(t, { "a.chr": LOOPS }), node: ["--max-old-space-size=48"] });

for (const goal of [
  "count(5000000)",
  "cell(0), step(3000000)",
  "catch((cell(0), step(3000000)), _, true)",
  "member(_, [a, b]), flip(2000000, go)",
  "walk(1000000)",
]) {
  test(`constant space: ${goal}`, async (t) => {
    t.deepEqual(await hmx(["run", "a.chr", "-q", "-g", goal], small(t)), { status: 0, stdout: "", stderr: "" });
  });
}

test("endless recursion ends at the memory limit", async (t) => {
  const { status, stderr } = await hmx(["run", "a.chr", "-g", "grow(a)"], {
    ...small(t),
    node: ["--max-old-space-size=256"],
  });
  t.is(status, 3);
  t.regex(stderr, /^hmx: stopped at the limit of \d+ MB of memory\n$/);
});

test("a closed pipe ends the run quietly", async (t) => {
  const command = `"${process.execPath}" "${BINARY}" run ${LEQ} -g 'repeat, writeln(y), fail' | head -1`;
  t.deepEqual(await spawn("sh", ["-c", command]), { status: 0, stdout: "y\n", stderr: "" });
});
