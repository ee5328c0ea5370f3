import { LimitError, SourceError } from "../../engine/index.ts";
import { type Binder, type Scheme, type Tree, UNKNOWN } from "../../solvers/index.ts";
import { blame, type Verdict } from "../blame/blame.ts";
import type { Definition } from "../blame/definition.ts";
import type { Inference } from "../calculus.ts";
import { describeConflict } from "../diagnostics/conflict.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { diagnose } from "../directives/diagnose.ts";
import type { Name } from "../syntax/tree.ts";
import type { Qualified } from "../types/printer.ts";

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
  const checkpoint = definition?.sharesVariables ? engine.checkpoint() : null;
  const verdicts = solver
    .solve(tree, system)
    .map((conflict): Verdict => ({ kind: conflict.kind, error: describeConflict(conflict, system) }));
  if (checkpoint && verdicts.length > 0) engine.rollback(checkpoint);
  else if (checkpoint) engine.commit(checkpoint);
  if (verdicts.length === 0) return true;
  const directed = definition && speculating(inference, () => diagnose(definition));
  // Like the words of a rule file, those of a directive are not to be replaced by the ranking's.
  const final: readonly Verdict[] = directed ? [{ kind: "refuted", error: directed }] : verdicts;
  const errors = definition && investigate(inference, definition, final);
  for (const error of errors ?? final.map(({ error }) => error)) inference.report(error);
  return false;
}

function investigate(inference: Inference, definition: Definition, verdicts: readonly Verdict[]): Diagnostic[] | null {
  const { heuristics } = inference.solver;
  const count = investigated.get(inference) ?? 0;
  if (heuristics === undefined || count >= MAX_INVESTIGATED) return null;
  investigated.set(inference, count + 1);
  return speculating(inference, () => blame(definition, verdicts, heuristics));
}

function speculating<T>(inference: Inference, action: () => T): T | null {
  try {
    const search = (): T => inference.system.engine.untraced(action);
    return inference.time ? inference.time("blame", search) : search();
  } catch (error) {
    // Rules may loop or throw on constraints that the program never gave them. The solver's own verdict stands.
    if (error instanceof LimitError || error instanceof SourceError) return null;
    throw error;
  }
}

/** A top-level name lasts to the end of the file, so it lets go of the types that its definition was solved with. */
export function compact(binder: Binder): void {
  (binder.scheme as Scheme).compact();
  binder.type = UNKNOWN.type;
}

export function announce(inference: Inference, name: Name, scheme: Qualified): void {
  inference.typed(name, (printer) => printer.qualified(scheme));
}
