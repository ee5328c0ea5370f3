// A rigid variable is an ordinary one while the definition is solved, so rules need no case for it. Afterwards it must
// still be unknown, distinct from the others, young, and constrained only as the annotation says.
import { deref, type Term, Var } from "../../engine/index.ts";
import { blame, type Conflict } from "../conflict.ts";
import { distinct } from "../distinct.ts";
import type { Instantiation } from "../scheme.ts";
import type { Theory } from "../solver.ts";
import type { Rigid } from "../tree.ts";
import { normalise } from "./normalise.ts";
import { retire } from "./residue.ts";

export interface Assumptions {
  readonly declared: Instantiation;
  /** The annotation's predicates as the rules left them, with all that they propagate. */
  readonly givens: readonly Term[];
}

export function checkRigid(
  theory: Theory,
  scope: Pick<Rigid, "scheme" | "type" | "origin">,
  assumptions: Assumptions,
  mark: number,
): Conflict | null {
  const { engine } = theory;
  const { declared, givens } = assumptions;
  const residuals = normalise(theory, scope.type, mark, scope.origin);
  if (!Array.isArray(residuals)) return residuals;

  const values = declared.variables.map(deref);
  const rigids = new Set(values.filter((value) => value instanceof Var));
  const broken = { declared: scope.scheme, actual: scope.type, origins: [scope.origin] };
  if (rigids.size < values.length) return { kind: "specialised", ...broken };
  if ([...rigids].some(({ level }) => level < engine.level)) return { kind: "escaped", ...broken };

  const wanted = residuals.filter(({ young }) => young.some((variable) => rigids.has(variable)));
  const known = distinct(givens);
  const missing = distinct([...known, ...wanted.map(({ stored }) => stored.term)]).at(known.length);
  const culprit = wanted.find(({ stored }) => stored.term === missing)?.stored;
  if (culprit) {
    return { kind: "unentailed", declared, predicate: culprit.term, origins: blame(culprit.cause, scope.origin) };
  }
  retire(engine, residuals);
  return null;
}
