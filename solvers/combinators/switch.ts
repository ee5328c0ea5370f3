import { type Conflict, isClash } from "../conflict.ts";
import { greedy } from "../greedy.ts";
import type { Solver } from "../solver.ts";
import { typegraph } from "../typegraph/solver.ts";
import { compose } from "./compose.ts";

export interface SwitchOptions {
  readonly name?: string;
  /** Given what the first solver has found, whether to switch. The default is to switch on any conflict. */
  readonly when?: (conflicts: readonly Conflict[]) => boolean;
}

/** Heeren's definition 7.6: solves with `first`, and may then undo that and solve with `second`, which is not traced. */
export function switchSolver(first: Solver, second: Solver, options: SwitchOptions = {}): Solver {
  const { name = `switch(${first.name}, ${second.name})`, when = ({ length }) => length > 0 } = options;
  return compose(name, [first, second], ([quick, thorough]) => (tree, theory) => {
    const { engine } = theory;
    const checkpoint = engine.checkpoint();
    try {
      const conflicts = quick.solve(tree, theory);
      if (!when(conflicts)) return conflicts;
      engine.untraced(() => engine.rollback(checkpoint));
    } finally {
      engine.commit(checkpoint);
    }
    engine.resetSteps();
    return engine.untraced(() => thorough.solve(tree, theory));
  });
}

/** A type graph has nothing to add to a conflict that is not one of equations. */
export const switching: Solver = switchSolver(greedy, typegraph, {
  name: "switching",
  when: (conflicts) => conflicts.some(isClash),
});
