import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import { BUILTINS } from "../../engine/builtins/index.ts";
import { det, formatText, LimitError, Program } from "../../engine/index.ts";
import { librarySource } from "../../engine/library/index.ts";
import { outcome } from "../support/chr.ts";
import { answers } from "./answers.ts";
import * as topics from "./builtins.cases.ts";

for (const [topic, cases] of Object.entries(topics)) {
  test(topic, (t) => {
    for (const [goal, expected] of cases) t.is(answers(goal), expected, goal);
  });
}

test("what SWI-Prolog lacks or does in its own way", (t) => {
  const cases = [
    ["A is log(2, 8), B is log2(8), C is succ(1), D is max_integer", "A=3.0 B=3.0 C=2 D=9223372036854775807."],
    ["X is 1 << 10**12", "error: resource_error(memory)"],
    ["length(_, 100000000000)", "error: resource_error(memory)"],
    ["X == '[]' ; [] == '[]'", "X=A."],
    ["call_cleanup(member(X, [1,2]), write(done))", "doneX=1."],
    ["assertion(1 > 2)", "error: assertion_error(fail,user:(1>2))"],
  ];
  for (const [goal, expected] of cases) t.is(answers(goal), expected, goal);
});

const SHAPES = `
deep(0, 0) :- !.
deep(N, T + 1) :- M is N - 1, deep(M, T).
shared(0, 1) :- !.
shared(N, T + T) :- M is N - 1, shared(M, T).`;

test("deep, shared and cyclic terms", (t) => {
  const cases = [
    ["deep(200000, T), X is T, write(X)", "200000"],
    ["deep(50000, T), term_to_atom(T, A), term_to_atom(U, A), T == U, atom_length(A, N), write(N)", "100001"],
    ["deep(50000, T), format(atom(A), '~k', [T]), term_to_atom(U, A), subsumes_term(T, U), write(same)", "same"],
    ["shared(80, T), X is T, unifiable(T, T, L), write(X-L)", "1208925819614629174706176-[]"],
    ["X = X + 1, catch(_ is X, error(type_error(Type, _), _), write(Type))", "expression"],
    ["X = [a|X], catch(memberchk(b, X), error(type_error(Type, _), _), write(Type))", "list"],
    ["X = (a, X), portray_clause((p :- X))", "(p:-S_1)@[S_1=(a, S_1)].\n"],
    ["numlist(1, 200000, L), reverse(L, R), msort(R, L), foldl(plus, L, 0, S), write(S)", "20000100000"],
  ];
  for (const [goal, output] of cases) t.deepEqual(outcome(SHAPES, goal), { succeeded: true, output }, goal);
});

test("text that is too long is a limit", (t) => {
  const goals = [
    "tab(10**9)",
    "format('~1000000000|')",
    "format(atom(A), '~1000000c', [0'a]), functor(T, f, 200), T =.. [_|L], maplist(=(A), L), write(T)",
  ];
  for (const goal of goals) t.throws(() => outcome("", goal), { instanceOf: LimitError }, goal);
});

test("attvar holds while a constraint waits on the variable", (t) => {
  const program = ":- chr_constraint c/1, clear/0. clear \\ c(_) <=> true. c(1) <=> true.";
  t.true(outcome(program, "c(X), attvar(X), term_attvars(f(_, X), L), L == [X], clear, \\+ attvar(X)").succeeded);
});

test("a program's definition replaces the library's, but not inside the library", (t) => {
  t.is(outcome("append(_, _, mine).", "append([a], [b], X), union([a], [b], Y), write(X-Y)").output, "mine-[a,b]");
});

test("a host can format with its own printer", (t) => {
  const say = det((context, term) => {
    context.write(formatText(context, "~w~t~8|~q ~d", [term, term, 1], (_, quoted) => `<${quoted}>`));
    return true;
  });
  t.is(outcome("", "say(a)", { builtins: { "say/1": say } }).output, "<false> <true> 1");
});

const library = readdirSync("engine/library")
  .filter((file) => file.endsWith(".chr"))
  .flatMap((file) => [...readFileSync(`engine/library/${file}`, "utf8").matchAll(/^%! (.*)$/gm)])
  .map(([, indicator]) => indicator);

test("each section of the library defines the one predicate that it names", (t) => {
  t.is(new Set(library).size, library.length);
  for (const indicator of library) {
    const { predicates, constraints } = new Program().consult(librarySource(indicator));
    t.deepEqual([...predicates.keys(), ...constraints.keys()], [indicator]);
  }
});

test("the manual lists every predicate", (t) => {
  const words = new Set(readFileSync("docs/built-ins.md", "utf8").split(/[\s`]+/));
  const names = [...Object.keys(BUILTINS), ...library].map((indicator) => indicator.replace(/\/\d+$/, ""));
  t.deepEqual(
    names.filter((name) => !words.has(name) && !/^\$|_$/.test(name)),
    [],
  );
});
