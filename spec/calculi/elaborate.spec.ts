import { readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { readerFor } from "../../calculi/f/syntax/read.ts";
import { sameType } from "../../calculi/index.ts";
import { elaborate, infer, loadSystem, SOLVERS } from "../../index.ts";
import { coreTerm, named, write } from "../support/core-terms.ts";
import { corpus } from "../support/corpus.ts";

const f = loadSystem("f");
const source = (text, language = "hs") => ({ name: `test.${language}`, text });
const checked = (program, rectypes) => infer(program, { system: f, rectypes });
const unquantified = (type) => type.replace(/^forall [^.]*\. /, "");

/** Elaborates a well-typed program, and compares the checker's types with the inferred ones. */
function roundTrip(t, text, options = {}) {
  const { program, errors } = elaborate(text, options);
  t.deepEqual(errors, [], text);
  const { bindings, errors: refusals } = checked(program, options.rectypes);
  t.deepEqual(refusals, [], program);
  const types = new Map(bindings.map(({ name, type }) => [name, unquantified(type)]));
  for (const { name, type } of infer(text, options).bindings) {
    // Types that are recursive together have no spelling in Haskell's notation.
    if (!types.get(name).includes("type rec")) t.true(sameType(types.get(name), type), `${name} in\n${program}`);
  }
  return program;
}

/** The last definition, on one line. */
const translation = (program) =>
  program
    .split(/\n(?=\S)/)
    .at(-1)
    .replace(/\s+/g, " ")
    .trim();

for (const [text, expected] of [
  ["i x = x", "i = /\\a -> \\(x :: a) -> x"],
  ["e = []", "e = /\\a -> [] @a"],
  ["p = let i x = x in (i 1, i 'c')", "p = let i = /\\a -> \\(x :: a) -> x in (i @Int 1, i @Char 'c')"],
  ["u = (\\f -> ()) (\\x -> x)", "u = let u = /\\a -> (\\(f :: a -> a) -> ()) (\\(x :: a) -> x) in u @()"],
  [
    "k = let v y = const y [] in v",
    "k = /\\a -> let v = /\\b c -> \\(y :: b) -> const @b @[c] y ([] @c) in let v = /\\b -> v @b @() in v @a",
  ],
  [
    "n = let r x = r x in r 1 + 1",
    "n = let rec r :: forall a b. a -> b = /\\a b -> \\(x :: a) -> r @a @b x in (+) (r @Int @Int 1) 1",
  ],
  ["s (x, _) = x", "s = /\\a b -> \\((x, _) :: (a, b)) -> x"],
  ["d :: a -> Int\nd x = d [x]", "d = /\\a -> \\(x :: a) -> d @[a] [x]"],
  ["c x = (+ x)", "c = \\(x :: Int) -> \\(x1 :: Int) -> (+) x1 x"],
  ["m negate = - negate", "m = \\(negate :: Int) -> negate1 negate"],
  ["t = (\"a\\\"\\n\\1\\&2'\", '\\'', 1.5e3, 0x1F)", "t = (\"a\\\"\\n\\1\\&2'\", '\\'', 1.5e3, 0x1F)"],
]) {
  test(`translation of ${text.replaceAll("\n", " ⏎ ")}`, (t) => t.is(translation(roundTrip(t, text)), expected));
}

for (const text of [
  "e n = if n == 0 then True else o (n - 1)\no n = if n == 0 then False else e (n - 1)",
  "f x = const x (g undefined)\ng y = const y (f undefined)",
  't = let { f x = const x (g []); g y = const y (f []) } in (f [1], g "c")',
  "t = let { f :: a -> a; f x = const x (g 1); g y = f y } in (f, g)",
  "t = a 1 + b where (a, (b, _)) = (id, (2, []))",
  "(x, y) = (1, x)\nz = (x, y)",
  "t x = let () = x in x",
  "i = (id :: [a] -> [a])\nj = (-1.5, -1, (1 -))",
  "primitive nil :: Seq a\nprimitive (<+>) :: Seq a -> Seq a -> Seq a\nt = nil <+> nil",
  "t :: Maybe a -> String -> Int\nt _ _ = 1\nu = Just (,) ",
  "forall = 1\nall = forall\nmu = all\nand rec = let ext = rec in let fun = ext in fun",
  "x --> y = x\n(.) f g = f\nt = (1 --> 2) . 3\nmap = 1\nu map = map",
]) {
  test(`round trip of ${text.replaceAll("\n", " ⏎ ")}`, (t) => void roundTrip(t, text));
}

for (const [text, ...expected] of [
  ["let compose f g x = f (g x)", "compose :: forall a b c. (a -> b) -> (c -> a) -> c -> b"],
  ["let x = succ 1\nlet succ = x\nlet x = -1.\n", "x1 :: Int", "succ :: Int", "x :: Float"],
  ["let t a b = let a = b and b = a in (a, b)", "t :: forall a b. a -> b -> (b, a)"],
  ["let r = ref []\nlet n = List.rev []", "r :: Ref [()]", "n :: forall a. [a]"],
  ["let r = ref []\nlet s = r := [1_0; 0b1]", "r :: Ref [Int]", "s :: ()"],
  ["let f () = let r = ref [] in r", "f :: forall a. () -> Ref [a]"],
  [
    'let rec data n = if n > 0 then data (n mod 2)\nlet o = Some ("s" :: [])',
    "data1 :: Int -> ()",
    "o :: Option [String]",
  ],
]) {
  test(`OCaml: ${text.replaceAll("\n", " ⏎ ")}`, (t) => {
    const { bindings, errors } = checked(elaborate(source(text, "ml")).program);
    t.deepEqual([errors, bindings.map(({ name, type }) => `${name} :: ${type}`)], [[], expected]);
  });
}

for (const [text, what, language] of [
  ["f x = case x of y -> y", "`case` expressions"],
  ["f 0 = 1", "literal patterns"],
  ["f [] = 0\nf _ = 1", "definitions by several equations"],
  ["f x | x = 1", "guards"],
  ["f = [x | x <- [1]]", "list comprehensions"],
  ["f = [1 .. 2]", "enumerations"],
  ["f = do { return 1 }", "`do` blocks"],
  ["data T = T", "data declarations"],
  ["import List", "imports"],
  ["f :: m a -> m a\nf x = x", "applied type variables"],
  ["let f = function x -> x", "`function` expressions", "ml"],
  ["let f x = match x with y -> y", "`match` expressions", "ml"],
]) {
  test(`refuses ${what}`, (t) => {
    const { program, errors } = elaborate(source(text, language));
    t.deepEqual([program, errors.map(({ message }) => message)], [null, [`elaboration does not cover ${what}`]]);
  });
}

test("an ill-typed program gets the errors of solve", (t) => {
  const text = "f = 1 True\ng = h";
  t.like(elaborate(text), { ok: false, program: null, errors: infer(text).errors });
});

test("other systems are refused", (t) => {
  for (const system of ["records", "rank2", "fm"]) {
    t.regex(elaborate("f = 1", { system }).errors[0].message, /^elaboration covers Damas-Milner only/);
  }
});

for (const solver of SOLVERS.values()) {
  test(`the dm corpus elaborates under ${solver.name}`, (t) => {
    for (const entry of corpus("dm")) if (entry.ok) roundTrip(t, entry.source, { solver });
  });
}

/** A term of System F without its types, in the form of `named`. */
function erase(term) {
  const node = (kind, name, ...parts) => ({ kind, name, parts: parts.map(erase) });
  const { kind, callee, body, arms, bindings } = term;
  if (kind === "typeApplication") return erase(callee);
  if (kind === "typeLambda" || kind === "abbreviation") return erase(body);
  if (kind === "function") return node("lambda", arms[0].pattern.pattern.name, arms[0].body);
  if (kind === "let") return node(term.recursive ? "letrec" : "let", bindings[0].name.name, bindings[0].value, body);
  if (kind === "application") return node(kind, undefined, callee, term.argument);
  if (kind === "if") return node(kind, undefined, term.condition, term.consequent, term.alternative);
  return term.elements ? node(kind, undefined, ...term.elements) : node("name", term.name ?? term.value);
}

/** What is left of a coercion is `let x = x in t`, or `let x = t in x`. */
function uncoerced({ kind, name, parts }) {
  const inner = parts.map(uncoerced);
  const other = kind === "let" ? inner.findIndex((part) => part.kind === "name" && part.name === name) : -1;
  return other < 0 ? { kind, name, parts: inner } : inner[1 - other];
}

function forAccepted(t, rectypes, check) {
  const property = fc.property(coreTerm, fc.nat(), (random, choice) => {
    const term = named(random, "hs");
    const text = `it = ${write(term, "hs")}`;
    fc.pre(infer(text, { rectypes }).ok);
    check(term, roundTrip(t, text, { rectypes }), choice);
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
}

for (const rectypes of [false, true]) {
  test(`what dm accepts checks at the same type and erases to the source${rectypes ? ", with rectypes" : ""}`, (t) => {
    forAccepted(t, rectypes, (term, program) => {
      const { binding } = readerFor("F", f).read(source(program), false).at(-1);
      t.is(write(uncoerced(erase(binding.value)), "fm"), write(uncoerced(term), "fm"));
    });
  });
}

test("a damaged annotation is refused", (t) => {
  forAccepted(t, false, (_, program, choice) => {
    const start = program.indexOf("it ::");
    // A local definition may be unused, and then any annotation will do in it.
    const end = /\b(?:let|type)\b/.test(program) ? program.indexOf("\n", start) : program.length;
    const sites = [...program.matchAll(/(?<!(?:forall|\/\\)[\w ]*)\b(?:[a-e]|Int|Bool)\b/g)];
    const inside = sites.filter(({ index }) => index > start && index < end);
    const { index, 0: old } = inside[choice % inside.length];
    const damaged = `${program.slice(0, index)}Float${program.slice(index + old.length)}`;
    t.like(checked(damaged).errors[0], { kind: "type" }, damaged);
  });
});

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i + 1, i)).join("\n");

for (const [name, text, nodes, rectypes] of [
  ["doubling at each definition", `f0 x = (x, x)\n${lines(10, (i, j) => `f${i} x = f${j} (f${j} x)`)}`, 2 ** 11],
  ["doubling closed types", `p0 = 1\n${lines(300, (i, j) => `p${i} = (p${j}, p${j})`)}`, 300],
  ["doubling under a lambda", `t p0 = id p300 where\n${lines(300, (i, j) => `  p${i} = id (p${j}, p${j})`)}`, 300],
  [
    "a complete graph of recursive types",
    `t ${lines(30, (i) => `x${i}`).replaceAll("\n", " ")} = [${lines(30, (i) => `  x${i} == ([${"[".repeat(i)}1${"]".repeat(i)}], ${lines(30, (k) => `x${k}`).replaceAll("\n", ", ")}),`)} True]`,
    1000,
    true,
  ],
]) {
  test(`the output stays near the size of the graph: ${name}`, (t) => {
    const { program } = elaborate(text, { rectypes });
    t.true(program.length < 150 * nodes, `${program.length} characters`);
    t.deepEqual(checked(program, rectypes).errors, []);
  });
}

for (const [name, text] of [
  ["lets", `t = ${"let x = \\y -> y in ".repeat(10_000)}x`],
  ["lambdas", `t = ${"\\x -> ".repeat(10_000)}x`],
  ["applications", `t = ${"id (".repeat(10_000)}1${")".repeat(10_000)}`],
]) {
  test(`10,000 nested ${name}`, (t) => t.deepEqual(checked(elaborate(text).program).errors, []));
}

test("the examples", (t) => {
  for (const file of ["elaboration/redundant.hs", "elaboration/doubling.hs", "dm/lists.hs"]) {
    t.true(checked(elaborate(readFileSync(`examples/${file}`, "utf8")).program).ok);
  }
});
