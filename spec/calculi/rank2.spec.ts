import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { loadSystem, SYSTEMS, sameType } from "../../calculi/index.ts";
import { corpus } from "../support/corpus.ts";
import { outcome, run, table } from "./outcome.ts";

const rank2 = loadSystem("rank2");
const dm = loadSystem("dm");
const load = (name, text) => loadSystem({ name, text });

const SELF = "self :: (a -> b) & a -> b";
const rank3 = (at, subject) =>
  `type at «${at}»: ${subject} would need rank 3: only a simple type fits here, and its conjuncts cannot be made equal`;

test("rank2 passes rank2.jsonl", (t) => {
  const agrees = ({ source, ok, types }) => {
    const { bindings, errors } = run(rank2, source);
    if (!ok) return errors.length === 1 && errors[0].kind === "type";
    return errors.length === 0 && sameType(bindings[0].type, types.it);
  };
  const cases = corpus("rank2");
  t.true(cases.length > 300);
  t.deepEqual(
    cases.filter((entry) => !agrees(entry)),
    [],
  );
});

test("examples/rank2", (t) => {
  const typed = (file) => [file, outcome(rank2, readFileSync(`examples/rank2/${file}`, "utf8"))];
  t.deepEqual(Object.fromEntries(readdirSync("examples/rank2").map(typed)), {
    "30-self-application.hs": [SELF, "body :: {x : (a -> b) & a} ⊢ b"],
    "32-self-identity.hs": ["f :: a -> a"],
    "33-substitution.hs": ["f :: (a -> b -> c) -> (d -> b) -> a & d -> c"],
    "definitions.hs": [
      SELF,
      "identity :: a -> a",
      "both :: (Int -> a) & (Bool -> b) -> (a, b)",
      "pairs :: ((Int, Int), (Bool, Bool))",
      "twice :: (a -> b) & (c -> a) -> c -> b",
      "third :: a -> b -> c -> a",
    ],
    "rank-3-ill-typed.hs": [SELF, rank3("self", "the 1st argument of `self`")],
  });
});

table(test, rank2, [
  // Definitions
  ["x = self id\nself x = x x", "x :: a -> a", SELF],
  ["x = let self y = y y in (self id, self (const 1))", "x :: (a -> a, Int)"],
  ["f x = self x where self y = y y", "f :: (a -> b) & a -> b"],
  ["f x = let y = x in (y 1, y True)", "f :: (Int -> a) & (Bool -> b) -> (a, b)"],
  ["f x = let y = x in y", "f :: a -> a"],
  ["f x = let unused = x 1 in 2", "f :: (Int -> a) -> Int"],
  ["f x = let { a = x 1; unused = not a } in 2", "f :: (Int -> Bool) -> Int"],
  ["f x = let y = x in \\x -> (x, y)", "f :: a -> b -> (b, a)"],
  ["f x = let y = x 1 in (\\z -> (z, z)) y", "f :: (Int -> a) & (Int -> b) -> (a, b)"],
  ["x = (\\f -> let unused = f 1 in 2) not", "type at «not»: the 1st argument of this function has the wrong type"],
  ["x = let unused = not 1 in 2", "type at «1»: the 1st argument of `not` has the wrong type"],

  // Open terms
  [
    "a = x x\nb = (a, y +++ 1)",
    "a :: {x : (a -> b) & a} ⊢ b",
    "b :: {(+++) : a -> Int -> b, x : (c -> d) & c, y : a} ⊢ (d, b)",
  ],
  ["a = x + 1\nf x = (a, not x)", "a :: {x : Int} ⊢ Int", "f :: {x : Int} ⊢ Bool -> (Int, Bool)"],
  ["x = Tru", "scope at «Tru»: `Tru` is not defined; did you mean `True`?"],

  // Recursion
  ["fact n = if n == 0 then 1 else n * fact (n - 1)", "fact :: Int -> Int"],
  ["len xs = if null xs then 0 else 1 + len (tail xs)", "len :: [a] & [b] -> Int"],
  ["e n = n == 0 || o (n - 1)\no n = n /= 0 && e (n - 1)", "e :: Int -> Bool", "o :: Int -> Bool"],
  ["f g = let { a n = g n : b n; b n = a (n + 1) } in b 0", "f :: (Int -> a) -> [a]"],
  ["w = (\\y z -> z) (w w)", "w :: a -> a"],
  ["f x = f", "type at «f»: this recursive use of `f` would need an infinite type"],
  ["f x = if x then 1 else f 1", "type at «f»: this recursive use of `f` has the wrong type"],
  ["f x = const (x x) (f x)", rank3("f", "this recursive use of `f`")],

  // Data and operators
  ["x = (1, 2.5, 'c', \"s\", (), [], -1)", "x :: (Int, Float, Char, String, (), [a], Int)"],
  ["f x = (x + 1, not x, x * 2)", "f :: Int & Bool -> (Int, Bool, Int)"],
  ["f x = if x then x else x", "f :: Bool & a -> a"],
  ["x = [\\f x -> f (f x)]", "x :: [(a -> a) -> a -> a]"],
  ["x = (1, \\x -> x x)", rank3("\\x -> x x", "this component of a tuple")],
  ["f = ((+ 1), (1 :), (,) 1)", "f :: (Int -> Int, [Int] -> [Int], a -> (Int, a))"],
  [
    "x # y = (x x, y)\nf = (# 1)\ng = (id #)",
    "# :: (a -> b) & a -> c -> (b, c)",
    "f :: (a -> b) & a -> (b, Int)",
    "g :: a -> (b -> b, a)",
  ],
  ["swap (a, (b, _)) = (b, a, a)", "swap :: (a, (b, c)) -> (b, a, a)"],
  [
    "g (f, x) = (f 1, f True)",
    "type at «f»: this use of `f` has the wrong type: a variable in a tuple pattern has one simple type",
  ],
  ["x = not True False", "type at «not»: `not` is applied to 2 arguments, but takes only 1"],
  ["x = if 1 then 2 else 3", "type at «1»: the condition of this `if` has the wrong type"],
  ["f x x = x", "scope at «x»: `x` is already bound, at line 1, column 3"],

  // Primitives
  ["primitive p :: Int -> (a -> b) & a -> [b]\nx = p 1 id", "x :: [a -> a]"],
  ["primitive p :: Int -> a & Bool -> a\nx = [p]", "x :: [Int -> Bool -> Bool]"],
  ["primitive just :: a -> Maybe a\nx = just (just id)", "x :: Maybe (Maybe (a -> a))"],
  ...["(a & b -> a) -> b", "[a & b]", "(a & b -> a, c)"].map((type) => [
    `primitive p :: ${type}\nx = p`,
    "type at «a & b»: this intersection is nested too deep for rank 2: parameters' conjuncts and the parts of data must be simple types",
  ]),
  [
    "primitive p :: c -> a & b",
    "type at «a & b»: this intersection is not the parameter of a function, which is the only place that rank 2 has for one",
  ],

  // Signatures and annotations
  ["self :: a & (a -> b) -> b\nself x = x x\ny = self id", "self :: a & (a -> b) -> b", "y :: a -> a"],
  ["twice :: (a -> a) -> a -> a\ntwice f x = f (f x)", "twice :: (a -> a) -> a -> a"],
  ["f :: Int & Bool -> (Bool, Int)\nf x = (x, x)", "f :: Int & Bool -> (Bool, Int)"],
  ["f :: Int & Bool -> (Bool -> a) & Char -> a\nf x g = g x", "f :: Int & Bool -> (Bool -> a) & Char -> a"],
  ["f :: a & b -> c -> a\nf = undefined", "f :: a & b -> c -> a"],
  ["f :: a -> Int\nf x = f (x, x)", "f :: a -> Int"],
  ["f x = let { g :: Int; g = x } in (g, g)", "f :: Int -> (Int, Int)"],
  ["f :: a -> Int\nf x = let { g :: Int; g = const 1 x } in g", "f :: a -> Int"],
  ["f :: a & b -> c\nf x = x", "type at «a & b -> c»: the signature of `f` is too general"],
  ["f :: Int & Bool -> Char\nf x = x", "type at «Int & Bool -> Char»: the signature of `f` does not fit"],
  ["f :: a & b -> Int\nf = 1\ng = f 1", "g :: Int", "type at «a & b -> Int»: the signature of `f` does not fit"],
  ["f :: (a -> a) -> a\nf x = x x", "type at «(a -> a) -> a»: the signature of `f` does not fit"],
  [
    "f x = x :: a",
    "type at «a»: this annotation is too general: one of its variables is the type of something bound outside",
  ],
  [
    "f x = (\\y -> if x == [y] then y else y) :: a -> a",
    "type at «a -> a»: this annotation is too general: one of its variables is the type of something bound outside",
  ],

  // Recovery, and what has no typing rule
  [
    "a = not 1\nb = a\nc = b (\\x -> x x)\nd = (a, 1 2)\ne = 'e'",
    "e :: Char",
    "type at «1»: the 1st argument of `not` has the wrong type",
    "type at «1»: this expression is applied to 1 argument, but is not a function",
  ],
  [
    "x = case 1 of y -> y\nf [] = 1\nz = let (a, b) = z in a\ny = 1",
    "y :: Int",
    "syntax at «case 1 of y -> y»: `case` expressions are not supported under rank 2",
    "syntax at «[]»: list patterns are not supported under rank 2",
    "syntax at «(a, b) = z»: pattern bindings are not supported under rank 2",
  ],
]);

for (const [text, ...lines] of [
  ["x = id (\\x -> x x)", "its type: (a -> b) & a -> b", "a = a -> b has no finite solution"],
  ["x = [\\x -> (x + 1, not x)]", "its type: Int & Bool -> (Int, Bool)", "Int does not match Bool"],
  ["x = (\\x -> x x) 1", "expected: a -> b", "   found: Int", "it must have every type in (a -> b) & a"],
  [
    "x = not (\\f x -> f (f x))",
    "expected: Bool",
    "   found: (a -> a) -> a -> a",
    "only a simple type fits here, so the conjuncts of (a -> b) & (c -> a) -> c -> b were made equal",
  ],
  ["f :: a -> a\nf x = x x", "declared: a -> a", "  actual: (a -> b) & a -> b"],
]) {
  test(`the details of ${text}`, (t) => t.deepEqual(run(rank2, text).errors[0].message.split("\n  ").slice(1), lines));
}

// Rank 2 types what Damas-Milner types, and accepts Damas-Milner's type as a signature.
const covers = (system, source, type) => run(system, source).ok && run(system, `it :: ${type}\n${source}`).ok;

for (const [name, system] of [
  ["dm", rank2],
  ["records", load("both.chr", ":- extends(records). :- extends(rank2).")],
]) {
  test(`${system.name} types all that is typed in ${name}.jsonl`, (t) => {
    const typed = corpus(name).filter(({ ok, types }) => ok && types.it);
    t.true(typed.length > 100);
    t.deepEqual(
      typed.filter(({ source, types }) => !covers(system, source, types.it)),
      [],
    );
  });
}

const variable = fc.constantFrom("x", "y", "f", "g");
const { term } = fc.letrec((tie) => {
  const [e, v] = [tie("term"), variable];
  const form = (make, ...parts) => fc.tuple(...parts).map((values) => `(${make(...values)})`);
  return {
    term: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      { arbitrary: variable, weight: 4 },
      fc.constantFrom("1", "True", "[]", "id", "const", "fst", "head", "(:)", "undefined"),
      form((x, m) => `\\${x} -> ${m}`, v, e),
      form((m) => `\\(x, f) -> ${m}`, e),
      form((m, n) => `${m} ${n}`, e, e),
      form((m, n) => `${m}, ${n}`, e, e),
      form((m, n) => `[${m}, ${n}]`, e, e),
      form((m, n) => `if True then ${m} else ${n}`, e, e),
      form((x, m, n) => `let ${x} = ${m} in ${n}`, v, e, e),
      form((m, n, o) => `let { f x = ${m}; g y = ${n} } in ${o}`, e, e, e),
    ),
  };
});
const programs = fc.sample(term, { seed: 2, numRuns: 1200 }).map((body) => `it x y f g = ${body}`);

test("rank2 types the random programs that dm types", (t) => {
  const typed = programs.flatMap((source) => run(dm, source).bindings.map(({ type }) => ({ source, type })));
  t.true(typed.filter(({ source }) => source.includes("let {")).length > 30);
  t.deepEqual(
    typed.filter(({ source, type }) => !covers(rank2, source, type)),
    [],
  );
});

test("an inferred type is accepted as a signature", (t) => {
  const typed = programs.flatMap((source) => run(rank2, source).bindings.map(({ type }) => `it :: ${type}\n${source}`));
  t.true(typed.filter((source) => source.includes("&")).length > 50);
  t.deepEqual(
    typed.filter((source) => !run(rank2, source).ok),
    [],
  );
});

// The rule file
for (const [rule, text] of [
  ["twone1", "it = id (\\x -> (x, x))"],
  ["twone2", "it = map (\\x -> (x, x))"],
  ["twone3", "it = id (\\x -> (x, x))"],
  ["twone4", "it = id (\\x -> (x, x))"],
  ["twone5", "it x = id x"],
  ["arrow", "it = id id"],
  ["constant", "it = id 1"],
  ["data", "it = id []"],
]) {
  test(`without ${rule}, ${text} is not typed`, (t) => {
    const system = load("less.chr", SYSTEMS.get("rank2").replace(new RegExp(`^${rule} +@.*`, "m"), ""));
    t.true(run(rank2, text).ok);
    t.regex(run(system, text).errors[0].message, /needs .* ≤ .*, which the rules do not reduce to equalities$/);
  });
}

const sized = `
  :- extends(rank2).
  :- chr_constraint size/1.
  :- primitive(size, "Size a => a -> Int").
  :- primitive(sqrt, "Float -> Float").
  :- primitive(both, "Int -> (Int -> a) & (Bool -> b) -> (a, b)").
  merge    @ size(T) \\ size(T) <=> true.
  list     @ size(list(_)) <=> true.
  function @ size(fn(A, B)) <=> type_error('a function (~w) has no size', [fn(A, B)]).
  widen    @ sub(int, float) <=> true.
  narrow   @ sub(float, int) <=> type_error('round it first', []).
  solved(size(T)) :- var(T).`;

table(test, load("sized.chr", sized), [
  ["x = (both 0 id, sqrt 2)", "x :: ((Int, Bool), Float)"],
  ["x = even 2.5", "type at «2.5»: round it first"],
  ["f x = size x + size x\ny = f []", "f :: (Size a, Size b) => a & b -> Int", "y :: Int"],
  ["f x y = (\\s -> s x + s y) size", "f :: (Size a, Size b) => a -> b -> Int"],
  ["f x y = let s = size in s x + s y", "f :: (Size a, Size b) => a -> b -> Int"],
  ["f x = let s = size in (\\t -> t [] + t x) s", "f :: Size a => a -> Int"],
  ["x = (\\s -> s [] + s not) size", "type at «size»: a function (Bool -> Bool) has no size"],
  ["f x = size x + f not", "type at «f»: a function (Bool -> Bool) has no size"],
  ["x = size 1", "type at «size»: this use of `size` needs Size Int, which cannot be satisfied"],
  ["f x = let { s = size; n = size x } in 1", "f :: Size a => a -> Int"],
  ["x = let n = size 1 in 1", "type at «size»: this use of `size` needs Size Int, which cannot be satisfied"],
  ["n = size z", "n :: {z : a} ⊢ Size a => Int"],
  ["f :: Size b => a & b -> Int\nf x = size x", "f :: Size b => a & b -> Int"],
  ["f :: a -> Int\nf = size", "type at «size»: this use of `size` needs a constraint that the signature does not give"],
]);

test("a rule file's primitive of rank 3 is refused at its place", (t) => {
  const error = t.throws(() => load("three.chr", ':- extends(rank2).\n:- primitive(p, "(a & b -> a) -> b").'));
  t.regex(error.message, /^in the type of `p`: this intersection is nested too deep/);
  t.is(error.place.span[0], 2);
});

// Size
const N = 10_000;
const repeat = (n, line) => Array.from({ length: n }, (_, i) => line(i)).join("");
const nest = (n, f, inner) => `${`${f} (`.repeat(n)}${inner}${")".repeat(n)}`;

for (const [name, text, type] of [
  ["a Church numeral, applied", `it = (\\f x -> ${nest(N, "f", "x")}) not True`, "Bool"],
  ["a Church numeral as an argument", `it = id (\\f x -> ${nest(N, "f", "x")})`, "(a -> a) -> a -> a"],
  ["nested lambdas", `it = const 1 (${repeat(N, (i) => `\\x${i} -> `)}(x0, x0))`, "Int"],
  ["a chain of lets", `it = (\\f x0 -> ${repeat(N, (i) => `let x${i + 1} = f x${i} in `)}x${N}) id 1`, "Int"],
  ["equal conjuncts", `it x0 = ${repeat(N, (i) => `let x${i + 1} = x${i} + x${i} in `)}x${N}`, "Int -> Int"],
  [
    "shared arrows",
    `primitive d :: a -> a -> a\nit x y = ${nest(200, "d", "x")} == ${nest(200, "d", "y")}`,
    "a -> a -> Bool",
  ],
  [
    "shared tuples",
    `primitive d :: a -> (a, a)\nit x y = ${nest(200, "d", "x")} == ${nest(200, "d", "y")}`,
    "a -> a -> Bool",
  ],
]) {
  test(name, (t) => t.deepEqual(outcome(rank2, text), [`it :: ${type}`]));
}

for (const [name, text] of [
  ["arguments", `it x = ${nest(100, "(\\y -> const y y)", "x")}`],
  ["lets", `it x0 = ${repeat(100, (i) => `let x${i + 1} = (x${i}, x${i}) in `)}x100`],
  [
    "signatures",
    `f :: Int & Bool -> Char & Int -> (Bool -> a) & (Float -> a) -> a\nf x y g = ${nest(60, "(`const` x)", "g y")}`,
  ],
]) {
  test(`growth by ${name} ends at a limit, and the next definition is typed`, (t) => {
    const { bindings, errors } = run(rank2, `${text}\nnext = 1`);
    t.deepEqual([bindings, errors.map(({ kind }) => kind)], [[{ name: "next", type: "Int" }], ["limit"]]);
  });
}

test("the equal conjuncts of a lambda all count, as in Definition 31, and those of a name count once", (t) => {
  t.deepEqual(outcome(rank2, "f g y = (\\x -> [x, x]) (g y)"), ["f :: (a -> b) & (c -> b) -> a & c -> [b]"]);
  t.is(outcome(rank2, "two x = [x, x]\nf g y = two (g y)")[1], "f :: (a -> b) -> a -> [b]");
});
