import type { Scheme, Tree } from "../../solvers/index.ts";
import type { Inference } from "../calculus.ts";
import { describeConflict } from "../diagnostics/conflict.ts";
import type { Name } from "../syntax/tree.ts";

/** Solves the constraint of one top-level group, and reports its conflicts. Gives whether there were none. */
export function solves(inference: Inference, tree: Tree): boolean {
  const { solver, system } = inference;
  inference.onTell?.({ kind: "tree", tree });
  const conflicts = solver.solve(tree, system);
  for (const conflict of conflicts) inference.report(describeConflict(conflict, system));
  return conflicts.length === 0;
}

export function announce(inference: Inference, name: Name, scheme: Scheme): void {
  inference.typed(name, (printer) => printer.qualified(scheme));
}
