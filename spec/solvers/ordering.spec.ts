import { readFileSync } from "node:fs";
import test from "ava";
import { atom } from "../../engine/index.ts";
import { chooseSolver, infer } from "../../index.ts";
import {
  attach,
  equal,
  exists,
  flatten,
  fromParent,
  instance,
  letIn,
  node,
  phase,
  receive,
  spread,
  strict,
  TRUTH,
  WALKS,
} from "../../solvers/index.ts";
import { blamed, equalities, origin, theory } from "./constraints.ts";

const c = (name) => equal(atom("t"), atom("t"), origin(name));
const greedy = (choice) => chooseSolver({ solver: "greedy", ...choice });
const order = (tree, choice) =>
  flatten(tree, greedy(choice).ordering)
    .steps.map((step) => step.origin?.reason.subject ?? step.kind)
    .join(" ");

// Hage and Heeren, example 4.1, and their rule for applications.
const example = attach(
  c("c3"),
  node([fromParent(c("c1"), node([c("C1")])), fromParent(c("c2"), node([c("C2")]))], "application"),
);
const pair = attach(c("t"), node([example, c("u")], "tuple"));

for (const [name, tree, choice, expected] of [
  ["example 4.1", example, { walk: "bottom-up" }, "C1 C2 c1 c2 c3"],
  ["example 4.1", example, { walk: "top-down" }, "c3 c1 c2 C1 C2"],
  ["example 4.1", example, { walk: "in-order-top-first-post" }, "c3 C1 c1 C2 c2"],
  ["example 4.1", example, { walk: "in-order-top-first-pre" }, "c3 c1 C1 c2 C2"],
  ["example 4.1", example, { walk: "in-order-top-last-post" }, "C1 c1 C2 c2 c3"],
  ["example 4.1", example, { walk: "in-order-top-last-pre" }, "c1 C1 c2 C2 c3"],
  ["example 4.1", example, { walk: "reversed-bottom-up" }, "C2 C1 c2 c1 c3"],
  ["algorithm H", example, { walk: "h" }, "c1 C1 c3 c2 C2"],
  ["algorithm G", example, { walk: "e1:c1:c2:e2:c" }, "C1 c1 c2 C2 c3"],
  ["a construct's walk stops at another", pair, { walk: "top-down,tuple=reversed-bottom-up" }, "u c3 c1 c2 C1 C2 t"],
  ["an unnamed node follows its parent", node([node([c("a"), c("b")])], "if"), { walk: "if=reversed-top-down" }, "b a"],
  ["strict", attach(c("c"), strict([c("a"), fromParent(c("up"), c("b"))])), { walk: "reversed-top-down" }, "c a up b"],
  ["let", attach(c("c"), letIn([], c("a"), c("b"), origin("let"))), { walk: "bottom-up" }, "enter a leave b c"],
  ["phases", node([phase(9, node([c("a"), phase(1, c("b"))])), c("c"), phase(9, c("d"))]), {}, "b c a d"],
  ["a phase stays in its strict node", strict([node([c("a"), phase(1, c("b"))]), phase(0, c("c"))]), {}, "b a c"],
  ["a phase stays in its let", letIn([], phase(9, c("a")), phase(1, c("b")), origin("let")), {}, "enter a leave b"],
  ["a construct's phase", pair, { phases: "application=7" }, "t u c3 C1 c1 C2 c2"],
]) {
  test(`${name}: ${JSON.stringify(choice)}`, (t) => t.is(order(tree, choice), expected));
}

/** `λf b → if b then f 1 else f True`, as in their figures 3 and 4, with the phases of their figure 6. */
function figure3(phases = []) {
  const { constraints, variables } = equalities(`V4 = int, V3 = fn(V4, V5), V7 = bool, V6 = fn(V7, V8), V2 = bool,
    V5 = V9, V8 = V9, V0 = V3, V0 = V6, V1 = V2, V10 = fn(V0, fn(V1, V9))`);
  const [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11] = constraints.map(({ found, expected }, i) => {
    const at = origin(`c${i + 1}`);
    return i >= 7 && i < 10
      ? instance({ name: "", type: found, scheme: null }, expected, at)
      : equal(found, expected, at);
  });
  const parts = [
    fromParent(c5, receive(c10)),
    fromParent(c6, attach(c2, node([receive(c8), attach(c1, TRUTH)]))),
    fromParent(c7, attach(c4, node([receive(c9), attach(c3, TRUTH)]))),
  ].map((part, i) => (phases[i] ? phase(phases[i], part) : part));
  return exists(variables, spread([c8, c9, c10], attach(c11, node([node(parts)]))));
}

for (const [name, walk, spreading, expected, culprit, phases] of [
  ["example 4.2", "bottom-up", false, "c1 c2 c3 c4 c5 c6 c7 c8 c9 c10 c11", "c9"],
  ["example 4.2", "top-down", false, "c8 c9 c10 c11 c5 c6 c7 c2 c1 c4 c3", "c3"],
  ["example 4.2", "reversed-top-down", false, "c8 c9 c10 c11 c7 c6 c5 c4 c3 c2 c1", "c1"],
  ["example 4.3", "bottom-up", true, "c10 c8 c1 c2 c9 c3 c4 c5 c6 c7 c11", "c4"],
  ["example 4.3", "top-down", true, "c11 c5 c6 c7 c10 c2 c8 c1 c4 c9 c3", "c3"],
  ["example 4.3", "reversed-bottom-up", true, "c3 c9 c4 c1 c8 c2 c10 c7 c6 c5 c11", "c2"],
  ["figure 7", "top-down", true, "c5 c10 c11 c6 c7 c2 c8 c1 c4 c9 c3", "c3", [3, 7, 7]],
]) {
  test(`${name}: ${walk}`, (t) => {
    t.is(order(figure3(phases), { walk, spreading }), expected);
    t.is(blamed(greedy({ walk, spreading }).solve(figure3(phases), theory())), culprit);
  });
}

for (const [choice, source, culprit] of [
  [{ walk: "top-down" }, "x = not (succ' 1)", "succ'"],
  [{ walk: "h" }, "x = not (succ' 1)", "succ' 1"],
  [{}, "x = \\y -> (not y, succ' y)", "y"],
  [{ walk: "tuple=reversed-bottom-up" }, "x = (not 1, not 2)", "2"],
  [{ phases: "if=3" }, "x = (not 1, if 2 then 3 else 4)", "2"],
  [{ phases: "pattern=7" }, "x (a, b) = not a && x 1", "(a, b)"],
]) {
  test(`${JSON.stringify(choice)} blames ${culprit} in ${source}`, (t) => {
    const [{ span }] = infer(`${source}\nprimitive succ' :: Int -> Int`, { solver: greedy(choice) }).errors;
    t.is(source.slice(span[1] - 1, span[3] - 1), culprit);
  });
}

for (const file of ["haskell/parser.hs", "haskell/signatures.hs", "ocaml/interpreter.ml", "ocaml/references.ml"]) {
  test(`the default ordering's short cut agrees with its walk on ${file}`, (t) => {
    const trees = [];
    const onTell = ({ tree }) => tree && trees.push(tree);
    infer({ name: file, text: readFileSync(`examples/${file}`, "utf8") }, { onTell });
    t.true(trees.length > 3);
    const walk = WALKS.get("in-order-top-first-post");
    // Each step, and the variables that each scope binds, by their ids.
    const summary = (tree, chosen) => {
      const { variables, steps } = flatten(tree, { walk: chosen, spreading: true });
      const ids = (all = []) => all.map(({ id }) => id).sort();
      return [
        ids(variables),
        ...steps.map((step) => [step.kind, (step.scope ?? step).origin.span, ids(step.variables)]),
      ];
    };
    const disguised = (down, children) => walk(down, children);
    for (const tree of trees) t.deepEqual(summary(tree, walk), summary(tree, disguised));
  });
}

test("flattening hands each node to its walk once, however deep the tree", (t) => {
  const depth = 30_000;
  let tree = TRUTH;
  for (let i = 0; i < depth; i++)
    tree = attach(c("own"), node([fromParent(c("up"), tree), phase(i % 2 ? 3 : 7, c("late"))]));
  for (const name of ["bottom-up", "top-down"]) {
    let handled = 0;
    const walk = (down, children) => {
      const order = WALKS.get(name)(down, children);
      handled += order.length;
      return order;
    };
    t.is(flatten(tree, { walk, spreading: true }).steps.length, 3 * depth);
    t.true(handled < 6 * depth);
  }
});
