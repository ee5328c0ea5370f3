import test from "ava";
import { chooseSolver, infer, loadSystem } from "../../index.ts";

const offset = (text, line, column) => text.split("\n", line - 1).join("\n").length + (line > 1 ? 1 : 0) + column - 1;
const range = (text, [line, column, endLine, endColumn]) => [
  offset(text, line, column),
  offset(text, endLine, endColumn),
];
const at = (text, span) => text.slice(...range(text, span));

function errorsOf(text, { without, ...options } = {}) {
  const name = /^let /.test(text) ? "test.ml" : "test.hs";
  return infer({ name, text }, { solver: chooseSolver({ without }), ...options }).errors;
}

function fixed(text, { span, replacement }) {
  const [from, to] = range(text, span);
  return text.slice(0, from) + replacement + text.slice(to);
}

/** A test for each row: a title, a program, and what its one error is expected to have. */
function table(rows, options) {
  for (const [title, text, expected] of rows) {
    test(title, (t) => {
      const errors = errorsOf(text, options);
      t.is(errors.length, 1);
      const [{ span, message, notes = [], fix }] = errors;
      const lines = message.split("\n").map((line) => line.trim());
      const { says = [], ...rest } = expected;
      t.deepEqual(
        says.filter((line) => !lines.includes(line)),
        [],
        message,
      );
      t.like(
        { at: at(text, span), notes: notes.map((note) => at(text, note.span)), fix: fix?.replacement ?? null },
        rest,
      );
      if (expected.notes) t.is(notes.length, expected.notes.length);
      if (fix) t.deepEqual(errorsOf(fixed(text, fix), options), []);
    });
  }
}

const SHOW_INT = `showInt :: Int -> String
showInt x =
  case x of
    0 -> False
    1 -> "one"
    2 -> "two"
    _ -> "many"`;
const SUM_INT = "sumInt :: [Int] -> Int\nsumInt is = foldr 0 (+) is";
const IS_ZERO = "isZero :: Int -> Bool\nisZero i = not i == 0";
const SUM_FLOAT = "sumFloat :: [Float] -> Float\nsumFloat = foldr (+.) 0";
const INCREMENT_LIST = "incrementList :: [Int] -> [Int]\nincrementList xs = map (+1)";
const BRANCHES = 'test c = if c then [1..10] else "abc"';

// Heeren's "Top Quality Type Error Messages". Examples 8.1 and 8.3 are in spec/solvers/ranking.spec.ts.
table([
  [
    "example 8.2: the branch that the others outvote",
    SHOW_INT,
    { at: "False", says: ["expected: String", "found: Bool"], notes: ["Int -> String", '"one"', '"two"', '"many"'] },
  ],
  [
    "example 8.4: a let is not blamed for having the type of its body",
    "squares :: Int\nsquares = let f i = i * i\n          in map f [1..10]",
    { at: "map f [1..10]", says: ["expected: Int", "found: [Int]"], notes: ["Int", "map"] },
  ],
  [
    "example 8.5: the context is named",
    'test :: Bool -> String\ntest b = if "b" then "yes!" else "no!"',
    { at: '"b"', says: ["the condition of this `if` has the wrong type", "expected: Bool", "found: String"] },
  ],
  ["example 8.6: the prelude is trusted", SUM_INT, { at: "0", fix: "foldr (+) 0 is" }],
  [
    "example 8.7: an expression before a pattern",
    "increment (_ : x) = x + 1",
    { at: "x", says: ["the left operand of `+` has the wrong type"], notes: ["+", ":"] },
  ],
  ["example 8.7: the pattern, against a signature", "increment :: Int -> Int\nincrement (_ : x) = 1", { at: "_ : x" }],
  [
    "example 8.8: tupled and swapped",
    "square :: Int -> Int\nsquare i = i * i\nsquareList :: Int -> [Int]\nsquareList n = map ([1..n], square)",
    { fix: "map square [1..n]" },
  ],
  ["example 8.9: parentheses", IS_ZERO, { at: "not i == 0", fix: "not (i == 0)" }],
  ["example 8.11: a literal", SUM_FLOAT, { at: "0", says: ["expected: Float", "found: Int"], fix: "0.0" }],
  [
    "example 8.12: too few arguments",
    INCREMENT_LIST,
    {
      at: "map (+1)",
      says: ["`map` is given 1 argument, but needs 2 here", "help: add a 2nd argument, of type [Int]: map (+1) xs"],
    },
  ],
  [
    "example 8.13: one argument in particular",
    "decrementList :: [Int] -> [Int]\ndecrementList xs = map (-1) xs",
    { at: "-1", says: ["the 1st argument of `map` has the wrong type", "found: Int"], notes: ["map"] },
  ],
  [
    "example 8.14: neither branch",
    BRANCHES,
    { says: ["the branches of this `if` have different types"], notes: ["[1..10]", '"abc"'] },
  ],
  [
    "example 8.15: elements of unknown type are left out",
    'f x y = [x, y, id, "\\n"]',
    { says: ["the elements of this list have different types"], notes: ["id", '"\\n"'] },
  ],
  [
    "example 8.16: a pattern, and those that speak against it",
    `maxOfList :: [Int] -> Int
maxOfList [] = error "empty list"
maxOfList [x] = x
maxOfList (x, xs) = x \`max\` maxOfList xs`,
    { at: "(x, xs)", says: ["expected: [Int]", "found: (Int, [Int])"], notes: ["[Int] -> Int", "[]", "[x]"] },
  ],
  ["example 9.14: a fix must respect rigid variables", "f :: [a] -> Int\nf xs = 0 !! xs", { fix: null }],
  ["the same fix, where the signature allows it", "f :: [Int] -> Int\nf xs = 0 !! xs", { fix: "xs !! 0" }],
]);

test("example 8.10: missing parentheses that types cannot see", (t) => {
  t.deepEqual(errorsOf("fac :: Int -> Int\nfac 0 = 1\nfac n = n * fac n - 1"), []);
});

table([
  ["the odd one out, last", "xs = [1, 2, True]", { at: "True", notes: ["1", "2"] }],
  ["the odd one out, first", "xs = [True, 1, 2, 3]", { at: "True" }],
  ["no function", "n = 1 2", { says: ["its type: Int"], fix: null }],
  [
    "too many arguments",
    "xs = map not [True] [False]",
    { says: ["`map` is applied to 3 arguments, but takes only 2"], fix: "map not [True]" },
  ],
  ["a hole stands for an argument that is not at hand", "n :: Int\nn = foldr 0 [1]", { fix: "foldr undefined 0 [1]" }],
  ["arguments that should be a tuple", "f (a, b) = a + b\nn = f 1 2", { fix: "f (1, 2)" }],
  ["a string for a character", `b = "a" \`elem\` "abc"`, { fix: "'a'" }],
  ["a fix must mend the whole definition", "f :: Int -> Char\nf i = not i == 0", { fix: null }],
  [
    "what a let-bound value needs is known from its use",
    'let f l = let base = "" in List.fold_left (+) base l',
    { at: '""', says: ["expected: int", "found: string"] },
  ],
  ["OCaml: a negative argument", "let n = abs -1", { fix: "abs (-1)" }],
  ["OCaml: commas in a list", "let xs : int list = [1, 2, 3]", { fix: "[1; 2; 3]" }],
  ["OCaml: a tuple of arguments", "let add a b = a + b\nlet n = 1 + add (1, 2)", { fix: "add 1 2" }],
  [
    "OCaml: parentheses around an argument",
    'let s = print_string "n = " ^ string_of_int 3',
    { fix: 'print_string ("n = " ^ string_of_int 3)' },
  ],
  ["OCaml: a name is not in scope of itself", "let f = 1\nlet f x = f + x + 1.0", { at: "1.0", fix: "1" }],
  [
    "OCaml: a pattern against its value",
    "let f l = let (a, b) = List.length l in a",
    { fix: null, says: ["a pattern of this `let` does not fit its value", "pattern: 'a * 'b", "value: int"] },
  ],
]);

test("a fix must satisfy the system's predicates", (t) => {
  const rules = `:- extends(dm).
:- chr_constraint small/1.
:- primitive(pad, "Small a => a -> Char -> a").
small(int) <=> true.
solved(small(T)) :- var(T).`;
  const system = loadSystem({ name: "small.chr", text: rules });
  t.is(errorsOf("n = pad 'a' 1", { system })[0].fix.replacement, "pad 1 'a'");
  t.is(errorsOf("n = pad 'a' True", { system })[0].fix, undefined);
});

for (const [heuristic, text, shows] of [
  ["application", SUM_INT, /reorder/],
  ["application", INCREMENT_LIST, /needs 2|add a/],
  ["literals", SUM_FLOAT, /0\.0/],
  ["parentheses", IS_ZERO, /group/],
  ["unifier", BRANCHES, /different types/],
  ["ranking", "f x = (x + 1, not x, x && x)", /`\+`/],
]) {
  test(`without ${heuristic}: ${text.split("\n").at(-1)}`, (t) => {
    t.regex(errorsOf(text)[0].message, shows);
    const without = heuristic === "ranking" ? "ranking,share,trust" : `${heuristic},siblings,repair`;
    t.notRegex(errorsOf(text, { without })[0].message, shows);
  });
}

test("a heuristic that does not exist, or a solver that has none", (t) => {
  t.throws(() => chooseSolver({ without: "luck" }), { message: /unknown heuristic `luck`/ });
  t.throws(() => chooseSolver({ solver: "greedy", without: "trust" }), { message: /no heuristics/ });
});

test("greedy keeps the place where it fails", (t) => {
  const [error] = errorsOf(SUM_FLOAT, { solver: chooseSolver({ solver: "greedy" }) });
  t.deepEqual(Object.keys(error), ["kind", "message", "span", "candidates"]);
});

test("independent conflicts in one definition are separate errors", (t) => {
  const text = "p = (not 'a', 1 + True)";
  t.deepEqual(
    errorsOf(text).map(({ span }) => at(text, span)),
    ["'a'", "True"],
  );
});

test("probes leave a weak variable undecided", (t) => {
  const text = 'let r = ref []\nlet bad () = r := [1]; r := ["a"]\nlet good () = r := [true]';
  const { bindings, errors } = infer({ name: "test.ml", text });
  t.is(errors.length, 1);
  t.like(bindings[0], { name: "r", type: "bool list ref" });
});

for (const [system, text, places, rules] of [
  ["dm", "f x y = (y + 2, not x, length [y], x + 1)", ["not", "x", "x", "+"], []],
  ["records", "f r = (r.a + 1, r.b, not r.a)", ["r", "r.a", "+", "not", "r", "r.a"], ["functional"]],
  ["records", "g = ({a = 1}.b, 2)", ["{a = 1}", "{a = 1}.b"], ["no_field"]],
]) {
  test(`the slice of ${text}`, (t) => {
    const [{ slice }] = errorsOf(text, { system });
    t.deepEqual(
      slice.places.map(({ span }) => at(text, span)),
      places,
    );
    t.deepEqual(
      slice.rules.map(({ name }) => name),
      rules,
    );
  });
}

test("one wrong element among 20,000", (t) => {
  const text = `xs = [${Array.from({ length: 20_000 }, (_, i) => (i === 12_345 ? "'a'" : i))}]`;
  const [{ span, slice }] = errorsOf(text);
  t.is(at(text, span), "'a'");
  t.true(slice.places.length < 6);
});

test("a slice too long to search falls back on the solver's blame", (t) => {
  const errors = errorsOf(`f = not ${"(id ".repeat(3000)}1${")".repeat(3000)}`);
  t.like(errors, [{ kind: "type", slice: undefined }]);
});

test("a note gives the type that an expression's parts make", (t) => {
  const [{ notes }] = errorsOf("it = let f r = r.l + 1 in f {l = True}", { system: loadSystem("records") });
  t.like(notes, [{ message: "this expression has type {l : Bool}" }]);
});

const COLLECTION = "class Collection c e | c -> e\nprimitive insert :: Collection c e => e -> c -> c\n";

table(
  [
    [
      "no fix tuples its way to a partial application",
      `${COLLECTION}f c = insert 'a' (insert True c)`,
      { fix: "insert (insert True c) 'a'" },
    ],
    [
      "no fix regroups its way to a partial application",
      `${COLLECTION}f c = insert 1 (insert True c)`,
      { fix: "insert (insert True c) 1" },
    ],
    ["a fix may make a partial application that is needed", "f xs = map (take 1 xs) ++ []", { fix: "map (take 1) xs" }],
  ],
  { system: loadSystem("classes") },
);
