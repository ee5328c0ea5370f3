import test from "ava";
import { loadSystem, Session } from "../../index.ts";

const systems = new Map(["dm", "records", "rank2"].map((name) => [name, loadSystem(name)]));

function summary({ bindings, errors, setAside, forgotten }) {
  return [
    ...bindings.map(({ name, type }) => `${name} :: ${type}`),
    ...errors.map(({ kind, place: { source, span } }) => {
      const line = [...source.text.split("\n")[span[0] - 1]];
      return `${kind} at ${span[0]}:${span[1]} «${line.slice(span[1] - 1, span[3] - 1).join("")}»`;
    }),
    ...setAside.map((name) => `aside ${name}`),
    ...forgotten.map((name) => `forgot ${name}`),
  ].join("; ");
}

/** A step is an input, `{ system }` or `{ file }`, with what comes of it. */
function perform(session, input) {
  if (input.system) return session.configure({ system: systems.get(input.system) });
  return input.file ? session.load({ name: "a.hs", text: input.file }) : session.enter({ name: "in", text: input });
}

for (const [title, ...steps] of [
  [
    "definitions stay",
    ["twice f = f . f", "twice :: (a -> a) -> a -> a"],
    ["let k a b = a", "k :: a -> b -> a"],
    ["let n = 1 in twice (k n)", "it :: Int -> Int"],
    ["  a = b\n  b = 1", "a :: Int; b :: Int"],
    ["-- nothing", ""],
    ["a :: Int", "it :: Int"],
  ],
  [
    "a bad input changes nothing",
    ["x = 1", "x :: Int"],
    ["y = 2; x = not 1", "type at 1:16 «1»"],
    ["x = (", "syntax at 1:6 «»"],
    ["(x, y)", "scope at 1:5 «y»"],
    ["x", "it :: Int"],
  ],
  [
    "places are those of the input",
    ["x = 1", "x :: Int"],
    ['("😀",\n\tnot x)', "type at 2:6 «x»"],
    ["let f y =\n      not x", "type at 2:11 «x»"],
    ["1 == 2 == 3", "syntax at 1:8 «==»"],
    ["if x = 1 then 2 else 3", "syntax at 1:6 «=»"],
    ["primitive a, b :: Nope t => t", "scope at 1:19 «Nope t»"],
  ],
  [
    "what a redefinition breaks is set aside, and comes back",
    ["x = 1; y = x + 1; z = [y]; w = [x]", "x :: Int; y :: Int; z :: [Int]; w :: [Int]"],
    ["x = True", "w :: [Bool]; x :: Bool; type at 1:12 «x»; aside y; aside z"],
    ["v = z", "scope at 1:5 «z»"],
    ["x = 2", "y :: Int; z :: [Int]; w :: [Int]; x :: Int"],
  ],
  [
    "a signature goes with its definition",
    ["f, g :: Int -> (Int)\nf x = x\ng x = (x)", "f :: Int -> Int; g :: Int -> Int"],
    ["f x = x", "f :: a -> a"],
    ["g", "it :: Int -> Int"],
  ],
  [
    "primitives and fixities stay, and are replaced one by one",
    ["primitive p, (+++), q :: a -> [a] -> [a]", ""],
    ["infixr 9 +++", ""],
    ["p = 1", "p :: Int"],
    ["not +++ not . not +++ []", "type at 1:9 «not . not +++ []»"],
    ["q p (p +++ p +++ [])", "it :: [Int]"],
  ],
  [
    "types stay, and are replaced with their constructors",
    ["data T a = A | B a (T a)", ""],
    ["len A = 0\nlen (B _ t) = 1 + len t", "len :: T a -> Int"],
    ["data T a = A | C a", "scope at 2:6 «B»; aside len; forgot B"],
    ["(u, v@[_]) = (C 1, [A])", "u :: T Int; v :: [T a]"],
    ["u = 1", "u :: Int; forgot v"],
  ],
  [
    "`it` is a name like any other",
    ["it", "scope at 1:1 «it»"],
    ["it = 1", "it :: Int"],
    ["[it]", "it :: [Int]"],
    ["True", "it :: Bool"],
  ],
  [
    "another system types the definitions again",
    ["pair x = (x, x)", "pair :: a -> (a, a)"],
    [{ system: "rank2" }, "pair :: a & b -> (a, b)"],
    ["self x = x x", "self :: (a -> b) & a -> b"],
    [{ system: "records" }, "pair :: a -> (a, a); type at 1:12 «x»; aside self"],
    ["r = {l = 1}", "r :: {l : Int}"],
    [{ system: "dm" }, "syntax at 1:5 «{l = 1}»; aside self; aside r"],
    [{ system: "records" }, "r :: {l : Int}; aside self"],
  ],
  [
    "a file replaces what it held before",
    [{ file: "module M where\n  a = 1\n  b = not a\n  c = b" }, "a :: Int; type at 3:11 «a»; aside b; aside c"],
    ["d = [a]", "d :: [Int]"],
    [{ file: "module M where { a = True; b = not a }" }, "d :: [Bool]; a :: Bool; b :: Bool; forgot c"],
    [{ file: "a = )" }, "syntax at 1:5 «)»"],
    ["b", "it :: Bool"],
  ],
]) {
  test(title, (t) => {
    const session = new Session({ system: systems.get("dm") });
    t.deepEqual(
      steps.map(([input]) => [input, summary(perform(session, input))]),
      steps,
    );
  });
}

test("an error in the rules leaves the session as it was", (t) => {
  const text = ':- chr_constraint p/1. :- primitive(p, "P a => a"). p(T) <=> _ is T.';
  const session = new Session({ system: loadSystem({ name: "p.chr", text }) });
  perform(session, "x = 1");
  t.throws(() => perform(session, "x = p"));
  t.deepEqual(session.bindings, [{ name: "x", type: "Int" }]);
});
