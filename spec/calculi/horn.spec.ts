import { readFileSync } from "node:fs";
import test from "ava";
import { sameType } from "../../calculi/index.ts";
import { checkCase, infer, loadSystem, readCorpus } from "../../index.ts";
import { example, readExample } from "../support/examples.ts";
import { outcome, run, table } from "./outcome.ts";

for (const [file, bundled, corpus] of [
  ["horn-hm", "dm", "dm"],
  ["horn-records", "records", "dm"],
  ["horn-records", "records", "records"],
  ["horn-rank2", "rank2", "rank2"],
]) {
  test(`${file} agrees with ${bundled} on ${corpus}.jsonl`, (t) => {
    const system = example(file);
    const cases = readCorpus({ name: corpus, text: readFileSync(`spec/corpora/${corpus}.jsonl`, "utf8") });
    const differs = (entry) => {
      const { result, faults } = checkCase(entry, { system });
      const { ok, bindings } = infer(entry.source, { system: bundled });
      const same = ({ type }, i) => sameType(type, result.bindings[i].type);
      return faults.length > 0 || ok !== result.ok || !bindings.every(same);
    };
    t.true(cases.length > 300);
    t.deepEqual(
      cases.filter(differs).map(({ id }) => id),
      [],
    );
  });
}

const refused = (text, form) => `type at «${text}»: no typing rule accepts this ${form} term`;

table(test, example("horn-records"), [
  ["f x = (x, let y = [not (succ 1)] in y)", refused("not (succ 1)", "app/2")],
  ["f = foldr (not True) 1 []", refused("foldr (not True)", "app/2")],
  ["f = (not True) + 2", refused("(not True) +", "app/2")],
  ["f = id (case 1 of x -> x)", refused("case 1 of x -> x", "case/2")],
  ["f = (1, {a = 1}.b)", "type at «{a = 1}.b»: the record type {a : Int} has no field `b`"],
  ["f r = modify(r, l, r)", "type at «f»: a record would have to contain itself: its type would be infinite"],
  ["f = lenght []", "scope at «lenght»: `lenght` is not defined; did you mean `length`?"],
  ["f x x = 1", "scope at «x»: `x` is already bound, at line 1, column 3"],
  ["a = 1 1\nb = a\nc = 'c'\nd = 2 2", "c :: Char", refused("1 1", "app/2"), refused("2 2", "app/2")],
  ["b = a 1\na x = [x]\nprimitive p :: T a\nc = p", "b :: [Int]", "a :: a -> [a]", "c :: T a"],
]);

test("data types, synonyms, imports and OCaml come with the environment", (t) => {
  const system = example("horn-hm");
  const read = (name) => ({ name, text: "module Box where\ndata Box a = Box a\nwrap x = Box [x]" });
  const typed = (name, text) => infer({ name, text }, { system, read }).bindings.map(({ type }) => type);
  t.deepEqual(typed("a.hs", "import Box\ntype N = Int\ndata T = T N\nf = wrap (T 1)"), ["Box [T]"]);
  t.deepEqual(typed("a.ml", "type t = P of int * t list\nlet f = 1\nlet f x = P (f, x :: [])"), ["t -> t"]);
});

test("a failure gives the types of the parts, and offers them as candidates", (t) => {
  t.like(run(example("horn-hm"), "f = not 1").errors, [
    {
      message: "no typing rule accepts this app/2 term\n  `not` has the type Bool -> Bool\n  `1` has the type Int",
      candidates: [
        [1, 5, 1, 10],
        [1, 9, 1, 10],
        [1, 5, 1, 8],
      ],
    },
  ]);
});

const load = (text, options) => loadSystem({ name: "own.chr", text }, { read: readExample, ...options });

// Checking, not inference; alternatives, cuts, a term that a rule builds, and a catch-all.
const CHECKER = `:- judgement(of(term, type)).
typing(_, M, T) :- of(M, T).
of(lit(T, _), T) :- !.
of(neg(_, M), int) :- of(M, int).
of(neg(_, M), float) :- of(M, float).
of(if(C, M, N), T) :- !, of(list([M, N]), list(T)), of(C, bool).
of(list(Ms), list(T)) :- !, maplist(has_type(T), Ms).
of(var(X), T) :- initial(X, forall(_, [], T)), !.
of(lam(_, _), _) :- type_error('no functions here', []).
has_type(T, M) :- of(M, T).`;

table(test, load(CHECKER), [
  ["f = [-1.5, -2.5]\ng = f", "f :: [Float]", "g :: [Float]"],
  ["f = [-1.5, 'c']", refused("'c'", "lit/2")],
  ["f = if 0 then 1 else 2", refused("0", "lit/2")],
  ["f = if True then 1 else 'c'", refused("'c'", "lit/2")],
  ["f = [-(\\x -> x)]", "type at «\\x -> x»: no functions here"],
]);

/** The terms that `typing/3` is given, with the names in their environments. */
function terms(name, text) {
  let output = "";
  const system = load(
    `:- extends(records). :- judgement(type(term)). type(_).
     typing(Env, M, any) :- pairs_keys(Env, Names), \\+ \\+ (numbervars(M, 0, _), print(Names-M), nl).`,
    { write: (more) => (output += more) },
  );
  const { errors } = infer({ name, text }, { system });
  return [...output.split("\n").slice(0, -1), ...errors.map(({ message }) => message)];
}

for (const [name, text, ...expected] of [
  ["a.hs", "f x _ = g x ()", "[]-lam(var(x),lam(var('_'),app(app(var(g),var(x)),lit('()','()'))))"],
  ["a.hs", "f = (0x10, 1.5, 'c', \"s\")", '[]-tuple([lit(int,16),lit(float,1.5),lit(char,c),lit(list(char),"s")])'],
  ["a.hs", "f = [(1 +), -x]", "[+]-list([app(var(+),lit(int,1)),neg(-,var(x))])"],
  ["a.hs", "f = (: x)", "[:]-lam(var('the operand'),app(app(var(:),var('the operand')),var(x)))"],
  ["a.hs", "f = let a = b; b = b in a", "[]-letrec([var(b)-var(b)],let(var(a),var(b),var(a)))"],
  [
    "a.hs",
    "f = g\ng = h\nh = g",
    ...["g", "h"].map((x) => `[]-letrec([var(g)-var(h),var(h)-var(g)],var(${x}))`),
    "[g]-var(g)",
  ],
  ["a.hs", "f :: a -> a\nf = id", "[id]-annot(var(id),forall([A],[],fn(A,A)))"],
  ["a.hs", "[a] = x", "[]-let(list([var(a)]),var(x),var(a))"],
  [
    "a.hs",
    "f (x : _) | x = y where y = x\nf ~z@(n + 1) = z",
    "[:]-function([clause([con(:,[var(x),var('_')])],let(var(y),var(x),guarded([var(x)-var(y)]))),clause([lazy(var(z)as plus(var(n),lit(int,1)))],var(z))])",
  ],
  ["a.hs", "f = case x of 1 -> if a then b else c", "[]-case(var(x),[clause([lit(int,1)],if(var(a),var(b),var(c)))])"],
  [
    "a.hs",
    "f = do { id <- id; let { y = id }; y; y }",
    "[id]-do([bind(var(id),var(id)),let(var(y),var(id)),then(var(y))],var(y))",
  ],
  ["a.hs", "f = [x | x <- [a ..]]", "[]-comprehension([bind(var(x),enum(var(a),none,none))],var(x))"],
  ["a.hs", "f = modify({m = r.l, l = r}, l, x)", "[]-modify(record([l-var(r),m-select(var(r),l)]),l,var(x))"],
  ["a.hs", "a :: Int\n(a, _) = x", "[]-let(tuple([annot(var(a),forall([],[],int)),var('_')]),var(x),var(a))"],
  [
    "a.ml",
    "let f = let a = b and b = a in if a then b",
    "[]-let(tuple([var(a),var(b)]),tuple([var(b),var(a)]),if(var(a),var(b),lit('()','()')))",
  ],
  [
    "a.ml",
    'let rec f = [| 0x1.8p1; -1_0; "s" |]',
    '[]-letrec([var(f)-array([lit(float,3.0),lit(int,-10),lit(string,"s")])],var(f))',
  ],
  ["a.ml", "assert a; -. b;;", "[]-let(var('_'),seq(assert(var(a)),neg(-.,var(b))),lit('()','()'))"],
  [
    "a.ml",
    "let f = function 'a' .. 'b' | (_ : 't) when g -> try a with x -> x",
    "[]-function([clause([or(range(lit(char,a),lit(char,b)),annot(var('_'),forall([A],[],A)))],guarded([var(g)-try(var(a),[clause([var(x)],var(x))])]))])",
  ],
  [
    "a.ml",
    "let f = for i = a downto b do while a.[i] do a.(i) <- b done done",
    "[]-for(var(i),var(a),downto,var(b),while(get(string,var(a),var(i)),set(array,var(a),var(i),var(b))))",
  ],
]) {
  test(`the term of ${text.replaceAll("\n", " ⏎ ")}`, (t) => t.deepEqual(terms(name, text), expected));
}

test("depth is on the heap, in success and in failure", (t) => {
  const system = example("horn-hm");
  const nested = (inner) => `f = ${"succ (".repeat(10_000)}${inner}${")".repeat(10_000)}`;
  t.deepEqual(outcome(system, nested("1")), ["f :: Int"]);
  t.deepEqual(outcome(system, nested("True")), [refused("succ (True)", "app/2")]);
});

test("clauses that never stop are a limit", (t) => {
  const system = load(":- judgement(t(term)). t(M) :- t(M). typing(_, M, _) :- t(M).", { maxSteps: 5000 });
  t.like(run(system, "x = 1").errors, [{ kind: "limit" }]);
});

for (const [text, message] of [
  [":- judgement(type/4).", /^judgement\/1 takes a head/],
  [":- judgement(type(term, type)).", /^the judgement type\/2 has no clauses/],
  [":- judgement(type(term)). type(_).", /needs typing\(Environment, Term, Scheme\)/],
]) {
  test(`refuses ${text}`, (t) => t.like(t.throws(() => load(`\n${text}`), { message }).place.span, [2]));
}
