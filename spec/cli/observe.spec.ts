import { spawn } from "node:child_process";
import { on } from "node:events";
import test from "ava";
import { BINARY, folder, hmx, write } from "../support/cli.ts";

const lines = (text) => text.trim().split("\n").map(JSON.parse);

test("example 5 of Alves and Florido takes the paper's steps", async (t) => {
  const { stderr } = await hmx([
    "run",
    "examples/chr/leq.chr",
    "-g",
    "A leq B, C leq A, B leq C",
    "--trace-format",
    "json",
  ]);
  const steps = lines(stderr).filter(({ transition }) => !["introduce", "wake"].includes(transition));
  t.deepEqual(
    steps.map(({ transition, rule, goals }) => [transition, rule?.name, ...goals]),
    [
      ["propagate", "transitivity", "C leq B"],
      ["simplify", "antisymmetry", "B = C"],
      ["solve", undefined, "B = C"],
      ["simplify", "antisymmetry", "B = A"],
      ["solve", undefined, "B = A"],
    ],
  );
});

test("replaying a trace's changes gives the final store, across backtracking", async (t) => {
  const cwd = folder(t, { "a.chr": ":- chr_constraint n/1.\nsum @ n(X), n(Y) <=> X < Y, Y < 9 | Z is X + Y, n(Z).\n" });
  const goal = "n(1), n(20), (n(2), n(4), fail ; \\+ \\+ n(3), n(30))";
  const { stdout, stderr } = await hmx(["run", "a.chr", "-g", goal, "--trace-format", "json"], { cwd });
  const store = new Map();
  for (const { added, removed } of lines(stderr)) {
    for (const { id } of removed) t.true(store.delete(id));
    for (const { id, text } of added) store.set(id, text);
  }
  t.deepEqual([...store.values()].sort(), ["n(1)", "n(20)", "n(30)"]);
  t.is(stdout, "n(1),\nn(20),\nn(30).\n");
});

test("under solve --json the trace is JSON too, and has origins", async (t) => {
  const { stdout, stderr } = await hmx(["solve", "-s", "records", "--json", "--trace", "-e", "{l = 1}.l"]);
  t.like(lines(stdout), [{ ok: true }]);
  t.like(
    lines(stderr).find(({ rule }) => rule),
    { transition: "simplify", rule: { name: "field" }, origin: [1, 1, 1, 10] },
  );
});

test("--stats counts firings, and times rules and phases", async (t) => {
  const { stderr } = await hmx(["solve", "-s", "records", "--json", "--stats", "-e", "({l = 1}.l, {m = 1}.m)"]);
  const [{ rules, phases }] = lines(stderr);
  const field = rules.find(({ rule }) => rule === "field");
  t.is(field.firings, 2);
  t.true(field.milliseconds > 0);
  t.deepEqual(Object.keys(phases), ["load", "parse", "generate", "solve", "print"]);
});

const LOOP = `:- extends(dm).
:- chr_constraint c/1, d/1, e/1.
:- primitive(c, "C a => a").
:- primitive(e, "E a => a").
ping @ c(T) <=> d(list(T)).
pong @ d(T) <=> c(T).
seed @ e(T) ==> var(T) | e(list(T)).
grow @ e(list(T)) ==> e(list(list(T))).
`;

for (const [args, message] of [
  [["solve", "-s", "loop.chr", "-e", "c"], /limit: stopped after .*; still running: (ping, pong|pong, ping)\n/],
  [["solve", "-s", "loop.chr", "-e", "e"], /limit: stopped after .*; still running: grow\n/],
  [
    ["solve", "-s", "loop.chr", "-e", "c", "--max-steps", "50"],
    /limit: stopped after 50 steps; still running: p.ng, p.ng\n/,
  ],
  [
    ["run", "spin.chr", "-g", "a", "--max-steps", "5000"],
    /^spin\.chr:2:1: limit: stopped after 5000 steps; still running: spin\n/,
  ],
  [["run", "spin.chr", "-g", "catch((repeat, fail), _, true)", "--max-steps", "5000"], /stopped after 5000 steps/],
]) {
  test(`a loop ends: ${args.join(" ")}`, async (t) => {
    const cwd = folder(t, { "loop.chr": LOOP, "spin.chr": ":- chr_constraint a/0.\nspin @ a <=> a.\n" });
    const { status, stderr } = await hmx(args, { cwd });
    t.is(status, 3);
    t.regex(stderr, message);
  });
}

test("--watch reruns when the program or an extended rule file changes, or directives appear", async (t) => {
  const base = (type) => `:- extends(dm).\n:- primitive(k, "${type}").\n`;
  const cwd = folder(t, { "a.hs": "x = k", "top.chr": ":- extends('./base.chr').\n", "base.chr": base("Int") });
  const child = spawn("sh", ["-c", `exec "${process.execPath}" "${BINARY}" solve --watch -s top.chr a.hs 2>&1`], {
    cwd,
  });
  t.teardown(() => child.kill());
  const chunks = on(child.stdout, "data");
  const see = async (expected) => {
    for (let text = ""; !new RegExp(`${expected}[^]*watching`).test(text); ) text += (await chunks.next()).value;
    t.pass();
  };
  await see("x :: Int");
  write(cwd, "a.hs", "y = [k]");
  await see("y :: \\[Int\\]");
  write(cwd, "base.chr", ":- oops(");
  await see("base.chr:1:\\d+: error");
  write(cwd, "base.chr", base("Bool"));
  await see("y :: \\[Bool\\]");
  write(cwd, "a.type", "siblings k, kk");
  await see("a.type:1:13: ");
});
