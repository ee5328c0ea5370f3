// Chapter 11 of Heeren's "Top Quality Type Error Messages", from directive files.
import test from "ava";
import { errorsOf, headlines, solve } from "./support.ts";

const options = { system: "classes" };
const files = (program, directives) => ({ "A.hs": program, "A.type": directives });

const NEVER = `never Eq (a → b) : functions cannot be tested for equality
never Num Bool : arithmetic on booleans is not supported`;
const DEFAULTS = "default Num (Int, Integer, Float, Double)\ndefault Show (String, Bool, Int)";
const XYZ = `class X a; class Y a where { y :: a -> a }; class Z a where { z :: a -> a }
instance X Int; instance X Bool; instance Z Int; instance Z Char; instance Y Char\n`;

for (const [name, program, directives, ...expected] of [
  ["never", "f x = if x then x + 1 else x", NEVER, "«+» arithmetic on booleans is not supported"],
  ["never, after reduction", "f = [not] == []", NEVER, "«==» functions cannot be tested for equality"],
  [
    "never and an instance",
    "instance Num Bool",
    NEVER,
    /^«.*Num Bool» the instance Num Bool contradicts .* A\.type:2$/,
  ],
  ["example 11.1", "", "never Eq (Int → a) :message #1", /^syntax in A\.type «Int» `never` takes a type constructor/],
  ["example 11.2", "f = div 'a' 'b'", "close Integral : only Int and Integer", "«div» only Int and Integer"],
  ["example 11.3", "f x = x + maxBound", "close Bounded : b\nclose Num : n", "f :: Int -> Int"],
  [
    "example 11.4",
    "class Similar a where { (≈) :: a -> a -> Bool }\ninstance Similar Int where { (≈) = (==) }\nf x xs = [x] ≈ xs",
    "close Similar : the only instance of Similar is Int.",
    "«≈» the only instance of Similar is Int.",
  ],
  [
    "example 11.5",
    "wrong x = (div x 2, x / 2)",
    "disjoint Integral Fractional :\n  @expr1.pp@ and @expr2.pp@ exclude each other",
    "«/» div and / exclude each other",
  ],
  ["example 11.6", "n = 1 + 2\ns = show []", DEFAULTS, "n :: Int", "s :: String"],
  ["example 11.9", `${XYZ}f a = y (z a)`, "disjoint X Y : disjoint\nclose Z      : closed", "f :: Char -> Char"],
  [
    "example 11.8",
    "s = show [id]",
    "close Show :\n\n@expr.pp@ at @expr.range@ has the type @expr.gentype@: @errorpredicate@, @typeclass@, @directive.range@.",
    "«show» show at (1,5)-(1,9) has the type Show a => a -> String: Show (a -> a), Show, (1,1)-(1,11) in A.type.",
  ],
  [
    "an unknown class",
    "",
    "close Shwo",
    "syntax in A.type «Shwo» the class `Shwo` is not defined; did you mean `Show`?",
  ],
]) {
  test(name, (t) => {
    const { bindings } = solve(files(program, directives), options);
    const found = [
      ...bindings.map(({ name, type }) => `${name} :: ${type}`),
      ...headlines(files(program, directives), options),
    ];
    t.deepEqual(
      found.map((line, i) => (expected[i]?.test?.(line) ? expected[i] : line)),
      expected,
    );
  });
}

test("class directives come along imports, and one that is also given is obeyed once", (t) => {
  const program = { "Main.hs": "import B\nf = not == not", "B.hs": "module B where\nimport A", ...files("", NEVER) };
  const expected = ["«==» functions cannot be tested for equality"];
  t.deepEqual(headlines(program, options), expected);
  t.deepEqual(headlines(program, { ...options, directives: [NEVER] }), expected);
});

const SPREAD = "spread :: (Ord a, Num a) => [a] -> a\nspread xs = maximum xs - minimum xs\n";
const RULE = `
  xs :: t1;
  -----
  spread xs :: t2;

  t1 ≡ [t3] : @xs.pp@ must be a list
  t3 ≡ t2   : @expr.pp@ should return a value of type @t3@
  Eq t2     : @t2@ is not an instance of Eq, let alone Ord or Num
  Ord t2    : @t2@ should have a linear ordering imposed on it
  Num t2    : @t2@ should allow numerical operations`;

for (const [program, expected] of [
  ["x = spread 'a'", "«'a'» 'a' must be a list"],
  [
    "x = not (spread [pi :: Double])",
    "«spread [pi :: Double]» spread [pi :: Double] should return a value of type Double",
  ],
  ["x = spread [not]", "«spread [not]» Bool -> Bool is not an instance of Eq, let alone Ord or Num"],
  ["data T = T deriving Eq\nx = spread [T]", "«spread [T]» T should have a linear ordering imposed on it"],
  ['x = spread "ab"', '«spread "ab"» Char should allow numerical operations'],
  ["f xs = (spread xs, and xs)", "«spread xs» Bool should allow numerical operations"],
  ["f :: Ord a => [a] -> a\nf xs = spread xs", "«spread xs» a should allow numerical operations"],
]) {
  test(`example 11.12: ${program}`, (t) => t.deepEqual(headlines(files(SPREAD + program, RULE), options), [expected]));
}

test("the assertions of a rule are checked by entailment", (t) => {
  const check = (rule) => errorsOf(files(SPREAD, rule), options).join();
  t.is(check(RULE.replace(/ {2}Eq .*\n/, "")), "");
  t.is(check("xs :: [a];\n---\nspread xs :: Ord a => a;\nNum a : no number"), "");
  t.regex(
    check(RULE.replace(/ {2}Ord .*\n/, "")),
    /unsound[\s\S]*rule: +Num a => \(\[a], a\)\n.*\(Num a, Ord a\) => \(\[a], a\)/,
  );
  t.regex(check(`${RULE}\nIntegral t2`), /too strict[\s\S]*rule: +Integral a => /);
});
