import test from "ava";
import { build } from "esbuild";
import { infer, loadSystem } from "../../index.ts";
import { table } from "./outcome.ts";

table(test, loadSystem("f"), [
  ["i = /\\a -> \\(x :: a) -> x", "i :: forall a. a -> a"],
  ["k = Λa b. λx:a.λy:b.x", "k :: forall a b. a -> b -> a"],
  ["s = \\(x :: forall a. a -> a) -> x @(forall a. a -> a) x", "s :: (forall a. a -> a) -> forall a. a -> a"],
  ["t = (1, 1.5, 'c', \"s\", [True], (), [] @Int)", "t :: (Int, Float, Char, String, [Bool], (), [Int])"],
  ["t = [\"s\", ['c']]", "t :: [String]"],
  ["primitive (+), (*) :: Int -> Int -> Int\nt = 1 + 2 * (+) 3 4", "t :: Int"],
  ["data Box a\nt = \\(x :: Box Int) -> x", "t :: Box Int -> Box Int"],
  [
    "type P = (Int, Int)\nt = type Q = [P] in \\((x, _) :: (Q, P)) -> x",
    "t :: ([(Int, Int)], (Int, Int)) -> [(Int, Int)]",
  ],
  ["t = let rec e :: Int = o; o :: Int = e in e", "t :: Int"],
  ["a = b\nb :: Int\nb = a", "a :: Int", "b :: Int"],
  // Substitution does not capture, and a bound variable's name does not matter.
  ["t = /\\b -> (/\\a b -> \\(x :: a) (y :: b) -> x) @b", "t :: forall a b. a -> b -> a"],
  ["t = ((/\\a -> \\(x :: a) -> x) :: forall b. b -> b)", "t :: forall a. a -> a"],
  ["t = \\(u :: forall a. a) -> u @(forall b. b -> b) @Int", "t :: (forall a. a) -> Int -> Int"],

  ["t = \\x -> x", "type at «x»: System F infers nothing, so this parameter needs its type, as in `\\(x :: Int) -> x`"],
  ["t = [] 1", "type at «[]»: this term is applied, but needs a type argument first, as in `f @Int`"],
  ["t = 1 1", "type at «1»: this term is applied, but is not a function"],
  ["t = True @Int", "type at «True»: `True` is applied to a type, but is not polymorphic"],
  ["t = if 1 then 1 else 1", "type at «1»: the condition of this `if` has the wrong type"],
  ["t = if True then 1 else 'c'", "type at «'c'»: the `else` branch has the wrong type"],
  ["t = /\\a -> \\(x :: a) -> /\\a -> \\(y :: a) -> [x, y]", "type at «y»: this element has the wrong type"],
  ["t :: Int\nt = /\\a -> 1", "type at «/\\a -> 1»: the definition of `t` has the wrong type"],
  ["t = \\(f :: forall a b. a -> b) -> (f :: forall b a. a -> b)", "type at «f»: this term has the wrong type"],
  ["t = \\((x, y) :: Int) -> x", "type at «(x, y)»: this pattern does not fit its type"],
  ["t = let rec f = 1 in f", "type at «f»: `f` is recursive, so it needs its type: `f :: T = …`"],
  ["t = \\(x :: a) -> x", "scope at «a»: the type variable `a` is not bound by a `forall` or a `/\\`"],
  ["t = \\(x :: Inr) -> x", "scope at «Inr»: the type `Inr` is not defined; did you mean `Int`?"],
  ["data B a\nt = \\(x :: B) -> x", "scope at «B»: the type `B` takes 1 argument, but is given none"],
  ["t = not", "scope at «not»: `not` is not defined: System F has no prelude, so declare it with `primitive`"],
  ["t = t", "scope at «t»: `t` is used before its type is known: give it a signature"],
  ["t = \\(x :: mu a. [a]) -> x", "scope at «a»: a recursive type needs --rectypes"],
  ["t = 1\nt = 2", "t :: Int", "scope at «t»: `t` is already defined, at line 1, column 1"],
  ["a = 1 1\nb = a\nc = 1", "c :: Int", "type at «1»: this term is applied, but is not a function"],

  ["t = \\(x :: ) -> x", "syntax at «)»: expected a type, found `)`"],
  ["t = let x = 1", "syntax at «»: expected `in`, found the end of the input"],
  ["t = 1 @", "syntax at «»: expected a type, found the end of the input"],
  ["t = /\\ -> 1", "syntax at «->»: expected a name, found `->`"],
  ["t = | x -> x", "syntax at «|»: expected a term, found `|`"],
  [
    "t = (1\nu = 2",
    "syntax at «»: expected `)` to close the `(` at line 1, column 5, found the end of the declaration; a line that carries it on is indented",
  ],
]);

for (const [left, right, expected] of [
  ["mu a. [a]", "[[mu b. [[[b]]]]]", true],
  ["mu a. a -> Int", "(mu a. a -> Int) -> Int", true],
  ["type rec A = [B]; B = (A, Int) in A", "[mu b. ([b], Int)]", true],
  ["mu t. forall a. a -> t", "forall b. b -> mu t. forall c. c -> forall d. d -> t", true],
  ["mu t. forall a. a -> t", "forall a. mu t. a -> t", false],
  ["mu a. (a, Int)", "mu a. ((a, Bool), Int)", false],
]) {
  test(`${left} is ${expected ? "" : "not "}${right}`, (t) => {
    const { errors } = infer(`t = \\(x :: ${left}) -> (x :: ${right})`, { system: "f", rectypes: true });
    t.deepEqual(
      errors.map(({ kind }) => kind),
      expected ? [] : ["type"],
    );
  });
}

test("a recursive type must have a constructor", (t) => {
  for (const type of ["mu a. a", "mu a. mu b. a", "type rec A = B; B = A in A"]) {
    t.regex(infer(`t = [] @(${type})`, { system: "f", rectypes: true }).errors[0].message, /nothing but itself/);
  }
});

test("abbreviations are substituted, compared and printed without being expanded", (t) => {
  const tower = (leaf) =>
    `type T0 = ${leaf} in ${Array.from({ length: 200 }, (_, i) => `type T${i + 1} = (T${i}, T${i}) in `).join("")}T200`;
  const program = (leaf) => `primitive p :: forall a. ${tower("a")}\nt = (p @[Char] :: ${tower(leaf)})`;
  t.true(infer(program("String"), { system: "f" }).bindings[0].type.length < 10_000);
  t.true(infer(program("Int"), { system: "f" }).errors[0].message.length < 2000);
});

test("a rule file that extends f gets its syntax, and can add primitives", (t) => {
  const system = loadSystem({ name: "mine.chr", text: ':- extends(f).\n:- primitive(box, "a -> b -> Box a").' });
  t.deepEqual(infer("t = box @Int", { system }).bindings, [{ name: "t", type: "forall a. Int -> a -> Box Int" }]);
});

test("the checker imports no solver, and no unifier", async (t) => {
  const { metafile } = await build({
    entryPoints: ["calculi/f/program.ts"],
    bundle: true,
    write: false,
    metafile: true,
    packages: "external",
  });
  const inputs = Object.keys(metafile.inputs);
  t.true(inputs.includes("calculi/f/checker.ts"));
  t.deepEqual(
    inputs.filter((path) => /^(?:solvers|engine\/machine|calculi\/hm)\//.test(path)),
    [],
  );
});
