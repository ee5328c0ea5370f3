// A rigid variable is an ordinary one while the definition is solved, so rules need no case for it. Afterwards it must
// still be unknown, distinct from the others, young, and constrained only as the annotation says.
import { deref, type Term, Var } from "../../engine/index.ts";
import { blame, type Conflict } from "../conflict.ts";
import { distinct } from "../distinct.ts";
import type { Instantiation } from "../scheme.ts";
import type { Theory } from "../solver.ts";
import type { Rigid } from "../tree.ts";
import { entails } from "./entailment.ts";
import { normalise } from "./normalise.ts";
import { retire } from "./qualifiers.ts";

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
  const broken = { declared: scope.scheme, actual: scope.type, origins: [scope.origin] };
  const residuals = normalise(theory, scope.type, mark, scope.origin, { rigid: declared.variables });
  const rigids = new Set(declared.variables.map(deref).filter((value) => value instanceof Var));
  const isRefuted = !Array.isArray(residuals) && residuals.kind === "refuted";
  // This comes first: at a specialised type the context itself may be unsolved, which is no fault of its own.
  if (rigids.size < declared.variables.length && !isRefuted) return { kind: "specialised", ...broken };
  if (!Array.isArray(residuals)) return residuals;
  if ([...rigids].some(({ level }) => level < engine.level)) return { kind: "escaped", ...broken };

  const wanted = residuals.filter(({ young }) => young.some((variable) => rigids.has(variable)));
  const known = distinct(givens);
  const terms = wanted.map(({ stored }) => stored.term);
  const missing = distinct([...known, ...terms]).at(known.length);
  const culprit = wanted.find(({ stored }) => stored.term === missing)?.stored;
  if (culprit && !(known.length > 0 && entails(theory, known, terms, mark))) {
    const { term, cause } = culprit;
    return { kind: "unentailed", declared, predicate: term, cause, origins: blame(cause, scope.origin) };
  }
  retire(theory, residuals);
  return null;
}
