import test from "ava";
import { sameType } from "../../calculi/index.ts";
import { infer } from "../../index.ts";

function outcome(text, { language = "hs", ...options } = {}) {
  const { bindings, errors } = infer({ name: `test.${language}`, text }, { rectypes: true, ...options });
  return [...bindings.map(({ type }) => type), ...errors.map(({ message }) => message)];
}

for (const [text, expected, options] of [
  ["w x = x x", ["mu a. a -> b"]],
  ["y f = (\\x -> f (x x)) (\\x -> f (x x))", ["(a -> a) -> a"]],
  ["eat x = eat", ["mu a. b -> a"]],
  ["t x = x == [[[x]]]", ["(mu a. [a]) -> Bool"]],
  [
    "t x y = (x == [y], y == (x, 1), y)",
    ["(mu a. [(a, Int)]) -> (mu b. ([b], Int)) -> (Bool, Bool, mu c. ([c], Int))"],
  ],
  // Each instance has a cycle of its own, and a monomorphic variable stays shared.
  ["t = let eat x = eat in (eat 1 2, eat 'c')", ["(mu a. Int -> a, mu b. Char -> b)"]],
  ["t y = let s = (y, s) in (s, y + 1)", ["Int -> (mu a. (Int, a), Int)"]],
  ['t = ("s", t)', ["mu a. (String, a)"]],
  ["s :: (mu a. a -> b) -> b\ns x = x x", ["mu a. a -> b"]],
  ["s :: mu -> mu\ns x = x", ["a -> a"]],
  ["s :: mu a. a\ns = s", ["this type stands for nothing but itself"]],
  ["s :: mu a. [a]\ns = []", ["this type contains itself, which needs --rectypes"], { rectypes: false }],
  ["t r = r.self r", ["(a :: <self : a -> b>) => a -> b"], { system: "records" }],
  ["t = {next = t, size = 1}\nu = t.next.next.size", ["mu a. {next : a, size : Int}", "Int"], { system: "records" }],
  ["let w x = x x", ["('a -> 'b as 'a) -> 'b"], { language: "ml" }],
  ["let rec eat x = eat", ["'b -> 'a as 'a"], { language: "ml" }],
  ["let f (x : 'a list as 'a) = x", ["('a list as 'a) -> 'a"], { language: "ml" }],
]) {
  test(`${text.replaceAll("\n", " ⏎ ")}`, (t) => t.deepEqual(outcome(text, options), expected));
}

test("a clash with a recursive type prints it", (t) => {
  t.regex(outcome("w x = x x\nbad = w 1")[1], /mu a\. a -> b/);
  t.regex(outcome("eat x = eat\nbad = not eat")[1], /mu a\. b -> a/);
});

test("the option lasts for one program", (t) => {
  t.true(infer("w x = x x", { rectypes: true }).ok);
  t.false(infer("w x = x x").ok);
});

test("rank2 and fm say why they have none", (t) => {
  for (const system of ["rank2", "fm"]) t.regex(outcome("t = 1", { system })[0], /has no recursive types: its/);
});

test("a long cycle is minimised, and a dense one is a limit", (t) => {
  t.deepEqual(outcome(`t x = x == ${"[".repeat(10_000)}x${"]".repeat(10_000)}`), ["(mu a. [a]) -> Bool"]);
  const names = Array.from({ length: 14 }, (_, i) => `x${i}`);
  const equations = names.map((name, i) => `${name} == (${"[".repeat(i)}1${"]".repeat(i)}, ${names})`);
  t.regex(outcome(`t ${names.join(" ")} = [${equations}]`)[0], /too large to print/);
});

for (const [left, right, expected, language] of [
  ["mu a. a -> b", "(mu c. c -> d) -> d", true],
  ["mu a. ((a, y), x)", "(mu b. ((b, x), y), x)", true],
  ["mu a. (a, b)", "mu a. ((a, b), c)", false],
  ["mu a. [a]", "[[a]]", false],
  ["(P a, Q b) => mu c. (a, b, c)", "(Q y, P x) => mu c. (x, y, c)", true],
  ["(P a, Q b) => mu c. (a, b, c)", "(Q x, P y) => mu c. (x, y, c)", false],
  ["('a -> 'b as 'a) -> 'b", "'c -> 'd as 'c", true, "ml"],
]) {
  test(`${left} is ${expected ? "" : "not "}${right}`, (t) => t.is(sameType(left, right, language), expected));
}
