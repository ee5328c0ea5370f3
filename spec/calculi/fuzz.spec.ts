import test from "ava";
import SIZE from "../../cli/starter/system.chr";
import { fuzz, infer, loadSystem, SYSTEMS } from "../../index.ts";

const load = (text) => loadSystem({ name: "mine.chr", text }, { maxSteps: 20_000 });

/** A bundled system's text, with other bodies for some rules. Null deletes a rule. */
function damaged(name, bodies) {
  return Object.entries(bodies).reduce((text, [rule, body]) => {
    const line = new RegExp(`^(${rule} +@.*?<=>).*$`, "m");
    if (!line.test(text)) throw new Error(`${name} has no rule ${rule}`);
    return text.replace(line, body === null ? "" : `$1 ${body}.`);
  }, SYSTEMS.get(name));
}

/** Simple types, with `clauses` added. */
const horn = (clauses) => `:- judgement(type(_, term, type)).
typing(G, M, forall([], [], T)) :- type(G, M, T).
type(G, var(X), T) :- memberchk(X-S, G), (S = mono(T0) -> T = T0 ; copy_term(S, forall(_, _, T))).
type(_, lit(T, _), T).
type(G, lam(var(X), M), fn(A, B)) :- type([X-mono(A) | G], M, B).
${clauses}`;
const APP = "type(G, app(M, N), B) :- type(G, M, fn(A, B)), type(G, N, A).\n";

for (const [title, text, term, how] of [
  ["a missing label that succeeds", damaged("records", { no_field: "true" }), "{}.a", /`a` is selected from \{\}/],
  [
    "solved forms that take anything",
    `${damaged("records", { no_field: null, no_record: null })}solved(_).`,
    "(1).a",
    /from 1, which is not a record/,
  ],
  [
    "a field with no type equation",
    damaged("records", { field: "record_field(Fields, L, _) | true" }),
    "{a = 1}.a",
    /value is 1, which does not have every type `a`/,
  ],
  [
    "any field for any label",
    damaged("records", { field: "member(_-U, Fields) | T = U" }),
    "{b = 1}.a",
    /from \{b = 1\}, which has no such field/,
  ],
  [
    "constants below everything",
    damaged("rank2", { constant: "atomic(C) | true" }),
    "[1]",
    /value is \[1\], in which 1 does not have/,
  ],
  [
    "an argument of any type",
    horn("type(G, app(M, N), B) :- type(G, M, fn(_, B)), type(G, N, _)."),
    "not 1",
    /`not` needs Bool, but is given 1/,
  ],
  ["a callee of any type", horn(`${APP}type(_, app(lit(_, _), _), int).`), "1 1", /1 is applied to 1, but is not a/],
  [
    "a condition of any type",
    horn(`${APP}type(G, if(C, M, N), T) :- type(G, C, _), type(G, M, T), type(G, N, T).`),
    "if 1 then 1 else 1",
    /condition of an `if` is 1/,
  ],
  [
    "a result of an oracle",
    `${horn(`${APP}type(_, app(var(zero), _), int).`)}\n:- primitive(zero, "(Int, [Bool])").`,
    "zero 1",
    /\(0, \[False\]\) is applied to 1/,
  ],
]) {
  test(`finds the smallest term for ${title}`, (t) => {
    const { counterexample } = fuzz(load(text));
    t.like(counterexample, { kind: "wrong", term });
    t.regex(counterexample.how, how);
  });
}

// No enumerated term shows these.
for (const [title, text, seed, how] of [
  ["no `functional` rule", damaged("records", { functional: null }), 1, /has no instance/],
  ["a `functional` rule with no equation", damaged("records", { functional: "true" }), 2, /does not have/],
  ["no dependencies", SYSTEMS.get("records").replace(/^dependencies.*$/m, ""), 3, /is selected from/],
]) {
  test(`finds and shrinks a term for ${title}`, (t) => {
    const system = load(text);
    const { term, verdicts, how: found } = fuzz(system, { seed }).counterexample;
    t.regex(found, how);
    t.true(term.length < 50, term);
    t.is(infer(term, { system, expression: true }).bindings[0].type, verdicts[0].type);
  });
}

for (const name of ["dm", "records", "rank2", "size"]) {
  test(`raises no alarm on ${name}`, (t) => {
    const result = fuzz(name === "size" ? load(SIZE) : loadSystem(name), { runs: 2000 });
    t.like(result, { counterexample: null, tried: 3000, omitted: [] });
    t.true(result.accepted > result.tried / 4);
  });
}

for (const [title, left, right, kind, term] of [
  ["rank2 and dm", ":- extends(rank2).", "dm", "verdict", "\\x -> x x"],
  ["records with and without a check", damaged("records", { no_field: "true" }), "records", "verdict", "{}.a"],
  ["a redeclared primitive", ':- primitive(undefined, "b").\n:- primitive(otherwise, "Bool").', "dm", null, undefined],
  ["a missing construct", horn(APP), "dm", "construct", "let x = \\y -> y in x"],
]) {
  test(`compares ${title}`, (t) => {
    const { counterexample } = fuzz(load(left), { against: loadSystem(right), runs: 200 });
    t.is(counterexample?.kind ?? null, kind);
    t.is(counterexample?.term, term);
  });
}

test("reports a difference of type when the verdicts agree", (t) => {
  const tagged = ':- chr_constraint tag/1. :- primitive(p, "Tag a => a -> a"). solved(_).';
  const { counterexample } = fuzz(load(tagged), { against: load(':- primitive(p, "a -> a").'), runs: 200 });
  t.like(counterexample, { kind: "type", term: "p", verdicts: [{ type: "Tag a => a -> a" }, { type: "a -> a" }] });
});

test("a seed decides the run", (t) => {
  const system = load(horn(APP));
  const [first, again, other] = [7, 7, 8].map((seed) => fuzz(system, { seed, runs: 500 }));
  t.deepEqual(first, again);
  t.not(first.accepted, other.accepted);
  t.deepEqual(first.omitted, ["let", "if", "tuple", "list", "annotation"]);
});

test("rules that loop or throw are reported with the term", (t) => {
  const rules = ':- chr_constraint p/1. :- primitive(p, "P a => a -> a"). solved(_).\n';
  t.like(fuzz(load(`${rules}p(int) <=> p(int).`)).counterexample, { kind: "limit", term: "p 1" });
  t.throws(() => fuzz(load(`${rules}p(list(T)) <=> _ is T.`)), { message: /while typing p \[\]$/ });
});

test("a system that accepts nothing ends the search", (t) => {
  t.like(fuzz(load(":- judgement(typing(_, term, type)). typing(_, _, _) :- fail.")), { accepted: 0 });
});
