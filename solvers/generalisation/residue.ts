// What a definition leaves in the store. A variable is young if it is at the engine's level: nothing outside has it.
import { type Engine, type Stored, type Term, type Var, variablesFrom, variablesOf } from "../../engine/index.ts";
import { type Dependency, reach } from "./reach.ts";

export interface Residual {
  readonly stored: Stored;
  readonly young: readonly Var[];
  /** Whether it mentions an outer variable, or is linked to one through the young variables of other residuals. */
  readonly anchored: boolean;
}

export function youngVariables(engine: Engine, term: Term): Var[] {
  return variablesFrom(engine.level, term);
}

/** The constraints stored since `mark`, except those that are about outer variables alone. */
export function residue(engine: Engine, mark: number): Residual[] {
  const found: { stored: Stored; young: Var[]; outer: boolean }[] = [];
  for (const stored of engine.constraints(mark)) {
    const variables = variablesOf(stored.term);
    const young = variables.filter(({ level }) => level >= engine.level);
    const outer = young.length < variables.length;
    if (young.length > 0 || !outer) found.push({ stored, young, outer });
  }
  if (found.length === 0) return [];
  const roots = found.flatMap(({ young, outer }) => (outer ? young : []));
  const links = roots.length === 0 ? [] : found.flatMap(({ young }) => linking(young));
  const anchors = reach(roots, links);
  return found.map(({ stored, young }) => ({ stored, young, anchored: anchors.has(young[0]) }));
}

/** A ring, so that each variable reaches all the others. */
function linking(variables: readonly Var[]): Dependency[] {
  return variables.map((variable, i) => ({ from: [variable], to: [variables[(i + 1) % variables.length]] }));
}

/** Hands the residuals' variables to the enclosing definition. */
export function release(engine: Engine, residuals: readonly Residual[]): void {
  for (const { young } of residuals) for (const variable of young) engine.lower(variable, engine.level - 1);
}
