import test from "ava";
import { translate } from "../../examples/elaboration/ml-to-f.ts";
import { elaborator, SOLVERS } from "../../index.ts";

const v = (x) => ({ tag: "var", x });
const abs = (x, u) => ({ tag: "abs", x, u });
const app = (t, u) => ({ tag: "app", t, u });
const pair = (t, u) => ({ tag: "pair", t, u });
const letIn = (x, t, u) => ({ tag: "let", x, t, u });
const UNIT = { tag: "unit" };
const ID = abs("x", v("x"));

/** Names type variables by first appearance. */
function show(whole) {
  const seen = [];
  const name = (a) => "abcdefg"[seen.includes(a) ? seen.indexOf(a) : seen.push(a) - 1];
  const go = ({ tag, a, x, t, u, type, args, body }) =>
    ({
      var: () => x ?? name(a),
      unit: () => "()",
      arrow: () => `(${args.map(go).join(" → ")})`,
      product: () => `(${args.map(go).join(" × ")})`,
      mu: () => `μ${name(a)}.${go(body)}`,
      abs: () => `(λ${x}:${go(type)}.${go(u)})`,
      app: () => `${go(t)} ${go(u)}`,
      pair: () => `⟨${go(t)}, ${go(u)}⟩`,
      fst: () => `${go(t)}.1`,
      snd: () => `${go(t)}.2`,
      let: () => `let ${x} = ${go(t)} in ${go(u)}`,
      tyAbs: () => `Λ${name(a)}.${go(t)}`,
      tyApp: () => `${go(t)}[${go(type)}]`,
    })[tag]();
  return go(whole);
}

for (const [term, expected, rectypes] of [
  [ID, "Λa.(λx:a.x)"],
  [letIn("i", ID, app(v("i"), v("i"))), "Λa.let i = Λb.(λx:b.x) in i[(a → a)] i[a]"],
  [abs("y", letIn("k", abs("x", v("y")), app(v("k"), UNIT))), "Λa.(λy:a.let k = Λb.(λx:b.y) in k[()] ())"],
  [letIn("u", app(abs("f", UNIT), ID), v("u")), "let u = Λa.(λf:(a → a).()) (λx:a.x) in let u = u[()] in u"],
  [
    { tag: "letPair", x: "i", y: "u", t: pair(ID, UNIT), u: app(v("i"), v("u")) },
    "let i,u = Λa.⟨(λx:a.x), ()⟩ in let i = Λa.i,u[a].1 in let u = i,u[()].2 in i[()] u",
  ],
  [abs("x", app(v("x"), v("x"))), "Λa.(λx:μb.(b → a).x x)", true],
]) {
  test(`figure 8 gives ${expected}`, (t) => t.is(show(translate(term, rectypes).value.term), expected));
}

test("errors carry decoded types, and the client's place", (t) => {
  const x = v("x");
  t.deepEqual(translate(x), { ok: false, error: "unbound", name: "x", at: x });
  t.like(translate(abs("x", app(v("x"), x))), { ok: false, error: "cycle", at: x });
  const { error, found, expected } = translate(app(UNIT, UNIT));
  t.deepEqual([error, show(found), show(expected)], ["unify", "()", "(a → b)"]);
});

test("decoding keeps sharing", (t) => {
  let term = v("p100");
  for (let i = 99; i >= 0; i--) term = letIn(`p${i + 1}`, pair(v(`p${i}`), v(`p${i}`)), term);
  let depth = 0;
  for (let type = translate(abs("p0", term)).value.scheme[1].args[1]; type.args; type = type.args[0], depth++) {
    t.true(type.args[0] === type.args[1]);
  }
  t.is(depth, 100);
});

for (const [name, wrap] of [
  ["lambdas", (t) => abs("x", t)],
  ["let bodies", (t) => letIn("x", UNIT, t)],
  ["let definitions", (t) => letIn("x", t, v("x"))],
  ["arguments", (t) => app(ID, t)],
]) {
  test(`20,000 nested ${name}`, (t) => {
    let term = UNIT;
    for (let i = 0; i < 20_000; i++) term = wrap(term);
    t.true(translate(term).ok);
  });
}

const { structure, pure, and, eq, exist, instance, let1, solve } = elaborator({
  variable: (id) => `v${id}`,
  structure: (name, args) => `${name}(${args})`,
  mu: (id, body) => `mu v${id}.${body}`,
});

test("a witness depends on what comes later, under every solver, and a constraint can be solved again", (t) => {
  const identity = (w) => exist((a) => eq(w, structure("fn", a, a)));
  const use = exist((a) => and(instance("id", structure("fn", a, a)), eq(a, structure("int"))));
  const co = let1("id", identity, use);
  for (const solver of [undefined, ...SOLVERS.values()]) {
    const [[[a], body], young, , [, [witnesses]]] = solve(co, { solver }).value;
    t.deepEqual([body, young, witnesses], [`fn(v${a},v${a})`, [a], ["int()"]]);
  }
});

test("a client's constructors mean nothing to the unifier", (t) => {
  t.false(solve(exist((a) => eq(structure("$apply", a, a), structure("list", a)))).ok);
});

test("a continuation may solve another constraint", (t) => {
  const inner = () => solve(exist(() => pure(0))).value[0];
  t.deepEqual(solve(exist((a) => exist(() => pure(a).map(inner)))).value, ["v1", ["v0", "v0"]]);
});
