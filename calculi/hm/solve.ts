import { LimitError, SourceError } from "../../engine/index.ts";
import type { Scheme, Tree } from "../../solvers/index.ts";
import { blame, type Verdict } from "../blame/blame.ts";
import type { Definition } from "../blame/definition.ts";
import type { Inference } from "../calculus.ts";
import { describeConflict } from "../diagnostics/conflict.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Name } from "../syntax/tree.ts";

/** So many ill-typed definitions of one file get the heuristics. Later ones keep the solver's blame. */
const MAX_INVESTIGATED = 50;

const investigated = new WeakMap<Inference, number>();

/**
 * Solves the constraint of one top-level group, and reports its conflicts. Gives whether there were none. With a
 * `definition` to generate it again from, the solver's heuristics choose the place and the words.
 */
export function solves(inference: Inference, tree: Tree, definition?: Definition): boolean {
  const { solver, system } = inference;
  const { engine } = system;
  inference.onTell?.({ kind: "tree", tree });
  const checkpoint = solver.heuristics && definition?.sharesVariables ? engine.checkpoint() : null;
  const verdicts = solver
    .solve(tree, system)
    .map((conflict): Verdict => ({ kind: conflict.kind, error: describeConflict(conflict, system) }));
  if (checkpoint && verdicts.length > 0) engine.rollback(checkpoint);
  else if (checkpoint) engine.commit(checkpoint);
  if (verdicts.length === 0) return true;
  const errors = definition && investigate(inference, definition, verdicts);
  for (const error of errors ?? verdicts.map(({ error }) => error)) inference.report(error);
  return false;
}

function investigate(inference: Inference, definition: Definition, verdicts: readonly Verdict[]): Diagnostic[] | null {
  const { heuristics } = inference.solver;
  const count = investigated.get(inference) ?? 0;
  if (heuristics === undefined || count >= MAX_INVESTIGATED) return null;
  investigated.set(inference, count + 1);
  try {
    return inference.system.engine.untraced(() => blame(definition, verdicts, heuristics));
  } catch (error) {
    // Rules may loop or throw on constraints that the program never gave them. The solver's own verdict stands.
    if (error instanceof LimitError || error instanceof SourceError) return null;
    throw error;
  }
}

export function announce(inference: Inference, name: Name, scheme: Scheme): void {
  inference.typed(name, (printer) => printer.qualified(scheme));
}
