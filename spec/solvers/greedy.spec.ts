import test from "ava";
import { atom, struct } from "../../engine/index.ts";
import { SOLVERS } from "../../index.ts";
import {
  def,
  equal,
  exists,
  greedyWith,
  instance,
  letIn,
  node,
  predicate,
  receive,
  spread,
  typeVariable,
  WALKS,
} from "../../solvers/index.ts";
import { origin, theory } from "./constraints.ts";

/** `\x -> let y = RHS in (y : int, y : bool)`, where RHS is `x` or `undefined`. */
function twoUses(aliasesX) {
  const [x, y] = ["x", "y"].map((name) => ({ name, type: typeVariable(), scheme: null }));
  const uses = aliasesX ? [instance(x, y.type, origin("x"))] : [];
  const body = node(["int", "bool"].map((type) => instance(y, atom(type), origin(type))));
  const inner = letIn([y], exists([y.type], node(uses.map(receive))), body, origin("let"));
  return exists([x.type], def([x], spread(uses, inner)));
}

for (const [name, walk] of WALKS) {
  for (const spreading of [true, false]) {
    test(`only young variables are generalised: ${name}, spreading ${spreading}`, (t) => {
      const solver = greedyWith(name, { walk, spreading });
      t.deepEqual(solver.solve(twoUses(false), theory()), []);
      t.like(solver.solve(twoUses(true), theory()), [{ kind: "mismatch", origins: [origin("bool")] }]);
    });
  }
}

for (const [name, solver] of SOLVERS) {
  test(`${name}: a failed tree leaves the store and the level as they were`, (t) => {
    const rules = theory(":- chr_constraint p/1.");
    const a = typeVariable();
    const definition = exists(
      [a],
      node([predicate(struct("p", a), origin("p")), equal(atom("a"), atom("b"), origin("e"))]),
    );
    t.is(solver.solve(letIn([], definition, node([]), origin("let")), rules).length, 1);
    t.deepEqual([rules.engine.constraints(), rules.engine.level], [[], 0]);
  });
}
