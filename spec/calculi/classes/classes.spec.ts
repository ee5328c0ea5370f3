import { readFileSync } from "node:fs";
import test from "ava";
import {
  check,
  checkCase,
  infer,
  loadSystem,
  readCorpus,
  Session,
  SOLVERS,
  SYSTEMS,
  translatedRules,
} from "../../../calculi/index.ts";
import { outcome, run, table } from "../outcome.ts";
import { EXTENDED, HASKELL_98 } from "./programs.ts";

const system = loadSystem("classes");
const load = (text) => loadSystem({ name: "mine.chr", text });
const messages = (text) =>
  run(system, text).errors.map(({ message }) => message.split("\n").map((line) => line.trim()));

test("the corpus passes", (t) => {
  const cases = readCorpus({ name: "classes.jsonl", text: readFileSync("spec/corpora/classes.jsonl", "utf8") });
  t.is(cases.length, 20);
  t.deepEqual(
    cases.flatMap((entry) => checkCase(entry, { system }).faults),
    [],
  );
});

for (const { title, text, ok } of [...HASKELL_98, ...EXTENDED]) {
  test(title, (t) => {
    const { errors } = run(system, text);
    if (ok) t.deepEqual(errors, []);
    else t.true(errors.length > 0 && errors.every(({ kind }) => kind === "type" || kind === "scope"));
  });
}

for (const solver of SOLVERS.keys()) {
  test(`${solver} gives the verdicts and the types of the default solver`, (t) => {
    for (const { title, text } of [...HASKELL_98, ...EXTENDED]) {
      const [one, other] = [solver, undefined].map((chosen) => infer(text, { system, solver: chosen }));
      t.deepEqual([one.ok, one.ok && one.bindings], [other.ok, other.ok && other.bindings], title);
    }
  });
}

const MERGE = `merge [] ys = ys
merge xs [] = xs
merge (x : xs) (y : ys) | x == y = merge (x : xs) ys | x < y = x : merge xs (y : ys) | x > y = y : merge (x : xs) ys`;
const OVER = `class First a b | a -> b where first :: a -> b
class Second a b | a -> b where second :: a -> b
instance First (a, b) a
instance Second (a, b) b
instance First (a, b, c) a
instance Second (a, b, c) b
`;
const COLLECTS = "where { empty :: ce; insert :: e -> ce -> ce }\ntest x y = insert x (insert y empty)";

// The examples of Heeren's chapter 10.
table(test, system, [
  // 10.1: each type is an instance of the next.
  [
    "a :: a -> a\na = id\nb :: Eq a => a -> a\nb = a\nc :: Ord a => a -> a\nc = b\nd :: Int -> Int\nd = c",
    "a :: a -> a",
    "b :: Eq a => a -> a",
    "c :: Ord a => a -> a",
    "d :: Int -> Int",
  ],
  [
    "c :: Ord a => a -> a\nc = id\nb :: Eq a => a -> a\nb = c",
    "c :: Ord a => a -> a",
    "type at «c»: the declared context does not give Ord a",
  ],
  // 10.2
  ["f = [length []] == []", "f :: Bool"],
  // 10.3 to 10.5
  [
    `main = merge "abc" "acde"\nmerge :: Ord a => [a] -> [a] -> [a]\n${MERGE}`,
    "main :: [Char]",
    "merge :: Ord a => [a] -> [a] -> [a]",
  ],
  [`merge :: Eq a => [a] -> [a] -> [a]\n${MERGE}`, "type at «<»: the declared context does not give Ord a"],
  [MERGE, "merge :: Ord a => [a] -> [a] -> [a]"],
  // 10.8
  ["f v = (v < v, (length [], v) == (0, v), max v v)", "f :: Ord a => a -> (Bool, Bool, a)"],
  ["f v = (v < v, negate True)", "type at «negate»: there is no instance for Num Bool"],
  // 10.9 and 10.10
  [
    `${OVER}f x = (second x, first x)\ndemo = f (length [], True, 'a')`,
    "f :: (First a c, Second a b) => a -> (b, c)",
    "demo :: (Bool, Int)",
  ],
  [`${OVER}f :: (First a b, Eq b) => a -> String\nf _ = ""`, "f :: (First a b, Eq b) => a -> String"],
  [
    `${OVER}f :: (First a b, Eq a) => b -> String\nf = undefined`,
    "type at «(First a b, Eq a) => b -> String»: this type is ambiguous: nothing after the `=>` decides b",
  ],
  [`class Collects e ce | ce -> e ${COLLECTS}`, "test :: Collects a b => a -> a -> b"],
]);

// Where errors are placed.
table(test, system, [
  ["f x = if x then x + 1 else x", "type at «+»: there is no instance for Num Bool"],
  ["f xs = map -1 xs", "type at «-»: there is no instance for Num ((a -> b) -> [a] -> [b])"],
  ["f s = show (read s)", "type at «show»: the type a is ambiguous: nothing decides it in (Show a, Read a)"],
  ["data T = T Int (Int -> Int) deriving Eq", "type at «Int -> Int»: there is no instance for Eq (Int -> Int)"],
  ["data T = T\ninstance Ord T", "type at «Ord T»: there is no instance for Eq T"],
  [
    "class C a\ninstance C [a]\ninstance C [b]",
    "type at «C [b]»: the instance C [a] overlaps with the instance C [a], at line 2",
  ],
  [
    "data T = T\ninstance Show T where shw _ = []",
    "scope at «shw»: `shw` is not a method of the class `Show`; did you mean `show`?",
  ],
  ["f :: Eqq a => a\nf = f", "scope at «Eqq»: the class `Eqq` is not defined; did you mean `Eq`?"],
  ["class D a => C a\nclass C a => D a", "scope at «C»: the class `C` is its own superclass, through `D`"],
  ["default (Bool)\nn = 1", "n :: Integer", "type at «Bool»: there is no instance for Num Bool"],
]);

test("a missing instance comes with the steps of the reduction", (t) => {
  t.deepEqual(messages('f x = [("a", not)] == x'), [
    [
      "there is no instance for Eq (Bool -> Bool)",
      "this use of `==` needs Eq [(String, Bool -> Bool)]",
      "which needs Eq (String, Bool -> Bool), by instance Eq a => Eq [a]",
      "which needs Eq (Bool -> Bool), by instance (Eq a, Eq b) => Eq (a, b)",
    ],
  ]);
  const [lines] = messages(`f = show ${"[".repeat(100)}not${"]".repeat(100)}`);
  t.deepEqual([lines.length, lines[6]], [11, "… 92 more steps"]);
});

test("an expression by itself is not restricted", (t) => {
  t.is(infer("(==)", { system, expression: true }).bindings[0].type, "Eq a => a -> a -> Bool");
  t.false(infer("let it = (==) in (it 'a', it True)", { system, expression: true }).ok);
  const session = new Session({ system });
  const enter = (text) => session.enter({ name: "input", text }).bindings.map(({ type }) => type);
  t.deepEqual(["(==)", "n = 1", "map = 'a'", "map"].flatMap(enter), [
    "Eq a => a -> a -> Bool",
    "Integer",
    "Char",
    "Char",
  ]);
});

test("one program's instances are gone at the next", (t) => {
  t.true(run(system, "instance Num Bool\nf = True + 1").ok);
  t.false(run(system, "f = True + 1").ok);
});

test("classes and instances come along imports", (t) => {
  const text =
    "module A (C (..), T (T)) where\ndefault (Int)\nclass C a where m :: a\ndata T = T deriving Show\ninstance C T";
  const read = () => ({ name: "A.hs", text });
  const { bindings } = infer("import qualified A\ninstance A.C Bool where m = True\nf = show [A.m, A.T]\nn = 1", {
    system,
    read,
  });
  t.deepEqual(
    bindings.map(({ type }) => type),
    ["String", "Integer"],
  );
});

const both = load(readFileSync("examples/classes/records.chr", "utf8"));
table(test, both, [
  ["f r s = r.x == s.x", "f :: (a :: <x : c>, b :: <x : c>, Eq c) => a -> b -> Bool"],
  ["f = \\r -> r.x", "f :: (a :: <x : b>) => a -> b"],
  ["f r = let g y = r.x + y in r", "f :: (a :: <x : b>, Num b) => a -> a"],
  ["f x = {a = x, b = 1} == {a = x, b = 2}", "f :: Eq a => a -> Bool"],
  ["f = show {a = not}", "type at «show»: there is no instance for Show (Bool -> Bool)"],
]);

test("a rule file's primitives and rules may use the Prelude's classes", (t) => {
  const mine = load(`:- extends(classes). :- chr_constraint key/1.
    :- primitive(hash, "(Key a, Show a) => a -> Int").
    key(T) ==> ord(T). solved(key(T)) :- var(T).`);
  t.deepEqual(outcome(mine, "f x = hash x"), ["f :: (Key a, Ord a, Show a) => a -> Int"]);
});

for (const [line, program] of [
  ["default ", "f = 1"],
  ["ambiguity", "f s = show (read s)"],
  ["solved\\(class\\(_", "f x = x == x"],
  ["qualifier", "f = (==)"],
  ["implies", "f x = x < x"],
  ["duplicate", "f = (\\x -> show x ++ show x) undefined"],
]) {
  test(`without \`${line}\`, ${program} has another outcome`, (t) => {
    const less = load(SYSTEMS.get("classes").replace(new RegExp(`^${line}.*(\n .*)*`, "m"), ""));
    t.notDeepEqual(outcome(less, program), outcome(system, program));
  });
}

test("the constraint may have any name", (t) => {
  const renamed = load(SYSTEMS.get("classes").replace(/\bclass(?=[(/])/g, "isa"));
  t.deepEqual(outcome(renamed, "f x = [x] < [1]"), ["f :: (Num a, Ord a) => a -> Bool"]);
});

test("the translated rules pass the checker, which finds a missing superclass instance too", (t) => {
  const faults = (text) => {
    run(system, text);
    const { findings } = check({ name: "rules.chr", text: translatedRules(system, "classes") });
    return findings.filter(({ kind }) => kind !== "undecided").map(({ kind }) => kind);
  };
  t.deepEqual(faults(readFileSync("examples/classes/collections.hs", "utf8")), []);
  t.deepEqual(faults("data T = T\ninstance Ord T"), ["non-joinable"]);
});

const N = 4000;
const times = (make) => Array.from({ length: N }, (_, i) => make(i)).join("");
for (const [name, text, type] of [
  [
    "a chain of definitions",
    `it x = f0 x\n${times((i) => `f${i} x = f${i + 1} x + 1\n`)}f${N} x = x`,
    "Num a => a -> a",
  ],
  ["a deep type", `it x = ${"[".repeat(N)}x${"]".repeat(N)} == []`, "Eq a => a -> Bool"],
  [
    "a type that doubles",
    `it a0 = a60 < a60 where\n${Array.from({ length: 60 }, (_, i) => ` a${i + 1} = (a${i}, [a${i}])\n`).join("")}`,
    "Ord a => a -> Bool",
  ],
  ["many restricted locals", `it x = x where\n${times((i) => ` k${i} = ${i}\n`)}`, "a -> a"],
]) {
  test(name, (t) => t.deepEqual(run(system, text).bindings[0], { name: "it", type }));
}

test("a recursive type is in a class if its parts are", (t) => {
  const solve = (text) => infer(text, { system: "classes", rectypes: true });
  t.deepEqual(solve("f x y = x == [(x, y)]").bindings, [{ name: "f", type: "Eq b => (mu a. [(a, b)]) -> b -> Bool" }]);
  t.regex(solve("f x = x == [(x, not)]").errors[0].message, /^there is no instance for Eq \(Bool -> Bool\)/);
});

test("the restriction is named only where lifting it would help", (t) => {
  const isNamed = (text) => messages(text)[0].some((line) => line.includes("neither arguments nor a signature"));
  t.deepEqual(["s = show", "s = show []"].map(isNamed), [true, false]);
});

for (const [name, text, note] of [
  ["classes", "it = [1, 2, True]", "`True` has type Bool"],
  ["classes", "it = show [Just not]", "`not` has type Bool -> Bool"],
  ["classes", "it = (True + 1, 'a' * 2)", "`True` has type Bool"],
  ["classes", 'f n = if n then "yes" else 0', "this literal has type String"],
  ["records", "it = let f r = r.y in f {x = True}", "this expression has type {x : Bool}"],
]) {
  test(`the type that a rule objects to is traced to its source: ${text}`, (t) => {
    const [{ notes, candidates }] = infer(text, { system: name }).errors;
    t.deepEqual(notes, [{ span: candidates[1], message: note }]);
  });
}
