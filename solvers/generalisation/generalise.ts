import { list, type Term } from "../../engine/index.ts";
import { type Conflict, failedGoal } from "../conflict.ts";
import type { Binder, Origin } from "../constraint.ts";
import { Scheme } from "../scheme.ts";
import type { Theory } from "../solver.ts";
import type { Let } from "../tree.ts";
import { normalise } from "./normalise.ts";
import { qualifiedVariables, retire, withoutImplied } from "./qualifiers.ts";
import { type Residual, youngVariables } from "./residue.ts";

/** Gives the binders their schemes. The engine is still at the definition's level, which it entered at `mark`. */
export function generalise(
  theory: Theory,
  { binders, origin, restriction }: Pick<Let, "binders" | "origin" | "restriction">,
  mark: number,
): Conflict | null {
  const { engine } = theory;
  const restricted = restriction?.(engine.level, () => qualifiedVariables(theory, mark)) ?? [];
  for (const variable of restricted) engine.lower(variable, engine.level - 1);
  if (binders.length === 1) return quantify(theory, binders[0], binders[0].type, mark, origin);
  const types = binders.map(({ type }) => type);
  const residuals = normalise(theory, list(types), mark, origin, types.length === 0 ? {} : { parts: types });
  if (!Array.isArray(residuals)) return residuals;
  const schemes = binders.map(({ type }) => schemeOf(theory, type, residuals));
  retire(theory, residuals);
  // A binder's own type may reach fewer variables than the group's do, so each context is normalised once more.
  for (const [i, binder] of binders.entries()) {
    binder.scheme = schemes[i];
    const conflict = schemes[i].predicates.length > 0 && narrow(theory, binder, schemes[i], origin);
    if (conflict) return conflict;
  }
  return null;
}

function narrow(theory: Theory, binder: Binder, scheme: Scheme, origin: Origin): Conflict | null {
  const { engine } = theory;
  const mark = engine.storeMark();
  const { predicates, type } = scheme.instantiate(engine.level);
  for (const goal of predicates) {
    const failure = engine.tell(goal, origin);
    if (failure) return failedGoal(failure, goal, origin);
  }
  return quantify(theory, binder, type, mark, origin);
}

function quantify(theory: Theory, binder: Binder, type: Term, mark: number, origin: Origin): Conflict | null {
  const residuals = normalise(theory, type, mark, origin);
  if (!Array.isArray(residuals)) return residuals;
  binder.scheme = schemeOf(theory, type, residuals);
  retire(theory, residuals);
  return null;
}

function schemeOf(theory: Theory, type: Term, residuals: readonly Residual[]): Scheme {
  const { engine } = theory;
  if (residuals.length === 0) return new Scheme(youngVariables(engine, type), [], type);
  const local = residuals.filter(({ young }) => young.length > 0).map(({ stored }) => stored.term);
  const predicates = withoutImplied(theory, local);
  const scheme = new Scheme(youngVariables(engine, list([type, ...predicates])), predicates, type);
  if (!residuals.some(({ anchored }) => anchored)) return scheme;
  // Anchored constraints stay in the store, where their variables may be bound. The scheme needs its own.
  const copy = scheme.instantiate(engine.level);
  return new Scheme(copy.variables, copy.predicates, copy.type);
}
