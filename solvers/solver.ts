import type { Engine, Program } from "../engine/index.ts";
import type { Conflict } from "./conflict.ts";
import type { Ordering } from "./ordering/ordering.ts";
import type { Tree } from "./tree.ts";

/** The X of HM(X): a system's rules, and the engine that runs them. */
export interface Theory {
  readonly program: Program;
  readonly engine: Engine;
  /** Hears that a definition is solved, and that its constraints are those in the store since `mark`. */
  readonly onLeave?: (mark: number) => void;
}

export interface Solver {
  readonly name: string;
  /** What it does, in a line. */
  readonly summary?: string;
  /** The names of the heuristics that are on, if the solver chooses what to blame. A client may add its own. */
  readonly heuristics?: ReadonlySet<string>;
  /** The same solver with just these heuristics. It is there if `heuristics` is. */
  withHeuristics?(names: Iterable<string>): Solver;
  /** The order in which it takes or numbers the constraints. */
  readonly ordering?: Ordering;
  /** The same solver in another order. One that is defined by its order lacks this. */
  withOrdering?(ordering: Ordering): Solver;
  /**
   * Binds the tree's variables and gives the binders of its `let`s their schemes. If it finds conflicts instead, it
   * leaves none of the tree's predicates in the store, so the next tree can be solved.
   */
  solve(tree: Tree, theory: Theory): readonly Conflict[];
}
