import test from "ava";
import { infer, loadSystem, SOLVERS } from "../../calculi/index.ts";
import { table } from "./outcome.ts";

const dm = loadSystem("dm");

table(test, dm, [
  ["x = (1, 2.5, 'c', \"s\", (), [])", "x :: (Int, Float, Char, String, (), [a])"],
  ['x = head "s" : "t"', "x :: [Char]"],
  ["f = ((+ 1), (1 :), (`const` True), (,) 1, -2)", "f :: (Int -> Int, [Int] -> [Int], a -> a, b -> (Int, b), Int)"],
  ["x = 1 + 2 * 3 < 4 && True", "x :: Bool"],
  ["infixr 5 +++\na +++ b = (a, b)\nx = 1 +++ 'c' +++ ()", "+++ :: a -> b -> (a, b)", "x :: (Int, (Char, ()))"],
  ["swap (a, (b, _)) = (b, a)", "swap :: (a, (b, c)) -> (b, a)"],
  ["f x = (g 1, g True) where g y = (x, y)", "f :: a -> ((a, Int), (a, Bool))"],
  ["map = 1\nx = map + 1", "map :: Int", "x :: Int"],
  ["constructor = 1\n__proto__ = constructor", "constructor :: Int", "__proto__ :: Int"],
  ["primitive just :: a -> Maybe a\nx = just (just id)", "x :: Maybe (Maybe (a -> a))"],
  ["primitive lift :: a -> m a\nx = lift (lift 1)", "x :: a (b Int)"],

  // Binding groups
  ["x = (i 1, i True)\ni y = y", "x :: (Int, Bool)", "i :: a -> a"],
  ["x = let { p = (i 1, i True); i y = y } in p", "x :: (Int, Bool)"],
  ["f x = let { a = b; b = c; c = if True then a else x } in b", "f :: a -> a"],
  ["f x = const x (g 1)\ng y = f y", "f :: Int -> Int", "g :: Int -> Int"],
  ["f g = g 1\ng = (f id, f even)", "f :: (Int -> a) -> a", "g :: (Int, Bool)"],

  // Signatures and annotations
  ["f :: Int -> Int\nf x = x", "f :: Int -> Int"],
  ["f :: a -> Int\nf x = f (x, x)", "f :: a -> Int"],
  ["f :: a -> a\nf x = const x (g 1, g True)\ng y = f y", "f :: a -> a", "g :: a -> a"],
  ["x = (id :: a -> a) ([] :: [Int])", "x :: [Int]"],
  ["f :: a -> b\nf x = x", "type at «a -> b»: the signature of `f` is too general"],
  ["x = 1 :: a", "type at «a»: this annotation is too general"],
  [
    "f x = x :: a",
    "type at «a»: this annotation is too general: one of its variables is the type of something bound outside",
  ],
  [
    "f :: Int -> Bool\nf x = x\ng = f 1",
    "g :: Bool",
    "type at «x»: the right-hand side of `f` has the wrong type: it must agree with the signature",
  ],

  // Type errors
  ["x = if 1 then 2 else 3", "type at «1»: the condition of this `if` has the wrong type"],
  ["x = if True then 2 else 'c'", "type at «'c'»: the branches of this `if` have different types"],
  ["x = [1, 2, True]", "type at «True»: this element has the wrong type"],
  ["x = 1 + True", "type at «True»: the right operand of `+` has the wrong type"],
  ["x = not True False", "type at «not True False»: `not` is applied to 2 arguments, but takes only 1"],
  ["x = 1 2", "type at «1 2»: this literal is applied to 1 argument, but is not a function"],
  ["f x = f", "type at «f»: the right-hand side of `f` would need an infinite type"],

  // Scope
  ["x = lenght []", "scope at «lenght»: `lenght` is not defined; did you mean `length`?"],
  ["x = (\\y -> y, y)", "scope at «y»: `y` is not defined"],
  ["f x x = x", "scope at «x»: `x` is already bound, at line 1, column 3"],
  ["f x = 1\ng = 2\nf y = 3", "f :: a -> Int", "g :: Int", "scope at «f»: `f` is already defined, at line 1, column 1"],
  ["f :: Int", "scope at «f»: the signature of `f` has no definition beside it"],
  [
    "primitive p :: Eq a => a\nx = 1",
    "x :: Int",
    "scope at «Eq a»: this system has no predicate `Eq`: its rules do not declare eq/1",
  ],
  ["primitive p :: a & b -> a", "scope at «a & b»: this system has no intersection types"],

  // Recovery
  [
    "a = not 1\nb = (a 1, a + 1)\nc = 'c'\nd = missing\ne = (b, d, c + 1)",
    "c :: Char",
    "type at «1»: the 1st argument of `not` has the wrong type",
    "scope at «missing»: `missing` is not defined",
    "type at «c»: the left operand of `+` has the wrong type",
  ],

  // What has no typing rule
  ["class C a\nx = 1", "syntax at «class C a»: class declarations are not supported"],
]);

test("a result is the documented JSON object", (t) => {
  t.deepEqual(infer({ name: "test.hs", text: "f x = x\ng = map not [1]" }, { solver: SOLVERS.get("greedy") }), {
    file: "test.hs",
    system: "dm",
    solver: "greedy",
    ok: false,
    bindings: [{ name: "f", type: "a -> a" }],
    errors: [
      {
        kind: "type",
        message:
          "the 2nd argument of `map` has the wrong type\n  expected: [Bool]\n     found: [Int]\n  Int does not match Bool",
        span: [2, 13, 2, 16],
        candidates: [
          [2, 13, 2, 16],
          [2, 5, 2, 8],
        ],
      },
    ],
  });
});

test("an expression is bound to `it`", (t) => {
  const typed = (text) => infer({ name: "-e", text }, { system: dm, expression: true });
  t.deepEqual(typed("\\x -> x").bindings, [{ name: "it", type: "a -> a" }]);
  t.like(typed("not 1").errors, [{ kind: "type", span: [1, 5, 1, 6] }]);
  t.like(typed("(1").errors, [{ kind: "syntax" }]);
});
