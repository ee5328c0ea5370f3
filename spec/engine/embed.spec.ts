import test from "ava";
import { Chr, LimitError, SourceError } from "../../index.ts";

const LEQ = `:- chr_constraint leq/2.
leq(X, X) <=> true.
leq(X, Y), leq(Y, X) <=> X = Y.
leq(X, Y) \\ leq(X, Y) <=> true.
leq(X, Y), leq(Y, Z) ==> leq(X, Z).`;

const shown = (chr) => chr.store().map((constraint) => chr.show(constraint));

test("a named variable is the same in later goals", (t) => {
  const chr = new Chr(LEQ);
  t.true(chr.add("leq(A, B), leq(B, C)"));
  t.deepEqual(shown(chr), ["leq(A, B)", "leq(B, C)", "leq(A, C)"]);
  t.true(chr.add("leq(C, A)"));
  t.deepEqual([chr.store(), chr.bindings()], [[], { B: { variable: "A" }, C: { variable: "A" } }]);
  chr.reset();
  t.deepEqual([chr.add("A = 1, B = 2"), chr.bindings()], [true, { A: 1, B: 2 }]);
});

test("a failure, an error, a limit and a question change nothing", (t) => {
  const chr = new Chr(`${LEQ}\nloop :- loop.`, { maxSteps: 1000 });
  chr.add("leq(A, B)");
  t.false(chr.add("A = 1, B = 2, N = 3, leq(B, A)"));
  t.throws(() => chr.add("leq(B, A), nothing"), { instanceOf: SourceError, message: /unknown procedure nothing\/0/ });
  t.throws(() => chr.add("leq(B, A), halt"), { instanceOf: SourceError });
  t.throws(() => chr.add("leq(B, A), loop"), { instanceOf: LimitError });
  t.deepEqual(chr.ask("leq(B, A), X = f(B)"), {
    B: { variable: "A" },
    X: { functor: "f", args: [{ variable: "A" }] },
  });
  t.is(chr.ask("leq(1, 2), leq(2, 1)"), null);
  t.deepEqual([shown(chr), chr.bindings()], [["leq(A, B)"], {}]);
});

for (const [value, text] of [
  ["it's, (not) code.", "'it\\'s, (not) code.'"],
  [-3, "-3"],
  [1.5, "1.5"],
  [2n ** 70n, "1180591620717411303424"],
  [[], "[]"],
  [[1, ["a"]], "[1, [a]]"],
  [{ string: "s" }, '"s"'],
  [{ functor: "+", args: [1, { variable: "V" }] }, "1+V"],
  [{ functor: "[|]", args: [1, { variable: "V" }] }, "[1|V]"],
]) {
  test(`the value ${text} goes in and comes out`, (t) => {
    const chr = new Chr(":- chr_constraint item/1.");
    chr.add("item(X)", { X: value });
    t.deepEqual([chr.store(), chr.show(value)], [[{ functor: "item", args: [value] }], text]);
  });
}

test("a variable that the rules made can be given back", (t) => {
  const chr = new Chr(":- chr_constraint new/0, cell/1. new <=> cell(_).");
  chr.add("new");
  chr.add("X = 7", { X: chr.store()[0].args[0] });
  t.deepEqual(shown(chr), ["cell(7)"]);
});

test("deep, shared and cyclic terms convert", (t) => {
  const chr = new Chr(`nest(0, z) :- !. nest(N, s(T)) :- M is N - 1, nest(M, T).
    twice(0, z) :- !. twice(N, p(T, T)) :- M is N - 1, twice(M, T).`);
  const { D, S, C } = chr.ask("nest(100000, D), twice(100, S), C = f(C)");
  t.true(S.args[0] === S.args[1] && C.args[0] === C);
  t.true(chr.add("nest(100000, D), twice(100, S), C = f(f(C))", { D, S, C }));
});

const builtins = {
  "prime/1": (n) => [2, 3, 5, 7].includes(n),
  "shout/2": (text) => [undefined, text.toUpperCase()],
  *"divisor/2"(n) {
    for (let d = 1; d <= n; d++) if (n % d === 0) yield [n, d];
  },
  "pair/2": (x) => [x, [x, { variable: "New" }, { variable: "New" }]],
};

for (const [goal, expected] of [
  ["prime(4)", null],
  ["n(5), n(6), findall(N, find_chr_constraint(n(N)), L)", { L: [6] }],
  ["shout(hey, X)", { X: "HEY" }],
  ["shout(hey, hey)", null],
  ["findall(D, divisor(12, D), L)", { L: [1, 2, 3, 4, 6, 12] }],
  ["pair(A, [1, 2, B])", { A: 1, B: 2 }],
]) {
  test(`host built-ins: ${goal}`, (t) => {
    t.deepEqual(new Chr(":- chr_constraint n/1. n(N) <=> prime(N) | true.", { builtins }).ask(goal), expected);
  });
}

test("misuse is named", (t) => {
  const chr = new Chr(LEQ, { builtins: { "mute/0": () => {}, "again/0": () => chr.add("true") } });
  t.throws(() => new Chr("", { builtins: { f: () => true } }), { message: /"f" needs an arity/ });
  t.throws(() => chr.add("mute"), { message: /mute\/0 must return/ });
  t.throws(() => chr.add("again"), { message: /cannot drive the Chr that is calling it/ });
  t.throws(() => chr.add("leq(X, 1)", { Y: 1 }), { message: "this goal has no variable Y" });
  t.throws(() => chr.add("leq(X, 1)", { X: null }), { message: "null is not a term" });
  t.like(t.throws(() => new Chr("\np :- .")).place, { span: [2] });
  t.true(chr.add("leq(1, 1)"));
});
