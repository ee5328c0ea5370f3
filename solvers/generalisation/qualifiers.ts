// A qualifier is a constraint that each use of a binding has to prove (Jones, "Qualified Types"), as a class predicate
// is. A rule file names its own with `qualifier/1`.
import { type Stored, struct, type Term, type Var } from "../../engine/index.ts";
import { distinct } from "../distinct.ts";
import type { Theory } from "../solver.ts";
import { dependenciesOf, impliedBy } from "./hooks.ts";
import { reach } from "./reach.ts";
import { type Residual, release, residue, youngVariables } from "./residue.ts";

export function hasQualifiers({ program }: Theory): boolean {
  return program.defines("qualifier/1");
}

function isQualifier(theory: Theory, { stored }: Residual): boolean {
  return hasQualifiers(theory) && theory.engine.holds(struct("qualifier", stored.term));
}

/** The young variables of the qualifiers stored since `mark`. */
export function qualifiedVariables(theory: Theory, mark: number): Var[] {
  return residue(theory.engine, mark).flatMap((residual) => (isQualifier(theory, residual) ? residual.young : []));
}

/** The variables that are reached from `roots` and from the outer variables. */
function determined(theory: Theory, roots: readonly Var[], residuals: readonly Residual[]): Set<Var> {
  const links = residuals.flatMap(({ stored }) => dependenciesOf(theory, stored));
  return reach(roots, links);
}

/** The young variables that qualifiers constrain and `type` does not reach, each with those qualifiers. */
export function unreached(theory: Theory, type: Term, residuals: readonly Residual[]): Map<Var, Stored[]> {
  const contexts = new Map<Var, Stored[]>();
  const roots = youngVariables(theory.engine, type);
  const shown = new Set(roots);
  const doubtful = residuals.filter(({ young }) => young.some((variable) => !shown.has(variable)));
  const reached = determined(theory, roots, doubtful);
  for (const { young, stored } of doubtful.filter((residual) => isQualifier(theory, residual))) {
    for (const variable of young.filter((one) => !reached.has(one))) {
      const context = contexts.get(variable);
      if (context) context.push(stored);
      else contexts.set(variable, [stored]);
    }
  }
  return contexts;
}

/** Each predicate once, and none that `implies/2` derives from another. */
export function withoutImplied(theory: Theory, predicates: readonly Term[]): readonly Term[] {
  if (predicates.length < 2) return predicates;
  const implied = distinct(predicates.flatMap((predicate) => impliedBy(theory, predicate)));
  return distinct([...implied, ...predicates]).slice(implied.length);
}

/**
 * Ends a definition: what it demands of outer variables stays in force, and the rest leaves the store. A qualifier
 * demands nothing until the binding is used, unless other constraints tie all its variables to the outer ones.
 */
export function retire(theory: Theory, residuals: readonly Residual[]): void {
  if (residuals.length === 0) return;
  const anchored = residuals.filter((residual) => residual.anchored);
  const kept = new Set(anchored.filter((residual) => !isQualifier(theory, residual)));
  if (kept.size < anchored.length) {
    const tied = determined(theory, [], [...kept]);
    for (const residual of anchored) if (residual.young.every((variable) => tied.has(variable))) kept.add(residual);
  }
  release(theory.engine, [...kept]);
  for (const residual of residuals) if (!kept.has(residual)) theory.engine.remove(residual.stored);
}
