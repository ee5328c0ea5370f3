import test from "ava";
import { Engine, Program, readTerm, writeTerm } from "../../engine/index.ts";

const DECLARATIONS = ":- chr_constraint a/1, b/1, leq/2, seen/1. :- chr_dynamic([a/1, b/1, leq/2]).";
const consult = (text) => new Program().consult({ name: "test.chr", text: `${DECLARATIONS} ${text}` });

/** What a goal writes, and the store that it leaves. */
function answer(program, added, goal) {
  let output = "";
  const engine = new Engine(program, { write: (text) => (output += text) });
  for (const [rule, position] of added) engine.addRule(rule, position);
  const failure = engine.tell(readTerm({ name: "goal", text: goal }, program.operators).term);
  const store = engine.constraints().map(({ term }) => writeTerm(term, program.operators, { nameOf: () => "_" }));
  return failure ? "false" : `${output} ${store.sort()}`;
}

const LEQ = `leq(X, X) <=> true. leq(X, Y), leq(Y, X) <=> X = Y. leq(X, Y) \\ leq(X, Y) <=> true.
  leq(X, Y), leq(Y, Z) ==> leq(X, Z).`;

for (const [rules, goal] of [
  ["a(f(X)) <=> a(X). a(z) <=> write(done).", "a(f(f(Y))), write(waits), Y = f(z)"],
  ["a(X) ==> seen(X).", "a(Y), Y = f(Z), Z = 1"],
  ["a(X) ==> seen(X).", "a(Y), (Y = 1, fail ; Y = 2)"],
  ["a(X) ==> X == 1 | write(fired).", "a(Y), (Y = 1, fail ; Y = 1)"],
  ["a(X) <=> X = 1 | write(one).", "a(Y), a(1)"],
  ["a(0) <=> true. a(N) \\ a(M) <=> N =< M | K is M - N, a(K).", "a(12), a(18)"],
  ["a(X), b(Y) ==> seen(X-Y).", "a(1), a(2), b(3), b(4)"],
  ["a(X), b(X) <=> write(X).", "a(1), b(2), b(1), a(Y), b(Z), Y = 3, Z = 3"],
  ["a(X) ==> (b(X) ; seen(X)). b(1) <=> fail.", "a(1)"],
  ["a(X) <=> succ(X, Y), Y > 1 | seen(Y).", "a(0), a(1)"],
  ["a(1) <=> fail.", "a(X), X = 1"],
  [LEQ, "leq(A, B), leq(B, C), leq(C, D), leq(D, A), (A == C -> write(equal) ; true)"],
  [LEQ, "leq(A, B), leq(B, C)"],
]) {
  test(`added rules do what compiled ones do: ${rules} ?- ${goal}`, (t) => {
    const added = consult(rules).rules.map((rule) => [rule, "last"]);
    t.is(answer(consult(""), added, goal), answer(consult(rules), [], goal));
  });
}

test("they come after the program's own, and first or last among themselves", (t) => {
  const [one, two, three] = consult("a(_) ==> write(1). a(_) ==> write(2). a(x) ==> write(3).").rules;
  const added = [
    [one, "last"],
    [two, "first"],
    [three, "last"],
  ];
  t.is(answer(consult("a(_) ==> write(0)."), added, "a(x)"), "0213 a(x)");
});

test("removeRule and reset take them out", (t) => {
  const engine = new Engine(consult(""));
  const { rules } = consult("a(1) <=> fail. a(2) <=> fail.");
  const holding = () => rules.map(({ heads }) => engine.holds(heads[0].term));
  for (const rule of rules) engine.addRule(rule);
  engine.removeRule(rules[0]);
  t.deepEqual(holding(), [true, false]);
  engine.reset();
  t.deepEqual(holding(), [true, true]);
});

test("only a dynamic constraint takes them", (t) => {
  t.throws(() => new Engine(consult("")).addRule(consult("seen(_) <=> true.").rules[0]), { message: /chr_dynamic/ });
});
