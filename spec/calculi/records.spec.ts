import test from "ava";
import { loadSystem, SYSTEMS } from "../../calculi/index.ts";
import { outcome, run, table } from "./outcome.ts";

const records = loadSystem("records");
const INFINITE = "a record would have to contain itself: its type would be infinite";

const ROWS = [
  ["f r = (r.b, r.a, r.b)", "f :: (a :: <a : c>, a :: <b : b>) => a -> (b, c, b)"],
  ["f r = r.a.b.c", "f :: (a :: <a : c>, c :: <b : d>, d :: <c : b>) => a -> b"],
  ["x = {l = {m = 1}}.l.m", "x :: Int"],
  ["f r = let y = r.l.m in 1", "f :: (a :: <l : b>, b :: <m : c>) => a -> Int"],
  ["f r = let g s = (r.l, s.l) in (g {l = 1}, g {l = 'c'})", "f :: (a :: <l : b>) => a -> ((b, Int), (b, Char))"],
  ["f x = const 1 (\\r -> modify(r, l, x))", "f :: a -> Int"],
  ["f x = let g = const 1 (\\r -> modify(r, l, x)) in g", "f :: a -> Int"],
  ["f r = const r.l g\ng = const 1 f", "f :: (a :: <l : b>) => a -> b", "g :: Int"],
  [
    "f r s = (modify(r, a, s), modify(r, b, s), s.c)",
    "f :: (a :: <a : b>, a :: <b : b>, b :: <c : c>) => a -> b -> (a, a, c)",
  ],
  ["f :: (a :: <l : b>) => a -> b\nf r = r.l", "f :: (a :: <l : b>) => a -> b"],
  [
    "f :: a -> Int\nf r = r.l",
    "type at «r.l»: this use of the field `l` needs a constraint that the signature does not give",
  ],
  ["x = {a = 1}.b", "type at «{a = 1}.b»: the record type {a : Int} has no field `b`"],
  ["x = (\\x -> x).l", "type at «(\\x -> x).l»: a -> a is not a record type, so it has no field `l`"],
  [
    "f r = (r.l + 1, modify(r, l, True))",
    "type at «True»: the new value of `l` has the wrong type: `modify` keeps the type of a field",
  ],
  ["f r = modify(r, l, [r])", `type at «modify(r, l, [r])»: ${INFINITE}`],
  ["f r = let g = modify(r.l, m, r) in 1", `type at «modify(r.l, m, r)»: ${INFINITE}`],
  [
    "f r = r.l + 1\nx = f {l = True}",
    "f :: (a :: <l : Int>) => a -> Int",
    "type at «f»: this use of `f` needs {l : Bool} :: <l : Int>, which cannot hold",
  ],
  ["x = {l = 1, l = 2}", "scope at «l»: the label `l` appears twice in one record"],
  [
    "f r = (r.l, not 1)\ng r = r.m",
    "g :: (a :: <m : b>) => a -> b",
    "type at «1»: the 1st argument of `not` has the wrong type",
  ],
];

table(test, records, ROWS);

test("only a system with records reads them", (t) => {
  t.like(run(loadSystem("dm"), "x = {l = 1}").errors, [{ kind: "syntax" }]);
});

const text = SYSTEMS.get("records");
const withRules = (rules) => loadSystem({ name: "copy.chr", text: rules });
const outcomes = (system) => ROWS.map(([program]) => outcome(system, program));

test("a user's copy of records.chr does what the bundled one does", (t) => {
  t.deepEqual(outcomes(withRules(text)), outcomes(records));
});

for (const [rule, name] of text.matchAll(/^(\w+) *@.*?\.$/gms)) {
  test(`deleting the rule ${name} changes behaviour`, (t) => {
    t.notDeepEqual(outcomes(withRules(text.replace(rule, ""))), outcomes(records));
  });
}
