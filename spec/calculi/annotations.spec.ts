import test from "ava";
import { infer, SOLVERS } from "../../index.ts";
import { example } from "../support/examples.ts";

/** Each expression of a program whose expressions take one line, with its type. */
function typed(text, { name = "a.hs", ...options }) {
  const lines = text.split("\n");
  const found = [];
  const onType = ([line, column, , end], type) => found.push(`${lines[line - 1].slice(column - 1, end - 1)} : ${type}`);
  const result = infer({ name, text }, { ...options, onType });
  return { found, result };
}

const CASES = {
  "variables are named as in the binding's type": [
    { system: "dm" },
    "flip f x y = f y x",
    [
      "flip : (a -> b -> c) -> b -> a -> c",
      "f : a -> b -> c",
      "x : b",
      "y : a",
      "f y x : c",
      "f : a -> b -> c",
      "y : a",
      "x : b",
    ],
  ],
  "a use has its instance": [
    { system: "dm" },
    "n = i 1 where i x = x",
    ["n : Int", "i 1 : Int", "i : Int -> Int", "1 : Int", "i : a -> a", "x : a", "x : a"],
  ],
  "a type comes with the constraints on its variables": [
    { system: "records" },
    "f r = r.a.b",
    [
      "f : (a :: <a : c>, c :: <b : b>) => a -> b",
      "r : (a :: <a : c>, c :: <b : b>) => a",
      "r.a.b : b",
      "r.a : (c :: <b : b>) => c",
      "r : (a :: <a : c>, c :: <b : b>) => a",
    ],
  ],
  "under a signature, and without superclasses": [
    { system: "classes" },
    "f :: Ord a => a -> a\nf x = x",
    ["f : Ord a => a -> a", "x : Ord a => a", "x : Ord a => a"],
  ],
  "an interpreted type that the binding's type does not reach": [
    { system: example("units") },
    "n = m * s / s",
    [
      "n : Q M",
      "m * s / s : Q M",
      "m * s : Q (M * S)",
      "m : Q M",
      "* : Q M -> Q S -> Q (M * S)",
      "s : Q S",
      "/ : Q (M * S) -> Q S -> Q M",
      "s : Q S",
    ],
  ],
  "each use of a rank-2 parameter has its own conjunct": [
    { system: "rank2" },
    "self x = x x\nomega = self self",
    ["self : (a -> b) & a -> b", "x x : b", "x : a -> b", "x : a"],
  ],
  "weak variables keep their names": [
    { name: "a.ml" },
    "let r = ref []\nlet n = 1",
    [
      "r : '_weak1 list ref",
      "ref [] : '_weak1 list ref",
      "ref : '_weak1 list -> '_weak1 list ref",
      "[] : '_weak1 list",
      "n : int",
      "1 : int",
    ],
  ],
  "nothing is said of an ill-typed definition, or of one that uses it": [
    { system: "dm" },
    "bad = not 1\nuser = [bad]\nfine = 'c'",
    ["fine : Char", "'c' : Char"],
  ],
  "nor of an imported module": [
    { read: (name) => ({ name, text: name === "M.hs" ? "module M where\nm = not True" : "" }) },
    "import M\nn = m",
    ["n : Bool", "m : Bool"],
  ],
};

for (const [title, [options, text, expected]] of Object.entries(CASES)) {
  test(title, (t) => {
    const { found, result } = typed(text, options);
    t.deepEqual(found.toSorted(), expected.toSorted());
    t.deepEqual(result, infer({ name: options.name ?? "a.hs", text }, options));
  });
}

test("every solver gives the same types", (t) => {
  const text = "f r = let g x = (x.a, r.b) in g {a = 1}";
  for (const solver of SOLVERS.keys()) {
    t.deepEqual(typed(text, { system: "records", solver }).found, typed(text, { system: "records" }).found, solver);
  }
});
