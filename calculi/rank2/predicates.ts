// The predicates of a system that extends rank 2 are brought to solved form as in HM(X), whose generalisation tells
// young variables from outer ones by their levels. In rank 2 the outer ones are those of the basis, so they are lowered
// for the occasion. A level may never rise: the engine's follows them down instead.
import { list, type Term, variablesOf } from "../../engine/index.ts";
import { type Binder, generalise, type Origin, type Scheme } from "../../solvers/index.ts";
import { definition } from "../hm/reasons.ts";
import type { Basis } from "./basis.ts";
import type { Group } from "./core.ts";
import type { GroupTyping } from "./definitions.ts";
import type { Session } from "./session.ts";
import { typesOf } from "./typing.ts";

/** Runs `action` with the variables of the basis outer, and all others young. Afterwards all are young again. */
export function inside({ engine }: Session, basis: Basis, action: () => void): void {
  const outer = engine.level - 1;
  for (const variable of variablesOf(list(typesOf(basis.assumptions())))) engine.lower(variable, outer);
  try {
    action();
  } finally {
    engine.level = outer;
  }
}

/** The schemes of a group's types, under the constraints stored since `mark`, which must be in solved form. */
export function schemesOf(cx: Session, group: Group, types: readonly Term[], mark: number): Scheme[] {
  const binders = group.map(({ name }, i): Binder => ({ name: name.name, type: types[i], scheme: null }));
  const [{ name }] = group;
  const origin: Origin = { span: name.span, reason: definition(name.name, false) };
  const conflict = generalise(cx.system, { binders, origin }, mark);
  return conflict ? cx.reject(conflict) : binders.map(({ scheme }) => scheme as Scheme);
}

/** Checks the predicates of an unused group, and keeps only those that bear on its basis. */
export function discard(cx: Session, group: Group, { basis, types }: GroupTyping, mark: number): void {
  if (cx.engine.constraints(mark).length === 0) return;
  inside(cx, basis, () => schemesOf(cx, group, types, mark));
}
