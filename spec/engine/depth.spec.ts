import test from "ava";
import { outcome } from "../support/chr.ts";

const PROGRAM = `
:- chr_constraint link/2, keep/1, seen/1, up/1.
link(go, Next) <=> Next = go, write('').
keep(T) \\ keep(T) <=> true.
up(N) ==> N > 0 | M is N - 1, up(M).
nest(0, T, T) :- !.
nest(N, Z, s(T)) :- M is N - 1, nest(M, Z, T).
sum(0, 0) :- !.
sum(N, S + 1) :- M is N - 1, sum(M, S).
chain(0, X, X) :- !.
chain(N, X, Z) :- link(X, Y), M is N - 1, chain(M, Y, Z).
double(0, _) :- !.
double(N, f(T, T)) :- M is N - 1, double(M, T).
nested(0) :- !.
nested(N) :- M is N - 1, catch(findall(x, \\+ \\+ call(nested, M), _), _, true).
`;

for (const [name, goal, output] of [
  ["a million nested propagations", "up(1000000), find_chr_constraint(up(X)), write(X)", "0"],
  ["a long chain of wakings", "chain(200000, A, Z), A = go, write(Z)", "go"],
  [
    "terms a million deep",
    "nest(1000000, V, A), copy_term(A, B), unify_with_occurs_check(A, B), A == B, keep(A), keep(B), V = z, ground(A), write(ok)",
    "ok",
  ],
  ["an expression a million deep", "sum(1000000, E), X is E, write(X)", "1000000"],
  ["nested meta-calls", "nested(50000), write(ok)", "ok"],
  [
    "shared terms cost their size as graphs",
    "double(200, A), double(200, B), unify_with_occurs_check(A, B), A == B, keep(A), keep(B), findall(A, true, [C]), term_variables(C, [_]), write(ok)",
    "ok",
  ],
]) {
  test(name, (t) => t.deepEqual(outcome(PROGRAM, goal), { succeeded: true, output }));
}

const CROWD = `
:- chr_constraint wait/2, start/1.
wait(I, L) <=> nonvar(L), nth1(I, L, X), X == go | J is I - 1, (nth1(J, L, go) -> true ; write(ok)).
start([X|Xs]) <=> last([X|Xs], go).
crowd(L) :- numlist(1, 100, Is), waits(Is, L).
waits([], _).
waits([I|Is], L) :- wait(I, L), waits(Is, L).
`;

for (const [name, goal, output] of [
  ["bound later", "crowd(L), length(Xs, 100), L = Xs, last(Xs, go)", "ok"],
  ["bound while they wake", "crowd(L), start(L), length(Xs, 100), L = Xs", "ok"],
  [
    "bound after backtracking",
    "crowd(L), length(Xs, 100), (L = Xs, last(Xs, go), fail ; L = Xs, last(Xs, go))",
    "okok",
  ],
]) {
  test(`many constraints follow a variable into many variables, ${name}`, (t) => {
    t.deepEqual(outcome(CROWD, `${goal}, \\+ find_chr_constraint(_)`), { succeeded: true, output });
  });
}

const many = (count, item, separator) => Array.from({ length: count }, (_, i) => item(i)).join(separator);

for (const [name, rules, goal] of [
  ["thousands of rules", `${many(5000, (i) => `c(${i}) <=> c(${i + 1}).`, "\n")}\nc(_) <=> write(ok).`, "c(4800)"],
  [
    "a head with thousands of parts",
    `c(0-_) <=> write(ok).\nc(N-L) <=> L = [${many(3000, (i) => `X${i}`, ", ")}] | M is N - 1, c(M-L).`,
    "length(L, 3000), c(200-L)",
  ],
]) {
  test(`${name} leave room on the stack`, (t) => {
    t.deepEqual(outcome(`:- chr_constraint c/1.\n${rules}`, goal), { succeeded: true, output: "ok" });
  });
}
