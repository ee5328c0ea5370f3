// Every solver, in every order, gives the verdict and the types that `greedy` gives.
import { readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { sameType } from "../../calculi/index.ts";
import { chooseSolver, infer, loadSystem, partition, SOLVERS, WALKS } from "../../index.ts";
import { DEFAULT_ORDERING, unorderedWith } from "../../solvers/index.ts";
import { PRIMITIVES, terms, write } from "./terms.ts";

const numbers = fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: 1009 });
let drawn = 0;
const atRandom = (count) => numbers[drawn++ % numbers.length] % count;

/** Without the heuristics that look at syntax, which decide no verdict. */
const plain = (solver) => solver.withHeuristics?.(["share", "trust", "number"]) ?? solver;
const NAMED = [...SOLVERS].map(([name, solver]) => [name, plain(solver)]);
const CHOICES = [...WALKS.keys()]
  .flatMap((walk) => [walk, `reversed-${walk}`])
  .concat("h")
  .flatMap((walk) => [{ walk }, { walk, spreading: false }])
  .concat({ phases: "pattern=7,application=3,if=9" }, { phases: "lambda=6,binding=8,literal=1", spreading: false });
const OTHERS = [
  ...CHOICES.flatMap((choice) => ["greedy", "unordered", "typegraph"].map((solver) => ({ solver, ...choice }))).map(
    (choice) => [JSON.stringify(choice), plain(chooseSolver(choice))],
  ),
];
const COMBINED = [
  ["partition", partition(plain(SOLVERS.get("switching")))],
  ["at random", unorderedWith(DEFAULT_ORDERING, atRandom)],
];

/** Each program gets every solver, and the next few of the orderings. */
function disagreements(programs, system, orderings, rectypes = false) {
  return programs.flatMap(({ source, language = "hs" }, i) => {
    const typed = (solver) => infer({ name: `test.${language}`, text: source }, { system, solver, rectypes });
    const { ok, bindings } = typed("greedy");
    const agrees = (result) =>
      result.ok === ok &&
      result.bindings.length === bindings.length &&
      result.bindings.every(({ type }, j) => type === bindings[j].type || sameType(type, bindings[j].type, language));
    const turn = Array.from({ length: orderings }, (_, j) => OTHERS[(i * orderings + j) % OTHERS.length]);
    return [...NAMED, ...COMBINED, ...turn].flatMap(([name, solver]) =>
      agrees(typed(solver)) ? [] : `${name}: ${source}`,
    );
  });
}

const read = (path) => readFileSync(path, "utf8");
const casesOf = (path) => read(path).trim().split("\n").map(JSON.parse);
const example = (name) => loadSystem({ name: `${name}.chr`, text: read(`examples/systems/${name}.chr`) });

for (const name of ["dm", "records", "classes"]) {
  test(`on the corpus of ${name}`, (t) => {
    t.deepEqual(disagreements(casesOf(`spec/corpora/${name}.jsonl`), name, name === "classes" ? 9 : 2), []);
  });
}

for (const name of ["equality", "rows", "system-o", "units"]) {
  test(`on the corpus of ${name}`, (t) => {
    t.deepEqual(disagreements(casesOf(`examples/systems/${name}.jsonl`), example(name), 12), []);
  });
}

for (const [system, names, rectypes] of [
  ["dm", [], false],
  ["dm", [], true],
  ["records", ["(\\r -> r.a)", "(\\r -> r.b)", "(\\v -> {a = v})", "{a = 1, b = True}"], false],
  ["classes", ["(==)", "(+)", "return", "show", "Just", "fmap"], false],
]) {
  test(`on random terms under ${system}${rectypes ? ", with rectypes" : ""}`, (t) => {
    const sample = fc.sample(terms(names), { seed: 7, numRuns: 80 });
    const programs = sample.map((term) => ({ source: `it = ${write(term)}\n${PRIMITIVES}` }));
    t.deepEqual(disagreements(programs, system, 5, rectypes), []);
  });
}

test("on OCaml's weak variables, which a failed attempt must leave open", (t) => {
  const sources = [
    "let r = ref [] let a = r := [1]; not 1 let b = r := [true]",
    "let f x = let r = ref None in let g y = r := Some y in g x; !r",
    "let r = ref [] let get x = (x, !r) let a = r := [(1, 2)]; get 1; 1 + true let b = r := ['c']; get 1",
  ];
  t.deepEqual(
    disagreements(
      sources.map((source) => ({ source, language: "ml" })),
      "dm",
      OTHERS.length,
    ),
    [],
  );
});
