import test from "ava";
import fc from "fast-check";
import { sameType } from "../../calculi/index.ts";
import { derive } from "../../index.ts";
import { coreTerm, named, write } from "../support/core-terms.ts";

const stepsOf = (text) => derive(text, { expression: true }).derivations[0].steps;

test("the slides' example", (t) => {
  t.deepEqual(
    stepsOf("\\x -> x").map(({ constraint }) => constraint),
    [
      "∃X1 X2.(def x : X1 in x ≼ X2 ∧ X1 → X2 = T)",
      "∃X1 X2.(X1 ≼ X2 ∧ X1 → X2 = T)",
      "∃X1 X2.(X1 = X2 ∧ X1 → X2 = T)",
      "∃X1.(X1 → X1 = T)",
    ],
  );
});

for (const [text, rule, constraint] of [
  ["let i x = x in i", "a solved let is a def", "def i : ∀X2.X2 → X2 in i ≼ T"],
  ["\\x -> x x", "X3 occurs in X3 → X2", "false"],
  ["not 1", "Int is not Bool", "false"],
  ["not", "look up not", "Bool → Bool ≼ T"],
]) {
  test(`${text}: ${rule}`, (t) => t.is(stepsOf(text).find((step) => step.rule === rule)?.constraint, constraint));
}

test("the solved form is the principal type, or false just when dm rejects", (t) => {
  const property = fc.property(coreTerm, (random) => {
    const text = write(named(random, "hs"), "hs");
    const { ok, bindings, derivations } = derive(text, { expression: true });
    const { constraint } = derivations[0].steps.at(-1);
    t.is(constraint !== "false", ok, text);
    if (!ok) return;
    const [, solved = "a"] = /^(?:∃[^.]*\.\()?(.*) = T\)?$/.exec(constraint) ?? [];
    t.true(sameType(solved.replaceAll("→", "->").replaceAll("X", "x"), bindings[0].type), `${text}: ${constraint}`);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test("definitions are taken group by group", (t) => {
  const { derivations } = derive("t = e 1\ne x = o x\no x = e x");
  t.deepEqual(
    derivations.map(({ goal }) => goal),
    ["e : T1, o : T2", "t : T"],
  );
});

test("what it does not cover is named", (t) => {
  const message = (text) => derive(text).errors[0].message;
  t.is(message("f x = case x of y -> y"), "--steps does not cover `case` expressions");
  t.regex(message(`f = ${"\\x -> ".repeat(10_000)}x`), /up to 400 subterms/);
});
