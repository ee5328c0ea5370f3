import test from "ava";
import { infer, loadSystem } from "../../calculi/index.ts";
import { run } from "./outcome.ts";

const N = 10_000;
const system = loadSystem("records");
const times = (n, make, separator = "") => Array.from({ length: n }, (_, i) => make(i)).join(separator);

for (const [name, text, type] of [
  ["nested lets", `it x0 = ${times(N, (i) => `let x${i + 1} = x${i} in `)}x${N}`, "a -> a"],
  ["lets nested in definitions", `it = ${"let x = ".repeat(N)}id${" in x".repeat(N)}`, "a -> a"],
  ["nested applications", `it = ${"not (".repeat(N)}True${")".repeat(N)}`, "Bool"],
  ["nested lists", `it = ${"[".repeat(N)}1${"]".repeat(N)}`, `${"[".repeat(N)}Int${"]".repeat(N)}`],
  [
    "a chain of definitions, the last first",
    `it = f0\n${times(N, (i) => `f${i} x = f${i + 1} x\n`)}f${N} x = x`,
    "a -> a",
  ],
  ["a doubling type", `it x0 = ${times(200, (i) => `let x${i + 1} = (x${i}, x${i}) in `)}x200 == x200`, "a -> Bool"],
  [
    "a doubling type, built through a function",
    `it x0 = ${times(N, (i) => `let x${i + 1} = id (x${i}, x${i}) in `)}const 1 x${N}`,
    "a -> Int",
  ],
  [
    "a wide record with a variable in each field",
    `it = (\\r -> [${times(N / 2, (i) => `null r.l${i}`, ",")}]) {${times(N / 2, (i) => `l${i} = []`, ",")}}`,
    "[Bool]",
  ],
  ["a long selection", `it = const 1 (\\r -> r${".l".repeat(N)})`, "Int"],
  [
    "a wide record",
    `it = (\\r -> [${times(N, (i) => `r.l${i}`, ",")}]) {${times(N, (i) => `l${i} = 1`, ",")}}`,
    "[Int]",
  ],
]) {
  test(name, (t) => {
    const { bindings, errors } = run(system, text);
    t.deepEqual([errors, bindings[0]], [[], { name: "it", type }]);
  });
}

const doubling = `x0 = 1\n${times(60, (i) => `x${i + 1} = (x${i}, x${i})\n`)}`;

test("printing a huge type is a limit, and other bindings are still printed", (t) => {
  const { bindings, errors } = run(system, `it = let\n${doubling.replaceAll(/^x/gm, " x")} in x60\ny = 1`);
  t.deepEqual(bindings, [{ name: "y", type: "Int" }]);
  t.like(errors, [{ kind: "limit", span: [1, 1, 1, 3] }]);
});

test("a message elides a huge type", (t) => {
  const { errors } = run(system, `it = let\n${doubling.replaceAll(/^x/gm, " x")} in not x60`);
  t.regex(errors[0].message, /found: \(\(\(.{100,700}…$/);
});

test("a wide `let rec` of values", (t) => {
  const text = `let rec ${times(N, (i) => `x${i} = 1 :: x${(i + 1) % N}`, " and ")}`;
  const { errors, bindings } = infer({ name: "a.ml", text });
  t.deepEqual([errors, bindings.length, bindings[0].type], [[], N, "int list"]);
});

test("a message cuts a very long name short", (t) => {
  t.is(infer(`x = ${"y".repeat(N)}`).errors[0].message, `\`${"y".repeat(100)}…\` is not defined`);
});
