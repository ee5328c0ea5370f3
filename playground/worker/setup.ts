// From a workspace to the options of the library.
import {
  chooseSolver,
  type InferOptions,
  type LoadOptions,
  loadSystem,
  SOLVERS,
  type Solver,
  type System,
} from "../../index.ts";
import { languageOf, type Workspace } from "../protocol.ts";
import { read } from "./files.ts";

/** The question makes no sense for this workspace, which is no fault of the files. */
export class Inapplicable extends Error {}

export interface Setup extends InferOptions {
  readonly system: System;
  readonly solver?: Solver;
}

/** A goal has no limit of its own. */
export const MAX_GOAL_STEPS = 3_000_000;

/** The system is loaded anew each time, since its rules may have changed their own clauses. */
export function setUp(workspace: Workspace, options: LoadOptions = {}): Setup {
  if (languageOf(workspace.program) === "goal") {
    throw new Inapplicable("This view is for programs that are typed. A CHR goal has its answer and its steps.");
  }
  const system = loadSystem(workspace.rules, { ...options, read });
  const solver = system.calculus.solverless ? undefined : solverNamed(workspace.solver, workspace);
  return { system, solver, rectypes: workspace.rectypes, read };
}

/** In the workspace's order, unless it is defined by an order of its own. */
export function solverNamed(name: string, { walk, spreading }: Workspace): Solver {
  const solver = name || undefined;
  if (SOLVERS.has(name) && !SOLVERS.get(name)?.withOrdering) return chooseSolver({ solver });
  return chooseSolver({ solver, walk: walk || undefined, spreading });
}

export function requireSolver({ system }: Setup): void {
  const { solverless } = system.calculus;
  if (solverless) throw new Inapplicable(`This system takes no solver, and has no constraint tree: ${solverless}.`);
}
