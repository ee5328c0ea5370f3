// The examples of chapter 11 of Heeren's "Top Quality Type Error Messages".
import test from "ava";
import { check, infer, loadSystem, translatedRules } from "../../../calculi/index.ts";

const system = loadSystem("classes");

const LIBRARY = `module L where
class X a where x :: a -> a
class Y a where y :: a -> a
class Z a where z :: a -> a
class Empty a where empty :: a -> a
class Similar a where (~=) :: a -> a -> Bool
instance X Int
instance X Bool
instance Z Int
instance Z Char
instance Similar Int`;

/** A line for each binding, then one for each error: its place, and its headline. */
function outcome(directives, text, more = {}) {
  const files = new Map(Object.entries({ "A.type": directives, "L.hs": LIBRARY, ...more }));
  const read = (name) => {
    if (!files.has(name)) throw new Error("no such file");
    return { name, text: files.get(name) };
  };
  const { bindings, errors } = infer({ name: "A.hs", text }, { system, read });
  return [
    ...bindings.map(({ name, type }) => `${name} :: ${type}`),
    ...errors.map(({ file = "A.hs", span, message }) => `${file}:${span[0]}:${span[1]} ${message.split("\n")[0]}`),
  ];
}

const NEVER = "never Eq (a -> b) : functions cannot be tested for equality\nnever Num Bool : no arithmetic on booleans";
const DEFAULTS = "default Num (Int, Integer, Float, Double)\ndefault Show (String, Bool, Int)";
const ATTRIBUTES =
  "@expr.pp@ at @expr.range@ :: @expr.gentype@ needs @errorpredicate@ of @typeclass@, @directive.range@";

for (const [title, directives, text, ...expected] of [
  ["never", NEVER, "f x = if x then x + 1 else x", "A.hs:1:19 no arithmetic on booleans"],
  ["never, after reduction", NEVER, 'f x = [("a", not)] == x', "A.hs:1:20 functions cannot be tested for equality"],
  [
    "never, in a derived instance",
    NEVER,
    "data T = T (T -> T) deriving Eq",
    "A.hs:1:13 functions cannot be tested for equality",
  ],
  [
    "never, without a message",
    "never Num [a]",
    "f = [] + []",
    "A.hs:1:8 Num [a] is ruled out by the `never` directive at A.type:1",
  ],
  [
    "never against an instance",
    NEVER,
    "instance Num Bool",
    "A.hs:1:10 the instance Num Bool contradicts the `never` directive at A.type:2",
  ],
  [
    "never against the Prelude",
    "never Eq Int",
    "",
    "A.type:1:1 the instance Eq Int contradicts the `never` directive at A.type:1",
  ],
  [
    "11.1: nevers may not overlap",
    "never Eq (Int -> a)\nnever Eq (a -> b)\nnever Eq (c -> d)",
    "",
    "A.type:1:11 `never` takes a type constructor applied to distinct variables, but this is no variable",
    "A.type:3:7 this overlaps with the `never` directive at A.type:2",
  ],
  ["11.2: close", "close Integral : only Int and Integer", "f = even 'a'", "A.hs:1:5 only Int and Integer"],
  [
    "never comes before close",
    `close Num : closed\n${NEVER}`,
    "f = -True\ng = -'a'",
    "A.hs:1:5 no arithmetic on booleans",
    "A.hs:2:5 closed",
  ],
  [
    "close against an instance",
    "close Eq",
    "data T = T deriving Eq",
    "A.hs:1:21 the instance Eq T contradicts the `close` directive at A.type:1",
  ],
  [
    "a module closes its own class last",
    "close C",
    "class C a where c :: a\ninstance C [a]\nf () = c",
    "f :: () -> [a]",
  ],
  [
    "11.3: one shared instance",
    "close Bounded\nclose Num",
    "f a = a + maxBound\ng a = a + 1",
    "f :: Int -> Int",
    "g :: Num a => a -> a",
  ],
  [
    "a signature is not improved",
    "close Similar",
    "import L\nf :: Similar a => a -> Bool\nf a = a ~= a",
    "f :: Similar a => a -> Bool",
  ],
  ["an empty class", "close Empty : it is empty", "import L\nf a = empty a", "A.hs:2:7 it is empty"],
  ["11.4", "close Similar : only Int is similar", "import L\nf a as = [a] ~= as", "A.hs:2:14 only Int is similar"],
  [
    "11.5, without the directive",
    "",
    "wrong x = (div x 2, x / 2)",
    "wrong :: (Fractional a, Integral a) => a -> (a, a)",
  ],
  [
    "11.5: disjoint, also for subclasses",
    "disjoint Integral Fractional : @expr1.pp@ against @expr2.pp@",
    "wrong x = (div x 2, x / 2)\nroot x = sqrt (div x x)",
    "A.hs:1:23 div against /",
    "A.hs:2:16 div against sqrt",
  ],
  [
    "disjoint against instances",
    "disjoint X Y",
    "import L\ninstance Y Int",
    "A.hs:2:10 the instance Y Int contradicts the `disjoint` directive at A.type:1",
  ],
  ["11.6: defaults agree", DEFAULTS, "a = 1\nb = show a", "a :: Int", "b :: String"],
  ["11.6: the default of Show", DEFAULTS, "s = (\\v -> fst (v, show v)) undefined", "s :: String"],
  [
    "11.6: defaults disagree",
    "default X (Bool, Int)\ndefault Num (Int)\ndefault Z (Char, Int)\ndefault Enum (Int)",
    "import L\nboth = x 1\nclash = succ (z undefined)",
    "both :: Int",
    "A.hs:3:9 the type a is ambiguous: nothing decides it in (Enum a, Z a)",
  ],
  [
    "11.7",
    DEFAULTS,
    "data Tree a = Bin (Tree a) a (Tree a) | Leaf deriving Show\nf = show [] ++ show Leaf",
    "f :: [Char]",
  ],
  ["a default must be an instance", "default Num (Bool)", "", "A.type:1:14 there is no instance for Num Bool"],
  [
    "the defaults of a subclass must be coherent",
    "default Num (Int, Integer)\ndefault Integral (Integer)",
    "",
    "A.type:2:1 the defaults of `Integral` and of its superclass `Num` disagree",
  ],
  [
    "11.8: attributes",
    `close Show : ${ATTRIBUTES}`,
    "f = show [not]",
    "A.hs:1:5 show at (1,5)-(1,9) :: Show a => a -> String needs Show (Bool -> Bool) of Show, (1,1)-(1,11) in A.type",
  ],
  [
    "11.9: implicit nevers improve",
    "disjoint X Y\nclose Z",
    "import L\ninstance Y Char\nf a = y (z a)",
    "f :: Char -> Char",
  ],
  ["an unknown class", "close Nmu", "", "A.type:1:7 the class `Nmu` is not defined; did you mean `Num`?"],
]) {
  test(title, (t) => t.deepEqual(outcome(directives, text), expected));
}

test("a directive holds against the instances of the modules that import its own", (t) => {
  t.deepEqual(outcome("", "import L\ninstance Z Bool\ninstance Y Bool", { "L.type": "close Z\ndisjoint X Y" }), [
    "A.hs:2:10 the instance Z Bool contradicts the `close` directive at L.type:1",
    "A.hs:3:10 the instance Y Bool contradicts the `disjoint` directive at L.type:2",
  ]);
});

test("their rules pass the checker", (t) => {
  outcome(`${NEVER}\n${DEFAULTS}\ndisjoint X Y\nclose Z\ndisjoint Integral Fractional\nclose Integral`, "import L");
  const text = translatedRules(system, "classes");
  t.regex(text, /^'disjoint X Y' @ class\(x, A\), class\(y, A\) <=> type_error/m);
  t.deepEqual(
    check({ name: "rules.chr", text })
      .findings.filter(({ kind }) => kind !== "undecided")
      .map(({ message }) => message),
    [],
  );
});
