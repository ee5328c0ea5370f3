import test from "ava";
import { check } from "../../index.ts";
import { corpus } from "../support/corpus.ts";

const DECLARED = ":- chr_constraint p/1, q/1, r/2, s/0, g(+), throw_away/0.\n";
const SYSTEM = ":- extends(dm). :- chr_constraint size/1, exists/1.\n";

/** Each lint as `kind at «text»: headline`. */
function lints(text) {
  const { findings } = check({ name: "test.chr", text });
  return findings
    .filter(({ kind, severity }) => severity !== "undecided" && kind !== "non-joinable")
    .map(({ kind, message, place: { source, span } }) => {
      const marked = source.text.split("\n")[span[0] - 1].slice(span[1] - 1, span[3] - 1);
      return `${kind} at «${marked}»: ${message.split("\n")[0]}`;
    });
}

const MISTAKES = [
  [
    "x @ r(X) <=> p(X).",
    "undefined at «r(X)»: r/1 is not a declared constraint: wrong number of arguments; did you mean `r/2`?",
  ],
  [
    "x @ thorw_away <=> s.",
    "undefined at «thorw_away»: thorw_away/0 is not a declared constraint; did you mean `throw_away/0`?",
  ],
  ["x @ other <=> s.", /^undefined at «other».*add `:- chr_constraint other\/0.`$/],
  ["x @ p(X) <=> q(X, X).", /^undefined at «q\(X, X\)»: q\/2 .*did you mean `q\/1`/],
  ["x @ p(X) <=> nonvra(X) | s.", /^undefined at «nonvra\(X\)».*did you mean `nonvar\/1`/],
  ["h(X) :- \\+ (s ; findall(Y, membre(Y, X), _)).", /^undefined at «membre\(Y, X\)».*`member\/2`/],
  ["h(X) :- maplist(r, X).", /^undefined at «r»: r\/1 .*`r\/2`/],
  ["h(X) :- maplist([Y]>>r(Y), X).", /^undefined at «r\(Y\)»/],
  ["h --> [a], word, { s }.", /^undefined at «word»: word\/2/],
  [":- initialization(mian). main.", /^undefined at «mian».*`main\/0`/],
  ["p(1).", "declaration at «p(1)»: p/1 is a constraint, so it cannot have clauses"],
  [":- chr_constraint t(+colour).", /^declaration .*the type colour\/0 is not defined/],
  ["x @ r(X, Y) <=> p(X).", "singleton at «Y»: the variable `Y` appears only once; write `_Y` if that is meant"],
  ["h(Left, Left) :- p(Lfet).", "singleton at «Lfet»: the variable `Lfet` appears only once; did you mean `Left`?"],
  ["x @ p(X) <=> q(X) | s.", "guard-calls at «q(X)»: the guard of `x` calls the constraint q/1"],
  ["x @ p(X) <=> \\+ h(X) | s. h(X) :- maplist(q, X).", /^guard-calls at «h\(X\)».* q\/1, through h\/1$/],
  ["x @ p(X) <=> X = 1 | s.", "guard-binds at «X = 1»: the guard of `x` can bind `X`, which belongs to the heads"],
  ["x @ r(X, Y) <=> nonvar(X), X > 0, Y is X + 1 | s.", /^guard-binds at «Y is X \+ 1».*`Y`/],
  ["x @ r(X, Y) <=> atom(X), X = Y | s.", /^guard-binds at «X = Y».*`Y`/],
  ["x @ p(X) <=> h(X) | s. h(X) :- k(X). k(int).", /^guard-binds at «h\(X\)».*`X`/],
  ["x @ p(f(L, T, Fs)) <=> memberchk(L-T, Fs) | s.", /^guard-binds at «memberchk\(L-T, Fs\)».*`T`/],
  ["x @ r(A, N) <=> atom_length(A, N) | s.", /^guard-binds .*`N`/],
  ["x @ p(X) <=> var(X), X = a | s.", /^never-fires/, /^guard-binds at «X = a»/],
  [
    "x @ p(_) <=> s. y @ p(a) <=> true.",
    /^never-fires at «y @ p\(a\) <=> true»: `y` can never fire: `x` always fires first/,
  ],
  ["x @ p(_) <=> s. y @ p(X), q(X) ==> s.", /^never-fires at «y/],
  ["x @ p(X) <=> X > 0 | s. y @ p(X) <=> X > 0, X < 9 | true.", /^never-fires at «y/],
  ["x @ p(X) <=> var(X) | s. y @ p(X) <=> nonvar(X) | s. z @ p(_) <=> true.", /`z` can never fire: `x` or `y`/],
  ["x @ p(X) \\ q(X) <=> true. y @ q(X), p(X) <=> s.", /^never-fires at «y/],
  ["x @ p(_) <=> 1 > 2 | s.", /`x` can never fire: its guard is always false$/],
  ["x @ p(X) <=> atom(X), number(X) | s.", /its guard is always false$/],
  ["x @ p(f(X)) <=> var(f(X)) | s.", /its guard is always false$/],
  ["x @ r(X, Y) <=> X > Y, Y >= X | s.", /its guard is always false$/],
  ["x @ p(X) # passive, q(X) # Id <=> s pragma passive(Id).", /all its heads are passive$/],
  ["x @ pp(X) <=> q(X, Y).", /^undefined at «pp/, /^undefined at «q/, /^singleton at «Y»/],
].map(([text, ...expected]) => [DECLARED + text, ...expected]);

const SYSTEM_MISTAKES = [
  ["solved(sise(T)) :- var(T).", /^undefined at «sise\(T\)».*`size\/1`/],
  ["dependencies(size(A, B), [A-B]).", /^undefined at «size\(A, B\)».*`size\/1`/],
  ["size(int) <=> type_error(no).", /^undefined .*`type_error\/2`/],
  [
    ':- primitive(a, "Sise a => a").\n:- primitive(b, "Size a b => a").',
    /`a`.*did you mean `size\/1`/,
    /`b`.*`size\/1`/,
  ],
  [':- primitve(a, "Int").', /^declaration .*did you mean `primitive`/],
  [":- record_syntax(has/3).\nsize(X) <=> true.", /has\/3, which is not declared/, /^singleton/],
].map(([text, ...expected]) => [SYSTEM + text, ...expected]);

for (const [text, ...expected] of [...MISTAKES, ...SYSTEM_MISTAKES]) {
  test(`finds: ${text.slice(text.indexOf("\n") + 1)}`, (t) => {
    const found = lints(text).map((line, i) => (expected[i]?.test?.(line) ? expected[i] : line));
    t.deepEqual(found, expected);
  });
}

for (const text of [
  "p(_X), q(_) <=> true.",
  "p(X) <=> nonvar(X), X = f(Y) | q(Y).",
  "p(X) <=> \\+ X = a, X \\= b, X == c ; X == d | s.",
  "g(X) <=> X = 1 | s.",
  "p(X) <=> Y is X + 1, Y > 2 | q(Y).",
  "r(X, Y) <=> X > Y, Y is X - 1 | s.",
  "r(L, Fs) <=> memberchk(L-U, Fs) | p(U).",
  "r(L, Fs) <=> find(L, Fs) | s. find(X, [Y|Ys]) :- X == Y ; find(X, Ys).",
  "p(X) <=> h(X) | s. h(X) :- var(X), !. h(f(_)).",
  "p(X) <=> compound(X), functor(X, F, _), X =.. [_|As] | r(F, As).",
  "p(a) <=> s. p(_) <=> true.",
  "p(X) <=> X > 0 | s. p(X) <=> X > 1 | true.",
  "p(X) ==> q(X). p(_) <=> true.",
  "p(X) ==> q(X). p(_) <=> true. p(X), q(X) <=> s.",
  "p(X) # passive, q(X) <=> true. p(X), q(X) <=> s.",
  "p(X) \\ p(X) <=> true. p(_) <=> s.",
  "s <=> assertz(fact(1)), fact(X), p(X).",
  ":- dynamic fact/1. s <=> user:fact(X), call(r, X, X), foldl([A, B, C]>>(C is A + B), X, 0, _).",
  's <=> phrase(h, _), setof(X, Y^r(X, Y), _). h --> "a", !, [b], h | [].',
]) {
  test(`accepts: ${text}`, (t) => t.deepEqual(lints(DECLARED + text), []));
}

test("the programs of the CHR corpus have no errors of naming", (t) => {
  const found = corpus("chr").flatMap(({ id, program }) =>
    lints(program)
      .filter((line) => /^(undefined|declaration)/.test(line))
      .map((line) => `${id}: ${line}`),
  );
  t.deepEqual(found, []);
});

test("nothing in the file is run", (t) => {
  t.deepEqual(lints(`${DECLARED}:- halt(4).\n:- repeat, fail.\np(_) <=> halt. p(_) ==> s.`).length, 1);
});
