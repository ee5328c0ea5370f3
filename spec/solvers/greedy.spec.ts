import test from "ava";
import { atom, Engine, Program, struct } from "../../engine/index.ts";
import {
  attach,
  def,
  equal,
  exists,
  flatten,
  fromParent,
  greedy,
  greedyWith,
  inOrderTopFirstPost,
  instance,
  letIn,
  node,
  phase,
  predicate,
  receive,
  spread,
  strict,
  typeVariable,
} from "../../solvers/index.ts";

const bottomUp = (down, children) => [...children.map(([tree]) => tree), ...children.flatMap(([, up]) => up), ...down];
const topDown = (down, children) => [...down, ...children.flatMap(([, up]) => up), ...children.map(([tree]) => tree)];
const WALKS = { bottomUp, topDown, inOrderTopFirstPost };

const origin = (subject) => ({ span: [1, 1, 1, 1], reason: { subject } });
const c = (name) => equal(atom("t"), atom("t"), origin(name));
const order = (tree, walk, spreading = true) =>
  flatten(tree, { walk, spreading })
    .steps.map((step) => step.origin?.reason.subject ?? step.kind)
    .join(" ");

// Hage and Heeren, example 4.1.
const example = attach(c("c3"), node([fromParent(c("c1"), node([c("C1")])), fromParent(c("c2"), node([c("C2")]))]));
const use = instance({ name: "x", type: atom("t"), scheme: null }, atom("t"), origin("use"));
const spreadable = spread([use], node([receive(use), c("a")]));

for (const [name, tree, walk, expected, spreading] of [
  ["example 4.1", example, "bottomUp", "C1 C2 c1 c2 c3"],
  ["example 4.1", example, "topDown", "c3 c1 c2 C1 C2"],
  ["example 4.1", example, "inOrderTopFirstPost", "c3 C1 c1 C2 c2"],
  ["strict", attach(c("c"), strict([c("a"), fromParent(c("up"), c("b"))])), "topDown", "c a up b"],
  ["phase", node([phase(9, c("a")), c("b")]), "topDown", "b a"],
  ["let", attach(c("c"), letIn([], c("a"), c("b"), origin("let"))), "bottomUp", "enter a leave b c"],
  ["spread", spreadable, "bottomUp", "use a", true],
  ["not spread", spreadable, "bottomUp", "a use", false],
]) {
  test(`flatten ${name}, ${walk}`, (t) => t.is(order(tree, WALKS[walk], spreading), expected));
}

/** `\x -> let y = RHS in (y : int, y : bool)`, where RHS is `x` or `undefined`. */
function twoUses(aliasesX) {
  const [x, y] = ["x", "y"].map((name) => ({ name, type: typeVariable(), scheme: null }));
  const uses = aliasesX ? [instance(x, y.type, origin("x"))] : [];
  const body = node(["int", "bool"].map((type) => instance(y, atom(type), origin(type))));
  const inner = letIn([y], exists([y.type], node(uses.map(receive))), body, origin("let"));
  return exists([x.type], def([x], spread(uses, inner)));
}

function theory(rules = "") {
  const program = new Program();
  program.consult({ name: "rules.chr", text: rules });
  return { program, engine: new Engine(program, { occursCheck: true, origins: true }) };
}

for (const [name, walk] of Object.entries(WALKS)) {
  for (const spreading of [true, false]) {
    test(`only young variables are generalised: ${name}, spreading ${spreading}`, (t) => {
      const solver = greedyWith(name, { walk, spreading });
      t.deepEqual(solver.solve(twoUses(false), theory()), []);
      t.like(solver.solve(twoUses(true), theory()), [{ kind: "mismatch", origins: [origin("bool")] }]);
    });
  }
}

test("a failed tree leaves the store and the level as they were", (t) => {
  const rules = theory(":- chr_constraint p/1.");
  const a = typeVariable();
  const definition = exists(
    [a],
    node([predicate(struct("p", a), origin("p")), equal(atom("a"), atom("b"), origin("e"))]),
  );
  t.is(greedy.solve(letIn([], definition, node([]), origin("let")), rules).length, 1);
  t.deepEqual([rules.engine.constraints(), rules.engine.level], [[], 0]);
});
