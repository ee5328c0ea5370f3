import test from "ava";
import { haskell, nodesOf, ocaml, records } from "./languages.ts";

const N = 10_000;
const nest = (before, inner, after = "", times = N) => before.repeat(times) + inner + after.repeat(times);

/** A program, a kind of node, and how many of them it has. Quadratic work would run into the test runner's time limit. */
const LARGE = [
  ["Haskell list", haskell, `x = [${nest("1, ", "1", "", 100_000)}]`, "literal", 100_001],
  ["Haskell lets", haskell, `x = ${nest("let y = 1 in ", "y")}`, "let", N],
  ["Haskell lets to the left", haskell, `x = ${nest("let y = ", "1", " in y")}`, "let", N],
  ["Haskell lambdas", haskell, `x = ${nest("f $ \\y -> ", "y")}`, "lambda", N],
  ["Haskell parentheses", haskell, `x = ${nest("f (", "1", ")")}`, "application", N],
  ["Haskell operators", haskell, `x = ${nest("1 : ", "[]")}`, "infix", N],
  ["Haskell cases", haskell, `x = ${nest("case y of y -> ", "y")}`, "case", N],
  ["Haskell wheres", haskell, `x = ${nest("y where y = ", "1")}`, "function", N + 1],
  ["Haskell patterns", haskell, `f ${nest("~(x : ", "y", ")")} = 1`, "lazy", N],
  ["Haskell types", haskell, `x :: ${nest("a -> ", nest("[", "a", "]"))}`, "list", N],
  ["Haskell clauses", haskell, nest("f 1 = 1\n", ""), "clause", N],
  ["records", records, `x = ${nest("{a = ", "1", "}.a")}`, "selection", N],
  ["OCaml list", ocaml, `let x = [${nest("1; ", "1", "", 100_000)}]`, "literal", 100_001],
  ["OCaml lets and sequences", ocaml, `let x = ${nest("let y = 1 in f y; ", "y")}`, "let", N],
  ["OCaml lets to the left", ocaml, `let x = ${nest("let y = ", "1", " in y")}`, "let", N],
  ["OCaml conditionals", ocaml, `let x = ${nest("if a then b else fun y -> ", "y")}`, "if", N],
  ["OCaml parentheses", ocaml, `let x = ${nest("f (", "1", ")")}`, "application", N],
  ["OCaml operators", ocaml, `let x = ${nest("1 :: ", "[]")}`, "infix", N],
  ["OCaml arms", ocaml, `let x = function ${nest("| 1 -> 1 ", "")}`, "clause", N + 1],
  ["OCaml patterns", ocaml, `let ${nest("C (x :: ", "y", ")")} = 1`, "construction", 2 * N],
];

for (const [title, language, text, kind, count] of LARGE) {
  test(title, (t) => t.is(nodesOf(language.module(text)).filter((node) => node.kind === kind).length, count));
}
