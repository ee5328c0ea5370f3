import test from "ava";
import fc from "fast-check";
import { infer, loadSystem, partition, pictures, SOLVERS, switchSolver } from "../../index.ts";
import { greedy, typegraph } from "../../solvers/index.ts";
import { blamed, conjunction, subjectOf, theory } from "./constraints.ts";
import { PRIMITIVES, terms, write } from "./terms.ts";

const using = (...names) => typegraph.withHeuristics(names);
const GRAPH = using("share", "trust", "number");
const EXAMPLE_7_1 = "V0 = V1, V1 = V2, V1 = V3, V0 = a, V2 = b, V3 = a";

// Heeren's chapter 7. The constraints that are on every path are those whose removal makes the set consistent.
for (const [name, text, always, sometimes] of [
  ["example 7.1", EXAMPLE_7_1, "#1 #4", "#0 #2 #3 #5"],
  ["example 7.2", "V1 = f(V0, V0), V1 = f(a, b)", "#0 #1", ""],
  ["example 7.3", "V0 = g(V1), V0 = g(V2), V1 = g(V2)", "#0 #1 #2", ""],
  ["example 7.4", "V0 = g(b), V1 = g(a), V0 = V1, V0 = g(V3), V1 = g(V2), V2 = V3", "#0 #1", "#2 #3 #4 #5"],
  ["a clique is no detour", "V0 = g(V1), V0 = g(a), V0 = g(b)", "#1 #2", ""],
  ["a cycle through two groups", "V0 = g(V2), V0 = g(V1), V3 = a, V1 = h(V0)", "#1 #3", ""],
]) {
  test(`error paths: ${name}`, (t) => {
    const [{ suspects }, ...others] = GRAPH.solve(conjunction(text), theory());
    const named = (isAlways) =>
      suspects
        .filter(({ share }) => (share === 1) === isAlways)
        .map(({ origin }) => subjectOf(origin))
        .sort()
        .join(" ");
    t.deepEqual([named(true), named(false), others], [always, sometimes, []]);
  });
}

for (const [text, heuristics, expected, trust] of [
  ["V = b, V = a, V = a", ["share", "number"], "#0"],
  ["V = b, V = a, V = a", ["number"], "#1 #2"],
  ["V = b, V = b, V = a, V = a, V = a", ["share", "number"], "#1 #0"],
  [EXAMPLE_7_1, ["share", "number"], "#4"],
  [EXAMPLE_7_1, ["share", "trust", "number"], "#1", { "#4": 1 }],
  [EXAMPLE_7_1, ["share", "number"], "#4", { "#4": 1 }],
  ["V = a, W = a, W = b, V = b", ["share", "number"], "#2 #3"],
]) {
  test(`${heuristics} with trust ${JSON.stringify(trust)} blame ${expected} in ${text}`, (t) => {
    t.is(blamed(using(...heuristics).solve(conjunction(text, trust), theory())), expected);
  });
}

test("on random equalities, a constraint has the whole share if removing it mends them", (t) => {
  const leaf = fc.constantFrom("A", "B", "C", "D", "E", "a", "b");
  const type = fc.oneof(
    leaf,
    leaf,
    leaf.map((x) => `g(${x})`),
    fc.tuple(leaf, leaf).map((xs) => `f(${xs})`),
  );
  const equality = fc.tuple(fc.constantFrom("A", "B", "C", "D", "E"), type).map((sides) => sides.join(" = "));
  const rules = theory();
  for (const all of fc.sample(fc.array(equality, { minLength: 3, maxLength: 7 }), { seed: 3, numRuns: 400 })) {
    const holds = (texts) => greedy.solve(conjunction(texts.join()), rules).length === 0;
    const conflicts = GRAPH.solve(conjunction(all.join()), rules);
    const removed = blamed(conflicts).split(" ");
    t.true(holds(all.filter((_, i) => !removed.includes(`#${i}`))), all.join());
    const mending = holds(all) ? [] : all.flatMap((_, i) => (holds(all.toSpliced(i, 1)) ? `#${i}` : []));
    const whole = conflicts[0]?.suspects.filter(({ share }) => share === 1).map(({ origin }) => subjectOf(origin));
    if (mending.length > 0) t.deepEqual(whole.sort(), mending, all.join());
  }
});

test("by constraint number alone, the type graph blames what greedy does", (t) => {
  for (const term of fc.sample(terms(), { seed: 9, numRuns: 200 })) {
    const source = `it = ${write(term)}\n${PRIMITIVES}`;
    const places = (solver) => infer(source, { solver }).errors.map(({ span }) => `${span}`);
    const ours = places(using("number"));
    t.true(
      places(greedy).every((place) => ours.includes(place)),
      source,
    );
  }
});

test("a ladder with 2^500 paths", (t) => {
  const rungs = Array.from(
    { length: 500 },
    (_, i) => `V${i} = L${i}, V${i} = R${i}, L${i} = V${i + 1}, R${i} = V${i + 1}`,
  );
  t.is(blamed(GRAPH.solve(conjunction(`V0 = b, ${rungs}, ${Array(20).fill("V500 = a")}`), theory())), "#0");
});

function errorsOf(source, options) {
  return infer(source, { solver: GRAPH, ...options }).errors.map(({ span, message }) => {
    const text = source.split("\n")[span[0] - 1].slice(span[1] - 1, span[3] - 1);
    return `«${text}» ${message.replace(/\s+/g, " ")}`;
  });
}

for (const [source, expected, options] of [
  // Heeren, examples 8.2 and 8.4 to 8.7.
  ['f x = case x of { 0 -> False; 1 -> "one"; _ -> "many" }', [/^«False».*expected: String found: Bool/]],
  ["squares :: Int\nsquares = let f i = i * i in map f [1..10]", [/^«let f.*» the right-hand side of `squares`/]],
  ['test b = if "b" then "yes!" else "no!"', [/^«"b"» the condition/]],
  ["sumInt :: [Int] -> Int\nsumInt is = foldr 0 (+) is", [/^«foldr» `foldr` has the wrong type/]],
  ["increment (_ : x) = x + 1", [/^«x» the left operand/]],
  ["f (x:xs) = f x", [/^«x».*infinite type/]],
  ["f x = (x x, not x)", [/^«x».*expected: Bool found: .*->/], { rectypes: true }],
  ["f = (1 + True, not 'c')", [/^«True»/, /^«'c'»/]],
  ["type Tel = Int\nprimitive tel :: Tel\nf = (tel + 1, not tel)", [/^«tel».*found: Tel$/]],
  ["f r = (not r.l, r.l + 1, r.l + 2)", [/^«r.l».*Bool.*by the rule `functional`/], { system: "records" }],
  ["f = (\\r -> r.l + 1) {l = True}", [/^«r.l».*by the rule `field`/], { system: "records" }],
  ["f = {a = 1}.b", [/no field `b`/], { system: "records" }],
  ["f g = g (return 'c') && g [True]", [/^«\[True\]».*expected: \w Char found: \[Bool\]/], { system: "classes" }],
  ["f = (not 1, {a = 1}.b)\ng = 1", [/^«1»/], { system: "records" }],
]) {
  test(`blame in ${source}`, (t) => {
    const errors = errorsOf(source, options);
    t.is(errors.length, expected.length, errors.join("\n"));
    for (const [i, pattern] of expected.entries()) t.regex(errors[i], pattern);
  });
}

test("rules that loop past the first error do not hide it", (t) => {
  const text = ':- extends(dm).\n:- chr_constraint p/1.\n:- primitive(spin, "P a => a").\np(T) <=> p(T).';
  const system = loadSystem({ name: "loop.chr", text }, { maxSteps: 1000 });
  t.regex(errorsOf("f = (not 1, spin)", { system }).join(), /^«1» the 1st argument/);
});

test("switch asks the second solver only about a definition that fails", (t) => {
  let asked = 0;
  const counted = { name: "counted", solve: (...args) => (++asked > 0 ? GRAPH.solve(...args) : []) };
  const source = "a = 1\nb = [True, 1, 2]\nc = a";
  t.regex(errorsOf(source, { solver: switchSolver(greedy, counted) }).join(), /^«True»/);
  t.regex(errorsOf(source, { solver: switchSolver(greedy, counted, { when: () => false }) }).join(), /^«1»/);
  t.is(asked, 1);
});

test("a combinator passes heuristics and orderings on", (t) => {
  const solver = partition(SOLVERS.get("switching")).withHeuristics(["number"]);
  t.deepEqual([...solver.heuristics], ["number"]);
  t.is(blamed(solver.solve(conjunction("V = b, V = a, V = a"), theory())), "#1 #2");
});

test("partition solves independent constraints apart", (t) => {
  t.is(blamed(partition(greedy).solve(conjunction("V = a, W = a, W = b, V = U, U = b, V = c"), theory())), "#4 #2");
});

test("partition solves a closed definition before its uses", (t) => {
  const source = "f x = let { g y = {a = 1}.b; h = {a = 1}.c; k = not x } in (g 1, h, x + 1)";
  const errors = errorsOf(source, { solver: partition(greedy), system: "records" });
  t.regex(errors.join("\n"), /^.*no field `b`\n.*no field `c`\n«x» the left operand.*$/);
});

test("pictures are plain data, and drawing them changes no result", (t) => {
  const [all, system, source] = [[], loadSystem("records"), "f = (\\r -> not r.l) {l = 1}\ng x = x"];
  t.deepEqual(infer(source, { system, onTell: pictures(all, system) }), infer(source, { system }));
  t.deepEqual(JSON.parse(JSON.stringify(all)), all);
  const [{ tree, graph }, sound] = all;
  const numbers = tree.flatMap(({ constraints }) => constraints.map(({ number }) => number)).sort((a, b) => a - b);
  t.deepEqual(
    numbers,
    Array.from(numbers, (_, i) => i + 1),
  );
  const [{ ends, edges }] = graph.errors[0].paths;
  t.deepEqual(ends.map((end) => graph.vertices[end].label).sort(), ["Bool", "Int"]);
  t.true(edges.some((edge) => graph.edges[edge].rule === "field"));
  t.deepEqual(sound.graph.errors, []);
});
