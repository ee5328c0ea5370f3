import test from "ava";
import fc from "fast-check";
import { check } from "../../index.ts";

const PLAIN = ":- chr_constraint p/1, q/1, r/2, a/0, b/0, c/0, g(+), m/3.\n";
const SYSTEM = ":- extends(dm). :- chr_constraint size/1, exists/1.\n";
const SIZE = `${SYSTEM}merge @ size(T) \\ size(T) <=> true. list @ size(list(_)) <=> true.
  pair @ size(tuple(A, B)) <=> size(A), size(B).
  function @ size(fn(A, B)) <=> type_error('~w has no size', [fn(A, B)]).\n`;
const LEQ = "r(X, X) <=> true. r(X, Y), r(Y, X) <=> X = Y. r(X, Y), r(Y, Z) ==> r(X, Z).";

const checked = (text, options) =>
  check({ name: "test.chr", text: text.startsWith(":-") ? text : PLAIN + text }, options);

const VERDICTS = {
  confluent: [
    `${LEQ} r(X, Y) \\ r(X, Y) <=> true.`,
    SIZE,
    `${SIZE}size(T) <=> T \\= list(_), T \\= tuple(_, _) | type_error(no, []).`,
    `${SIZE}size(T) <=> nonvar(T), \\+ known(T) | type_error(no, []). known(list(_)). known(tuple(_, _)).`,
    `${SIZE}exists(T) \\ size(T) <=> var(T) | true.`,
    `${SYSTEM}size(int) <=> type_error(one, []). size(int) <=> fail.`,
    `${SYSTEM}size(T) <=> T = list(T). size(_) <=> fail.`,
    ":- extends(records). :- chr_constraint size/1. size(T) \\ size(T) <=> true. exists(T) \\ size(T) <=> true.",
    "a <=> b. a <=> c. b <=> c.",
    "a <=> r(X, Y), p(X), p(Y). a <=> p(U), p(V), r(V, U).",
    "r(X, Y) <=> X = Y. r(X, Y) <=> Y = Z, Z = X.",
    "r(K, V) \\ r(K, W) <=> V = W.",
    "p(X) <=> X == x | a. p(X) <=> X == y | b.",
    "g(X) <=> X = x | a. g(X) <=> X \\= x | b.",
    "p(X) <=> X == x | a. p(X) <=> atom(X), X \\= x | b.",
    "p(f(_)) <=> a. p(X) <=> nonvar(X), X \\= f(_) | b.",
    `${SYSTEM}size(tuple(A, A)) <=> true. size(tuple(A, B)) <=> A \\= B | fail.`,
    `${SYSTEM}size(T) <=> var(T), T \\= int | fail. size(_) <=> true.`,
    "g(X) <=> X == x | a. g(X) <=> X \\== x | b.",
    "r(X, X) <=> a. r(X, Y) <=> atom(X), atom(Y), X \\== Y | b.",
    "p(X) <=> atom(X) | a. p(X) <=> compound(X) | b.",
    "p(X) <=> X > 0 | a. p(X) <=> 0 >= X | b.",
    "p(X) <=> X > 0 | a. p(X) <=> X < 9 | a.",
    "g(X) <=> even(X) | a. g(X) <=> \\+ even(X) | b. even(z). even(s(s(N))) :- even(N).",
    "p(X) <=> Y is X + 1, q(Y). p(X) <=> Z is X + 1, q(Z).",
    "p(X) <=> nonvar(X) | ( X = x -> a ; b ).",
    "p(X) <=> maplist(q, [X, X]). p(X) <=> q(X), q(X).",
    "a <=> b. a <=> c. b <=> b, q(1). c <=> b.",
    "a ==> b. a ==> c.",
    "r(K, V) # passive \\ r(K, W) <=> V = W.",
  ],
  "not confluent": [
    LEQ,
    "p(X) <=> X = head. p(X) <=> X = tail.",
    "m([], L, M) <=> L = M. m(L, [], M) <=> L = M. m([X|Xs], L, M) <=> M = [X|R], m(Xs, L, R). m(L, [Y|Ys], M) <=> M = [Y|R], m(L, Ys, R).",
    ":- chr_constraint root/1, to/2, find/2, link/2. to(A, B) \\ find(A, X) <=> find(B, X). root(A) \\ find(A, X) <=> X = A. link(A, A) <=> true. link(A, B), root(A), root(B) <=> to(B, A), root(A).",
    `${SIZE}size(T) <=> nonvar(T) | type_error(no, []).`,
    `${SYSTEM}size(record(_)) <=> true. size(_) <=> fail.`,
    `${SYSTEM}exists(T) \\ size(T) <=> true. exists(T), size(T) <=> type_error(ambiguous, []).`,
    "p(_), q(_) <=> true.",
    "p(_) \\ p(_) <=> true.",
    "r(X, _) <=> p(X). r(_, Y) <=> p(Y).",
    "p(X) <=> q(X). p(_) <=> q(_).",
    "a <=> r(X, X). a <=> r(_, _).",
    "a <=> b. a <=> b, b.",
    "a ==> b. a <=> true.",
    "a ==> b. a \\ a <=> true.",
    "p(X) <=> nonvar(X) | a. p(X) <=> X \\== x | b.",
    "r(X, Y) <=> X == Y | a. r(X, _) <=> var(X) | b.",
    "p(X) <=> \\+ X = x | a. p(X) <=> var(X) | b.",
    "p(X) <=> memberchk(X, [x, y]) | a. p(X) <=> memberchk(X, [y, z]) | b.",
    "p(X) <=> X \\= x | a. p(X) <=> var(X) | b.",
    "p(1) <=> a. p(X) <=> X > 0 | b.",
    ":- chr_type colour ---> red ; blue. :- chr_constraint p(+colour), a/0. p(_) <=> a. p(X) <=> X \\== red | true.",
  ],
  undecided: [
    "p(0) <=> true. p(N) \\ p(M) <=> N =< M | L is M - N, p(L).",
    "p(X) <=> X > 0 | a. p(X) <=> X < 9 | b.",
    "p(X) <=> X > 9 | a. p(X) <=> X < 0 | b.",
    "m(X, Y, Z) <=> X =< Y | Z = Y. m(X, Y, Z) <=> Y =< X | Z = X.",
    // In each of these, binding X before or after the firing gives different results.
    "p(X) <=> var(X) | a.",
    "p(X) <=> X == x | a. p(X) <=> X \\== x | b.",
    "p(X) <=> X = x | a. p(X) <=> X \\= x | b.",
    "r(X, X) <=> a. r(X, Y) <=> X \\= Y | b.",
    "p(X) <=> \\+ atom(X) | a.",
    "p(X) <=> ( X == x -> a ; b ).",
    "p(X) <=> h(X). h(x) :- !, a. h(_) :- b.",
    "p(X) <=> nonvar(X).",
    "a <=> ( b ; c ). a <=> b.",
    "a <=> \\+ find_chr_constraint(b) | c.",
    "p(X) <=> X is random(2).",
    "a <=> nb_setval(k, 1). b <=> nb_setval(k, 2).",
    "a <=> writeln(head). a <=> writeln(tail).",
    "p(X) <=> X = f(X). p(_) <=> fail.",
    "p(X) <=> call(X).",
    "a # passive \\ b <=> true.",
    "a <=> q(X), X == 1. a <=> true. q(X) <=> X = 1.",
    "a ==> b. a \\ b <=> true. a \\ b <=> c. b \\ c <=> true.",
    `${SIZE}exists(T), size(T) <=> T = list(int).`,
  ],
};

for (const [verdict, programs] of Object.entries(VERDICTS)) {
  for (const text of programs) {
    test(`${verdict}: ${text.replace(SIZE, "size… ").replace(SYSTEM, "")}`, (t) => {
      const { confluence, findings } = checked(text, { maxSteps: 20_000 });
      t.is(confluence, verdict, findings.map(({ message }) => message).join("\n"));
      if (verdict === "undecided") t.true(findings.some(({ kind }) => kind === "undecided"));
    });
  }
}

for (const [text, state, results, hint] of [
  ["x @ p(C) <=> C = head. y @ p(C) <=> C = tail.", "p(C)", ["C = head", "C = tail"]],
  ["x @ r(A, B) <=> A = B, a. y @ r(A, _) <=> q(A). a <=> b.", "r(A, B)", ["B = A, b", "q(A)"]],
  ["x @ p(f(_)) <=> true. y @ p(T) <=> nonvar(T) | fail.", "p(f(_A))", ["true", "failure"], "`T \\= f(_)`"],
  ["x @ r(A, A) <=> a. y @ r(K, L) <=> b, p(K), p(L).", "r(A, A)", ["a", "b, p(A), p(A)"], "`L \\= K`"],
  ["x @ p(A) <=> atom(A) | a. y @ p(B) <=> q(B).", "p(a)", ["a", "q(a)"], "`\\+ atom(B)`"],
  ["x @ a <=> p(1). y @ a <=> p(1), p(1).", "a", ["p(1)", "p(1), p(1)"], "`p(A) \\ p(A) <=> true`"],
]) {
  test(`shows the pair: ${text}`, (t) => {
    const { pair, message } = checked(text).findings.find(({ kind }) => kind === "non-joinable");
    t.like(pair, { rules: [{ name: "x" }, { name: "y" }], state, results });
    t.is(/hint: .*add (`.*`)/.exec(message)?.[1], hint);
  });
}

for (const text of [
  "a <=> p(z). a <=> q(z). p(X) <=> p(s(X)).",
  "a <=> p(z). a <=> b. p(X) <=> p(f(X, X)).",
  "a <=> p(2). a <=> b. p(X) <=> Y is X * X, p(Y).",
  "a <=> b. a <=> c. b ==> b.",
  "a <=> loop. a <=> b. loop :- loop.",
  "a <=> between(1, inf, X), X < 0. a <=> b.",
  `${Array(12).fill("p(_)")} <=> true.`,
]) {
  test(`stops: ${text}`, (t) => {
    const { confluence, findings } = checked(text, { maxSteps: 5000 });
    t.is(confluence, "undecided");
    t.true(findings.some(({ severity }) => severity === "undecided"));
  });
}

// An independent judge for propositional programs: it follows every derivation of every small goal.
const ATOMS = ["a", "b", "c", "d"];

function finals(rules, goal) {
  const ends = new Set();
  const seen = new Set();
  const pending = [{ store: goal.map((name, id) => ({ name, id })), history: [], next: goal.length }];
  for (const { store, history, next } of pending) {
    let isFinal = true;
    for (const [index, { kept, removed, body }] of rules.entries()) {
      const choose = (tuples, name) =>
        tuples.flatMap((tuple) =>
          store.filter((one) => one.name === name && !tuple.includes(one)).map((one) => [...tuple, one]),
        );
      for (const tuple of [...kept, ...removed].reduce(choose, [[]])) {
        const token = `${index}:${tuple.map(({ id }) => id)}`;
        if (history.includes(token)) continue;
        isFinal = false;
        const left = store.filter((one) => !tuple.slice(kept.length).includes(one));
        const after = {
          store: [...left, ...body.map((name, i) => ({ name, id: next + i }))],
          history: removed.length === 0 ? [...history, token].sort() : history,
          next: next + body.length,
        };
        const key = JSON.stringify(after);
        if (!seen.has(key)) pending.push(after);
        seen.add(key);
      }
    }
    if (isFinal)
      ends.add(
        store
          .map(({ name }) => name)
          .sort()
          .join(),
      );
    if (pending.length > 500) return ends.size > 1 ? ends : null;
  }
  return ends;
}

const names = (maxLength) => fc.array(fc.constantFrom(...ATOMS), { maxLength });
const rule = fc
  .record({ kept: names(2), removed: names(2), body: names(2) })
  .filter(({ kept, removed }) => kept.length + removed.length > 0 && kept.length + removed.length < 3)
  // Bodies hold only later letters, so the rules terminate.
  .map((one) => ({
    ...one,
    body: one.body.filter((name) => [...one.kept, ...one.removed].every((head) => head < name)),
  }));

const written = ({ kept, removed, body }) =>
  `${kept}${kept.length && removed.length ? " \\ " : ""}${removed} ${removed.length ? "<=>" : "==>"} ${body.join() || "true"}.`;
const goalsOf = (size, from = 0) =>
  size === 0
    ? [[]]
    : [[], ...ATOMS.slice(from).flatMap((name, i) => goalsOf(size - 1, from + i).map((rest) => [name, ...rest]))];

test("verdicts on random programs agree with an exhaustive search", (t) => {
  const counts = { confluent: 0, "not confluent": 0, undecided: 0 };
  const property = fc.property(fc.array(rule, { minLength: 2, maxLength: 5 }), (rules) => {
    const { confluence, findings } = checked(`:- chr_constraint a/0, b/0, c/0, d/0.\n${rules.map(written).join("\n")}`);
    counts[confluence]++;
    if (confluence === "confluent") return goalsOf(4).every((goal) => (finals(rules, goal)?.size ?? 1) === 1);
    return findings.every(({ pair }) => !pair?.results || finals(rules, pair.state.split(", "))?.size !== 1);
  });
  fc.assert(property, { seed: 3, numRuns: 120 });
  t.true(counts.confluent > 20 && counts["not confluent"] > 20);
});
