import { readdirSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { checkCase, infer, loadSystem, readCorpus } from "../../index.ts";
import { corpus } from "../support/corpus.ts";
import { example, readExample } from "../support/examples.ts";
import { outcome, table } from "./outcome.ts";

for (const file of readdirSync("examples/systems").filter((name) => name.endsWith(".chr"))) {
  const name = file.slice(0, -".chr".length);

  test(`${name} passes its corpus, blames the right places, and types its example`, (t) => {
    const system = example(name);
    const wrong = readCorpus(readExample(`${name}.jsonl`)).filter((entry) => {
      const { result, faults, rank } = checkCase(entry, { system });
      return (
        faults.length > 0 || result.errors.some(({ kind }) => kind !== "type") || (entry.blame.length > 0 && rank !== 1)
      );
    });
    t.deepEqual(
      wrong.map(({ id }) => id),
      [],
    );
    t.deepEqual(infer(readExample(`${name}.hs`), { system }).errors, []);
  });
}

test("rows gives the verdicts of records, where no record is extended", (t) => {
  const system = example("rows");
  const differs = ({ source, ok }) => {
    const { errors } = infer(source, { system });
    return ok !== (errors.length === 0) || errors.some(({ kind }) => kind !== "type");
  };
  t.deepEqual(corpus("records").filter(differs), []);
});

const combined = ":- extends('rows.chr'). :- extends('units.chr').";

table(test, loadSystem({ name: "rows and units", text: combined }, { read: readExample }), [
  ["f r = {v = r.d / s} <+ r", "f :: (Lacks b D, Lacks b V) => {d : Q a | b} -> {d : Q a, v : Q (a / S) | b}"],
]);

test("units are printed with their operators in OCaml too", (t) => {
  const { bindings } = infer({ name: "a.ml", text: "let f x = x * x / s" }, { system: example("units") });
  t.deepEqual(bindings, [{ name: "f", type: "'a q -> ('a ^ 2 / s) q" }]);
});

const SEEDED = { seed: 1, numRuns: 300 };

/** Expressions over x and y, each with the exponents of m, s and the units of x and y. */
const { quantity } = fc.letrec((tie) => ({
  quantity: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...["m", "s", "x", "y"].map((text, i) => ({ text, powers: [0, 1, 2, 3].map((j) => +(i === j)) }))),
    fc.tuple(tie("quantity"), fc.constantFrom(1, -1), tie("quantity")).map(([a, sign, b]) => ({
      text: `(${a.text} ${sign > 0 ? "*" : "/"} ${b.text})`,
      powers: a.powers.map((power, i) => power + sign * b.powers[i]),
    })),
  ),
}));

test("units: a polymorphic function accepts exactly the arguments that solve its equations", (t) => {
  const system = example("units");
  const exponent = fc.integer({ min: -1, max: 1 });
  const unit = fc.tuple(exponent, exponent);
  const written = (powers) =>
    `(scalar 1.0${powers.map((n, i) => ["", ` * ${"ms"[i]}`, ` / ${"ms"[i]}`].at(n)).join("")})`;
  let balanced = 0;
  // Each side is a pair, so that one unification makes two equations at once.
  const property = fc.property(fc.tuple(quantity, quantity, quantity), unit, unit, ([a, b, c], x, y) => {
    const at = ({ powers }) => [0, 1].map((i) => powers[i] + powers[2] * x[i] + powers[3] * y[i]).join();
    const f = `f x y = (${c.text}, [(${a.text}, y), (x, ${b.text})])`;
    const { errors } = infer(`${f}\nit = f ${written(x)} ${written(y)}`, { system });
    balanced += +(errors.length === 0);
    const expected = at(a) === x.join() && at(b) === y.join();
    return errors.every(({ kind }) => kind === "type") && (errors.length === 0) === expected;
  });
  fc.assert(property, SEEDED);
  t.true(balanced > 5);
});

test("rows: extensions of one record agree exactly if they add the same labels, once each", (t) => {
  const system = example("rows");
  const labels = fc.array(fc.constantFrom("x", "y", "z"), { maxLength: 3 });
  const extended = (added) => `${added.map((label) => `{${label} = 1} <+ `).join("")}r`;
  const property = fc.property(labels, labels, (a, b) => {
    const agree = new Set(a).size === a.length && a.toSorted().join() === b.toSorted().join();
    const [first] = outcome(system, `f r = [${extended(a)}, ${extended(b)}]`);
    return first.startsWith(agree ? "f ::" : "type at");
  });
  t.notThrows(() => fc.assert(property, SEEDED));
});

test("equality copes with recursive types", (t) => {
  const typed = (text) => {
    const { bindings, errors } = infer(text, { system: example("equality"), rectypes: true });
    return errors[0]?.message.split("\n")[0] ?? bindings[0].type;
  };
  t.is(typed("f x = x == [x]"), "(mu a. [a]) -> Bool");
  t.is(typed("f x y = x == (y, [x])"), "Eq b => (mu a. (b, [a])) -> b -> Bool");
  t.is(typed("f x = x == (not, x)"), "functions do not admit equality, and this compares Bool -> Bool");
});

for (const text of ["f r = [{x = 1} <+ r, {x = 1} <+ {y = 1} <+ r]", "f r = (not 1, [r, {x = 1} <+ r], loop)"]) {
  test(`rules that loop only past the error are soon stopped: ${text}`, (t) => {
    const rules = ":- extends('rows.chr'). :- chr_constraint spin/1. :- primitive(loop, \"Spin a => a\").";
    const spinning = `${rules} spin(X) <=> spin(X).`;
    const system = loadSystem({ name: "spinning", text: spinning }, { read: readExample, statistics: true });
    t.deepEqual([...new Set(infer(text, { system }).errors.map(({ kind }) => kind))], ["type"]);
    t.true(system.statistics.reduce((sum, { firings }) => sum + firings, 0) < 100_000);
  });
}
