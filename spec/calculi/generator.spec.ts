import test from "ava";
import { generator, loadSystem } from "../../index.ts";
import { outcome, run, table } from "./outcome.ts";

const RULES = `:- generator(own).
:- chr_constraint truthy/1.
truthy(bool) <=> true.
truthy(list(_)) <=> true.
solved(truthy(T)) :- var(T).`;

const load = (rule) => loadSystem({ name: "own.chr", text: RULES }, { generators: { own: generator(rule) } });

/** Conditions of several types, a type of its own for lambdas, and no `do`. */
const system = load((e, type, c) => {
  if (e.kind === "if") {
    const condition = c.fresh();
    const branches = [e.consequent, e.alternative].map((branch) => c.has(branch, type));
    return c.all(c.has(e.condition, condition), c.predicate("truthy", [condition], e.condition), ...branches);
  }
  if (e.kind === "lambda" && e.parameters.length === 1) {
    const [from, to] = [c.fresh(), c.fresh()];
    return c.all(c.equal(c.type("closure", from, to), type, e), c.bind(e.parameters, [from], c.has(e.body, to)));
  }
  return e.kind === "do" ? c.reject("no effects here", e) : undefined;
});

table(test, system, [
  ["f x = [if x then 1 else 2]", "f :: Truthy a => a -> [Int]"],
  ['f = let g x = if x then x else x in (g "s", g True)', "f :: (String, Bool)"],
  ["f = \\(x, y) -> \\z -> not y", "f :: Closure (a, Bool) (Closure b Bool)"],
  ["f = if 1 then 2 else 3", "type at «1»: this expression needs Truthy Int, which cannot be satisfied"],
  ["f = if True then 2 else 'c'", "type at «'c'»: the branches of this `if` have different types"],
  ["f = (\\x -> x, x)", "scope at «x»: `x` is not defined"],
  ["f = do x\ng = 1", "g :: Int", "type at «do x»: no effects here"],
]);

test("depth is on the heap", (t) => {
  t.deepEqual(outcome(system, `f = ${"if True then 1 else ".repeat(10_000)}2`), ["f :: Int"]);
});

test("a predicate that the rule file lacks is named", (t) => {
  const faulty = load((e, type, c) => c.predicate("truthy", [type, type], e));
  t.throws(() => run(faulty, "x = 1"), { message: "the rule file does not declare truthy/2" });
});
