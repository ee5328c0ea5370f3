import test from "ava";
import { infer, loadSystem } from "../../calculi/index.ts";
import SIZE from "../../cli/starter/system.chr";
import { outcome, run, table } from "./outcome.ts";

const MUL = `:- extends(dm).
:- primitive(times, "Mul a b c => a -> b -> c").
:- chr_constraint mul/3.
ints  @ mul(int, int, C) <=> C = int.
bools @ mul(bool, _, _) <=> fail.
`;

const FILES = new Map([
  ["size.chr", SIZE],
  ["mul.chr", MUL],
  ["left.chr", ":- extends('size.chr')."],
  ["loop.chr", ":- extends('main.chr')."],
  ["main.chr", ""],
]);

function read(name) {
  if (!FILES.has(name)) throw new Error("no such file");
  return { name, text: FILES.get(name) };
}

const load = (text, options = {}) => loadSystem({ name: "main.chr", text }, { read, ...options });

table(test, loadSystem(read("size.chr")), [
  ["f x y = size (x, (y, x))", "f :: (Size a, Size b) => a -> b -> Int"],
  ['x = size ("s", [id])', "x :: Int"],
  ["f x = let unused = size x in 1", "f :: Size a => a -> Int"],
  ['f x = let g y = size (x, y) in (g [1], g "s")', "f :: Size a => a -> (Int, Int)"],
  ["x = size undefined", "x :: Size a => Int"],
  ["f :: Size a => a -> Int\nf x = size (x, [x])", "f :: Size a => a -> Int"],
  ["x = size ([1], not)", "type at «size»: a function (Bool -> Bool) has no size"],
  ["x = size True", "type at «size»: this use of `size` needs Size Bool, which cannot be satisfied"],
  ["x = let unused = size 1 in 2", "type at «size»: this use of `size` needs Size Int, which cannot be satisfied"],
  ["x = (\\y -> let unused = size y in 1) not", "type at «size»: a function (Bool -> Bool) has no size"],
]);

table(test, loadSystem(read("mul.chr")), [
  ["x = times 2 (times 3 4)", "x :: Int"],
  ["f x = let y = times x 2 in (y, x + 1)", "f :: Int -> (Int, Int)"],
  ["f x = times x 2", "type at «times»: this use of `times` needs Mul a Int b, which cannot be satisfied"],
  ["x = times True 2", "type at «times»: this use of `times` needs Mul Bool a b, which cannot hold"],
]);

test("rules, primitives and solved forms add up, and a diamond is read once", (t) => {
  const system = load(":- extends('left.chr'). :- extends(records). :- extends('size.chr').");
  t.deepEqual(outcome(system, "f r = size r.l"), ["f :: (a :: <l : b>, Size b) => a -> Int"]);
});

const VECTORS = `:- chr_constraint sum/2.
:- interpreted(sum/2, [(+)/2]).
:- primitive('Nil', "Vec 0 a").
:- primitive(':>', "a -> Vec n a -> Vec (n + 1) a").
:- primitive([+, '(<>)'], "Vec m a -> Vec n a -> Vec (m + n) a").
:- primitive(==, "Int -> Int -> Answer").
:- infixr(5, :>). :- infix(3, <>).
sum(S, M + N) <=> integer(M), integer(N) | Total is M + N, S = Total.
solved(sum(S, _)) :- var(S).`;

table(test, loadSystem({ name: "vectors.chr", text: VECTORS }), [
  ["v = 1 :> 2 :> Nil", "v :: Vec 2 Int"],
  ["f x v = x :> v + v", "f :: a -> Vec b a -> Vec (b + b + 1) a"],
  ["v :: Vec (1 + 1) Int\nv = 1 :> Nil <> 2 :> Nil", "v :: Vec (1 + 1) Int"],
  ["b = 1 == 2", "b :: Answer"],
  ["x + y = x\nn = 1 + 2", "+ :: a -> b -> a", "n :: Int"],
  ["infixl 5 :>\nprimitive (:>) :: Int -> a -> Int\nn = 1 :> 'c' :> 'd'", "n :: Int"],
  ["v = 1 + 2", "type at «2»: the right operand of `+` has the wrong type"],
]);

for (const [text, program, expected] of [
  [":- extends(rank2). :- extends(records).", "f x = x x", "f :: (a -> b) & a -> b"],
  [":- extends(records). :- extends(rank2).", "f x = x x", "f :: (a -> b) & a -> b"],
  [":- generator(hm). :- extends(rank2).", "f x = (x, x)", "f :: a -> (a, a)"],
  [`:- extends('size.chr'). :- primitive(size, "Bool").`, "x = size", "x :: Bool"],
  [`:- primitive(size, "Bool"). :- extends('size.chr').`, "x = size", "x :: Bool"],
  ["size(fn(_, _)) <=> true. :- extends('size.chr').", "x = size id", "x :: Int"],
  ["", "x = 1", "x :: Int"],
]) {
  test(`${text} types ${program}`, (t) => t.deepEqual(outcome(load(text), program), [expected]));
}

test("rules can call the host's predicates", (t) => {
  const system = load(
    `:- chr_constraint short/1. :- primitive(p, "Short a => a -> a"). short(T) <=> atom(T) | fits(T).`,
    {
      builtins: { "fits/1": (name) => name.length <= 3 },
    },
  );
  t.deepEqual([run(system, "x = p 1").ok, run(system, "x = p True").ok], [true, false]);
});

test("exists/1 announces the variables that the type does not reach", (t) => {
  const system = load(":- extends('size.chr'). :- chr_constraint exists/1. exists(T), size(T) ==> T = list(int).");
  t.deepEqual(outcome(system, "f x = size (x, undefined)"), ["f :: Size a => a -> Int"]);
});

test("a failure is placed at the origins of all the rule's heads", (t) => {
  const system = load(`:- chr_constraint hot/1, cold/1.
    :- primitive(hot, "Hot a => a -> a"). :- primitive(cold, "Cold a => a -> a").
    hot(T), cold(T) <=> fail.`);
  const [{ candidates }] = run(system, "f x = (hot x, cold x)").errors;
  t.deepEqual(candidates.slice(0, 2), [
    [1, 15, 1, 19],
    [1, 8, 1, 11],
  ]);
});

test("rules that never stop are a limit, and the system can be used again", (t) => {
  const system = load(`:- chr_constraint p/1. :- primitive(p, "P a => a"). p(T) <=> p(T).`, { maxSteps: 1000 });
  t.like(run(system, "x = 1\ny = p").errors, [{ kind: "limit", span: [2, 1, 2, 2] }]);
  t.deepEqual(outcome(system, "f x = x"), ["f :: a -> a"]);
});

test("an error in a rule is thrown, placed in the rule file", (t) => {
  const system = load(`:- chr_constraint p/1. :- primitive(p, "P a => a").\np(T) <=> _ is T + 1.`);
  t.like(t.throws(() => run(system, "x = p")).place, { source: { name: "main.chr" }, span: [2] });
});

test("a rule cannot halt its host", (t) => {
  const system = load(`:- chr_constraint p/1. :- primitive(p, "P a => a").\np(_) <=> halt.`);
  t.like(t.throws(() => run(system, "x = p"), { message: "cannot halt while typing programs" }).place, { span: [2] });
});

test("a rule file selects its generator", (t) => {
  const constant = {
    intersections: false,
    infer: ({ declarations }, inference) => inference.typed(declarations[0].name, () => "Top"),
  };
  const system = load(":- extends(dm). :- generator(top).", { generators: { top: constant } });
  t.deepEqual(outcome(system, "x = 1 1"), ["x :: Top"]);
});

for (const [directive, message] of [
  [":- extends(recods).", /^unknown system `recods`.*did you mean `records`/],
  [":- extends('gone.chr').", /^cannot extend gone.chr: no such file/],
  [":- extends(1).", /^extends\/1 takes/],
  [":- generator(none).", /^unknown generator `none`/],
  [":- record_syntax(has/3).", /has\/3, which is not declared/],
  [':- primitive(p, "a ->").', /^in the type of `p`: /],
  [':- primitive(p, "Eq a => a").', /do not declare eq\/1/],
  [":- primitive(p).", /^primitive\/2 takes/],
  [':- primitive(Nil, "a").', /needs quotes/],
  [':- primitive(let, "a").', /^`let` is not a name/],
  [`:- primitive('a b', "a").`, /^`a b` is not a name/],
  [':- primitive([p, p], "a").', /^the primitive `p` is already declared/],
  [':- primitve(p, "a").', /^unknown directive primitve\/2; did you mean `primitive`/],
  [":- infixl(10, +).", /^infixl\/2 takes a precedence/],
  [":- interpreted(unit/2, [times]).", /^interpreted\/2 takes/],
  [":- interpreted(unit/2, times/2).", /unit\/2, which is not declared/],
  [":- primitive(p, fn(a, a)).", /^primitive\/2 takes/],
]) {
  test(`refuses ${directive}`, (t) => {
    t.like(t.throws(() => load(`\n${directive}`), { message }).place, { source: { name: "main.chr" }, span: [2] });
  });
}

test("refuses a cycle of extends", (t) => {
  t.throws(() => load(":- extends('loop.chr')."), { message: /main.chr extends loop.chr extends main.chr/ });
});

for (const [clauses, body] of [
  ["optional(list(maybe(_))).", "use [wrap x]"],
  ["optional(int).\noptional(maybe(_)).", "use (wrap x)"],
  [":- dynamic(optional/1).\noptional(maybe(_)).", "use (wrap x)"],
]) {
  test(`a clause's head unifies with an applied type variable: ${clauses}`, (t) => {
    const text = `
      :- primitive(wrap, "a -> m a").
      :- primitive(use, "Opt a => a -> Int").
      :- chr_constraint opt/1.
      opt(T) <=> nonvar(T) | optional(T).
      ${clauses}`;
    const { bindings } = infer(`f x = ${body}`, { system: loadSystem({ name: "opt.chr", text }) });
    t.deepEqual(bindings, [{ name: "f", type: "a -> Int" }]);
  });
}
