import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import { infer, loadSystem, sameType } from "../../calculi/index.ts";
import { greedy, greedyWith } from "../../solvers/index.ts";
import { HASKELL, UNLIKE_HUGS } from "./haskell.cases.ts";
import { OCAML, OUTSIDE_THE_CORE } from "./ocaml.cases.ts";
import { outcome, run, table } from "./outcome.ts";

const dm = loadSystem("dm");

// These pin what each typing rule demands, and where. `greedy` reports just that.
table(test, dm, [...HASKELL, ...UNLIKE_HUGS], "test.hs", greedy);
table(test, dm, [...OCAML, ...OUTSIDE_THE_CORE], "test.ml", greedy);

table(test, loadSystem("records"), [
  [
    'data S = C {r : Int} | N {n : String, s : S}\nsize (C c) = c.r\nsize (N n) | n.n == "" = 0 | otherwise = size n.s',
    "size :: S -> Int",
  ],
  ["type P a = {x : a, y : a}\no :: P Int\no = {x = 0, y = 0}\np = modify(o, x, 1)", "o :: P Int", "p :: P Int"],
  ["f ps = [p.x | p <- ps, p.y]", "f :: (a :: <x : b>, a :: <y : Bool>) => [a] -> [b]"],
  ["(f, g) = (\\r -> r.x, \\r -> r.y)", "f :: (a :: <x : b>) => a -> b", "g :: (a :: <y : b>) => a -> b"],
  [
    "f r = do { l <- r.input; case l of { [] -> r.stop; _ -> putStr l } }",
    "f :: (a :: <input : IO [Char]>, a :: <stop : IO ()>) => a -> IO ()",
  ],
  ["x = case {a = 1} of p -> p.b", "type at «p.b»: the record type {a : Int} has no field `b`"],
  ["x :: {f : Maybe}\nx = undefined", "type at «Maybe»: `Maybe` has the wrong kind: it lacks 1 argument"],
  [
    "data Record a = Record a\nx = (Record 1).l",
    "type at «(Record 1).l»: Record Int is not a record type, so it has no field `l`",
  ],
]);

table(test, loadSystem("rank2"), [
  ["x = 1\ndata T = T", "syntax at «data T = T»: data declarations are not supported under rank 2"],
  ["import List", "syntax at «import List»: imports are not supported under rank 2"],
  ["x = [y | y <- []]", "syntax at «[y | y <- []]»: list comprehensions are not supported under rank 2"],
]);
table(
  test,
  loadSystem("rank2"),
  [["let x = 1", "syntax at «let x = 1»: OCaml programs are not supported under rank 2"]],
  "test.ml",
);

const size = loadSystem({
  name: "size",
  text: `:- extends(dm).
    :- chr_constraint size/1.
    :- primitive(size, "Size a => a -> String").
    :- primitive(exact, "Double").
    size(list(_)) <=> true.
    size(tree(A)) <=> size(A).
    size(metre) <=> true.
    size(fn(A, B)) <=> type_error('~w has no size', [fn(A, B)]).
    solved(size(T)) :- var(T).`,
});

table(test, size, [
  ["data Tree a = Leaf a\nf x = size (Leaf x)", "f :: Size a => a -> String"],
  [
    "data List a = Nil\nx = size Nil",
    "type at «size»: this use of `size` needs Size (List a), which cannot be satisfied",
  ],
  ["data Size a => Box a = Box a | Empty\nf = Box\ng = Empty", "f :: Size a => a -> Box a", "g :: Box a"],
  ["f :: Metre -> String\nf = size", "f :: Metre -> String"],
  [
    "x :: Double\nx = exact\ny = [x, 1.5]",
    "x :: Double",
    "type at «1.5»: the elements of this list have different types",
  ],
]);

table(
  test,
  size,
  [
    ['let f x = size x ^ "s"', "f : 'a size => 'a -> string"],
    ["let x = size (fun n -> [n + 1])", "type at «size»: int -> int list has no size"],
    [
      "let f = Fun.id size let x = f 1",
      "f : int -> string",
      "x : string",
      "type at «size»: this use of `size` needs int size, which cannot be satisfied",
    ],
  ],
  "test.ml",
);

test("the order of solving changes no verdict and no type", (t) => {
  const backwards = (down, children) => [...children.flatMap(([tree, up]) => [tree, ...up]).reverse(), ...down];
  const solver = greedyWith("backwards", { walk: backwards, spreading: false });
  for (const [language, rows] of [
    ["hs", HASKELL],
    ["ml", OCAML],
  ]) {
    // Which of two equal types is shown does depend on the order.
    for (const [text] of rows.filter(
      ([text]) => !/^type \S+( \S+)? = [^A-Z]|^type [A-Z]|Integer|\/|Prelude/.test(text),
    )) {
      const source = { name: `test.${language}`, text };
      const [ours, theirs] = [infer(source), infer(source, { solver })];
      t.is(theirs.ok, ours.ok, text);
      for (const [i, { type }] of ours.bindings.entries()) {
        if (!/\/|Prelude\./.test(type)) t.true(sameType(type, theirs.bindings[i].type, language), text);
      }
    }
  }
});

test("a message keeps a synonym folded, and names the parts that clash", (t) => {
  const [{ message }] = run(
    dm,
    "type Pair a = (a, a)\np :: Pair Int\np = (1, 2)\nx = fst p && True\ny = not p",
  ).errors.slice(1);
  t.is(message, "the 1st argument of `not` has the wrong type\n  expected: Bool\n     found: Pair Int");
});

test("an OCaml expression is bound to `it`", (t) => {
  t.deepEqual(infer({ name: "e.ml", text: "fun x -> [x]" }, { expression: true }).bindings, [
    { name: "it", type: "'a -> 'a list" },
  ]);
});

for (const [file, names] of Object.entries({
  "prelude.hs": (text) => Array.from(text.matchAll(/^primitive (.*?) ::/gm), ([, list]) => list.split(", ")).flat(),
  "prelude.ml": (text) => Array.from(text.matchAll(/^val (.*?) : /gm), ([, name]) => name),
})) {
  test(`every declaration of rules/${file} is found by name`, (t) => {
    const text = readFileSync(`rules/${file}`, "utf8");
    const program = names(text).map((name, i) => `${file.endsWith(".ml") ? "let " : ""}x${i} = ${name}`);
    const { bindings, errors } = run(dm, program.join("\n"), file);
    t.deepEqual([errors, bindings.length], [[], program.length]);
  });
}

for (const file of readdirSync("rules/haskell")) {
  test(`rules/haskell/${file} can be imported`, (t) =>
    t.deepEqual(outcome(dm, `import ${file.slice(0, -3)}\nx = 1`), ["x :: Int"]));
}

const N = 10_000;
const times = (make, separator = "") => Array.from({ length: N }, (_, i) => make(i)).join(separator);

for (const [name, file, text, type] of [
  ["a long do", "a.hs", `it = do\n${times((i) => `  x${i} <- getChar\n`)}  return x0`, "IO Char"],
  ["a deep pattern", "a.hs", `it = const 1 (\\${"(Just ".repeat(N)}x${")".repeat(N)} -> x)`, "Int"],
  [
    "a chain of synonyms",
    "a.hs",
    `${times((i) => `type T${i} a = T${i + 1} a\n`)}type T${N} a = [a]\nit = [] :: T0 a`,
    "T0 a",
  ],
  ["a long sequence", "a.ml", `let it = ${"(); ".repeat(N)}1`, "int"],
  [
    "expansive lets nested in definitions",
    "a.ml",
    `let it = ${"let rec x = ".repeat(N)}ref 1${" in x".repeat(N)}`,
    "int ref",
  ],
  ["a long cyclic list", "a.ml", `let rec it = ${"1 :: ".repeat(N)}it`, "int list"],
  [
    "a wide or-pattern",
    "a.ml",
    `type t = ${times((i) => `C${i} of int`, "|")} let it (${times((i) => `C${i} x`, "|")}) = x`,
    "t -> int",
  ],
]) {
  test(name, (t) => t.like(run(dm, text, file), { errors: [], bindings: [{ name: "it", type }] }));
}
