import test from "ava";
import { infer } from "../../calculi/index.ts";

const FILES = new Map(
  Object.entries({
    "A.hs":
      "module A (f, T (..), U, (<+), module B) where\nimport B\ninfixr 5 <+\ndata T = T1 | T2\ndata U = U\nf = g\nhidden = 1\na <+ b = a : b",
    "B.hs": "module B where\ntype Pair a = (a, a)\ng x = x\ntwice :: a -> Pair a\ntwice x = (x, x)",
    "C.hs": "module C where\ndata T = C1\nf = 1\nmap = 'c'\na + b = [a, b]",
    "Data/Deep.hs": "module Data.Deep where\nimport B\nh = g True",
    "Bare.hs": "bare = ()",
    "Wrong.hs": "module Wrong where\ngood = 1\nbad = not 1",
    "Broken.hs": "module Broken where\nx = (",
    "Named.hs": "module Other where",
    "Loop.hs": "module Loop where\nimport Main",
    "Twice.hs": "module Twice (A.f, C.f) where\nimport A\nimport C",
    "Main.hs": "",
  }),
);

function read(path) {
  if (!FILES.has(path)) throw new Error(`there is no ${path}`);
  return { name: path, text: FILES.get(path) };
}

for (const [text, ...expected] of [
  ["import A\nx = (f T1, twice 1, 1 <+ 2 <+ [])", "x :: (T, Pair Int, [Int])"],
  ["import qualified A as Q\nx = 1 Q.<+ 2 Q.<+ []\ny :: Q.T\ny = Q.T2", "x :: [Int]", "y :: T"],
  ["import A\nimport B\nx = g 1", "x :: Int"],
  ["import Data.Deep\nimport Bare\nx = (h, Data.Deep.h, bare)", "x :: (Bool, Bool, ())"],
  ["import C\nx = (map, 'a' + 'b' : [])", "x :: (Char, [[Char]])"],
  ["import A (T (T1))\nx = T1\ny = T2", "x :: T", "scope 3:5 `T2` is not defined"],
  ["import A hiding (f, T1)\nimport C\nx = (f, T2)", "x :: (Int, A.T)"],
  ["import A\nx = hidden\ny = U", "scope 2:5 `hidden` is not defined", "scope 3:5 `U` is not defined"],
  ["import A (U (U))", "scope 1:14 `U` is not a visible constructor of `U`"],
  ["import A\nimport C\nx = f\ny = C.f", "y :: Int", "scope 3:5 `f` is ambiguous: it may be `A.f` or `C.f`"],
  [
    "import B\ng = 1\nx = g\ny = Main.g",
    "g :: Int",
    "y :: Int",
    "scope 3:5 `g` is ambiguous: it may be `Main.g` or `B.g`",
  ],
  ["import A (T (T1))\nimport qualified C\nx = [T1, C.C1]", "type 3:6 the elements of this list have different types"],
  ["import Wrong\nx = good\ny = bad 1", "x :: Int", "type Wrong.hs:3:11 the 1st argument of `not` has the wrong type"],
  [
    "import Broken\ny = x\nz = 1",
    "z :: Int",
    "syntax Broken.hs:2:6 expected `)` to close the `(` at line 2, column 5, found the end of the input",
  ],
  ["import Nope\nx :: T\nx = nope", "scope 1:8 cannot import `Nope`: there is no Nope.hs"],
  ["import Named", "scope 1:8 Named.hs holds the module `Other`, not `Named`"],
  ["import Loop", "scope Loop.hs:2:8 modules cannot import each other: Main.hs imports Loop.hs imports Main.hs"],
  ["import Twice ()", "scope Twice.hs:1:20 `f` is exported twice: from `A` and from `C`"],
  ["module Main (module B) where", "scope 1:21 the module `B` is exported, but not imported"],
]) {
  test(text.replaceAll("\n", " ⏎ "), (t) => {
    const { bindings, errors } = infer({ name: "Main.hs", text }, { read });
    const lines = [
      ...bindings.map(({ name, type }) => `${name} :: ${type}`),
      ...errors.map(
        ({ kind, file, span, message }) =>
          `${kind} ${file ? `${file}:` : ""}${span[0]}:${span[1]} ${message.split("\n")[0]}`,
      ),
    ];
    t.deepEqual(lines, expected);
  });
}

test("an endless chain of imports is a limit", (t) => {
  const endless = (name) => ({ name, text: `import M${Number(name.slice(1, -3)) + 1}` });
  t.like(infer(endless("M0.hs"), { read: endless }).errors, [{ kind: "limit" }]);
});
