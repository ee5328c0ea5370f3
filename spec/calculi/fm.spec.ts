import { readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { sameType } from "../../calculi/index.ts";
import { elaborate, infer, loadSystem, SYSTEMS } from "../../index.ts";
import { coreTerm, named, write } from "../support/core-terms.ts";
import { outcome, table } from "./outcome.ts";

const fm = loadSystem("fm");
const SELECT = "primitive select :: (forall a. a -> [b]) -> c -> [b]\n";
const SELECT_TYPE = "forall a b. (forall c. c -> [a]) -> b -> [a]";

table(test, fm, [
  // Typecases, and application by matching.
  ["t = [a] [a] -> \\(x :: [a]) -> head x", "t :: forall [a] [a]. [a] -> a"],
  ["t = ([a, b] (a -> b) -> \\(f :: a -> b) -> f) @(Int -> Bool)", "t :: (Int -> Bool) -> Int -> Bool"],
  ["t = [b, a] (a, b) -> [] @a", "t :: forall [a, b] (a, b). [a]"],
  ["t = ([] Int -> 1) @Int", "t :: Int"],
  ["t = id @(forall a. a -> a) id", "t :: forall a. a -> a"],
  ["t = ([a] (forall b. b -> a) -> [] @a) @(forall c. c -> Int)", "t :: [Int]"],
  [
    "t = (\\(u :: forall a b. a -> b) -> u @(forall a b. a -> b) @Int)",
    "t :: (forall a b. a -> b) -> (forall c d. c -> d) -> Int",
  ],
  ["t = ([a] List a -> 1) @Int", "type at «Int»: this type does not match the pattern of the typecase"],
  ["t = ([a] (a, a) -> 1) @(Int, Bool)", "type at «(Int, Bool)»: this type does not match the pattern of the typecase"],
  [
    "t = ([a] (forall b. b -> a) -> 1) @(forall c. c -> c)",
    "type at «forall c. c -> c»: this type does not match the pattern of the typecase",
  ],
  ["t = /\\b -> ([a] [a] -> 1) @b", "type at «b»: this type does not match the pattern of the typecase"],
  ["t = [a, b] [a] -> 1", "scope at «b»: `b` is not in the pattern, so no match can say what it is"],
  ["t x = x @Int", "type at «x»: `x` is applied to a type, but is not known to be a typecase"],
  ["t = ([a] [a] -> id) 1", "type at «[a] [a] -> id»: this term is applied, but needs a type argument first"],

  // Unification of typecase types.
  [
    "t (f :: forall [a] [a]. a -> b) = (f :: forall [c] [c]. c -> Int)",
    "t :: (forall [a] [a]. a -> Int) -> forall [b] [b]. b -> Int",
  ],
  ["t (f :: forall [a] [a]. a -> b) = (f :: forall [c] [c]. c -> c)", "type at «f»: this term has the wrong type"],
  ["t (f :: forall [a] [a]. Int) = (f :: forall [a] (a, a). Int)", "type at «f»: this term has the wrong type"],
  ["t (f :: forall [a] (a, a). Int) = (f :: forall [a, b] (a, b). Int)", "type at «f»: this term has the wrong type"],
  [
    "t = [\\(f :: forall a. a -> b) -> 1, \\(f :: forall a. a -> a) -> 1]",
    "type at «f :: forall a. a -> a»: this pattern has the wrong type",
  ],
  [
    "t y = [a] [a] -> \\(x :: a) -> [x, y]",
    "type at «[a] [a] -> \\(x :: a) -> [x, y]»: this term is not polymorphic enough",
  ],

  ["t = 1 + 2 : 3 : []", "t :: [Int]"],

  // Polymorphic parameters.
  ["t (f :: forall a. a -> a) = (f 1, f True)", "t :: (forall a. a -> a) -> (Int, Bool)"],
  ["t :: (forall a. a -> a) -> (Int, Bool)\nt f = (f 1, f True)", "t :: (forall a. a -> a) -> (Int, Bool)"],
  ["t f = (f 1, f True)", "type at «True»: `True` has the wrong type"],
  ["t :: a -> a\nt x = (x :: a)", "t :: forall a. a -> a"],
  ["t :: a -> a\nt = let i = \\(x :: a) -> x in i", "t :: forall a. a -> a"],
  ["t :: forall [a] [a]. a -> b -> b\nt = [c] [c] -> \\(x :: c) y -> y", "t :: forall a. forall [b] [b]. b -> a -> a"],
  ["t :: a -> b\nt x = x", "type at «x»: `x` has the wrong type"],
  ["t x = x x", "type at «x»: `x` would need an infinite type"],
  [`${SELECT}t = select (\\x -> [1]) (True, 'c')`, "t :: [Int]"],
  [`${SELECT}t = select (\\x -> [x + 1])`, "type at «x»: `x` has the wrong type"],
  [`${SELECT}t = select (\\(x :: Int) -> [x])`, "type at «x :: Int»: this pattern has the wrong type"],
  [`${SELECT}t = select (\\x -> [x])`, "type at «\\x -> [x]»: this argument is not polymorphic enough"],
  [`${SELECT}t g = select g`, "type at «g»: `g` is not polymorphic enough"],

  // Path patterns.
  ["size = | z y -> size z + size y | y -> 1", "size :: forall a. a -> Int"],
  ["t = | z y -> z y | y -> y", "t :: forall a. a -> a"],
  ["t (f :: forall a. a -> a) = | z y -> t f z (t f y) | y -> f y", "t :: forall a. (forall b. b -> b) -> a -> a"],
  ["t = | z y -> y", "type at «y»: this case is not polymorphic enough"],
  ["t = | z y -> y + 1", "type at «y»: `y` has the wrong type"],
  ["t = | z x y -> z y x", "type at «y»: `y` has the wrong type"],
  ["t f = | z y -> f y | y -> f y", "type at «f y»: this case is not polymorphic enough"],
  ["t = | z y -> [t y] | y -> []", "type at «t»: the type of `t` grows with each recursive use: give it a signature"],

  ["t = | x ->", "syntax at «»: expected a term, found the end of the input"],
  ["t = 1 | x -> 2", "syntax at «|»: expected the end of the declaration, found `|`"],
  [
    "t (x :: mu a. [a]) = x",
    "scope at «a»: System FM has no recursive types: its unification has the occurs check, and substitutes under binders",
  ],
]);

for (const [file, ...expected] of [
  ["select.fm", `select :: ${SELECT_TYPE}`, `collect :: ${SELECT_TYPE}`, "size :: forall a. a -> Int"],
  ["select-ill-typed.fm", "successors :: Int -> [Int]", "type at «successors»: `successors` has the wrong type"],
  [
    "typecase.fm",
    "first :: forall [a, b] (a, b). (a, b) -> a",
    "one :: Int",
    "both :: [forall [a, b] (a, b). (a, b) -> a]",
    "identity :: forall a. a -> a",
    "pair :: (forall a. a -> a) -> (Int, Bool)",
    "pairs :: ((Int, Bool), (Int, Bool))",
  ],
]) {
  test(`examples/fm/${file}`, (t) => t.deepEqual(outcome(fm, readFileSync(`examples/fm/${file}`, "utf8")), expected));
}

test("the rules decide: without `typecase` no two typecases unify, and without `escape` variables escape", (t) => {
  const edited = (from, to) => loadSystem({ name: "edited.chr", text: SYSTEMS.get("fm").replace(from, to) });
  const same = "t (f :: forall [a] [a]. a) = (f :: forall [b] [b]. b)";
  t.true(infer(same, { system: fm }).ok);
  t.false(infer(same, { system: edited(/^typecase @[^.]*\./m, "") }).ok);
  t.true(infer(`${SELECT}t g = select g`, { system: edited(/type_error\(.*\)/, "true") }).ok);
});

test("with no annotations, fm agrees with dm, and it accepts the elaborated term", (t) => {
  const property = fc.property(coreTerm, (random) => {
    const term = named(random, "hs");
    const text = `it = ${write(term, "hs")}`;
    const [expected, found] = [infer(text), infer(`it = ${write(term, "fm")}`, { system: fm })];
    t.is(found.ok, expected.ok, text);
    if (!expected.ok) return;
    t.true(sameType(found.bindings[0].type.replace(/^forall [^.]*\. /, ""), expected.bindings[0].type), text);
    t.deepEqual(infer(elaborate(text).program, { system: fm }).errors, [], text);
  });
  fc.assert(property, { seed: 11, numRuns: 600 });
});

test("10,000 nested lets and lambdas", (t) => {
  for (const prefix of ["let x = \\y -> y in ", "\\x -> "]) {
    t.true(infer(`t = ${prefix.repeat(10_000)}x`, { system: fm }).ok);
  }
});
