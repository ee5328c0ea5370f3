import type { ConstraintDeclaration } from "../program/declaration.ts";
import type { Rule } from "../program/rule.ts";
import { countVariables } from "../terms/occurrences.ts";
import { argumentsOf, indicator, list, Var } from "../terms/term.ts";

/**
 * For each constraint, the arguments that some head or guard looks at. Binding a variable in any other argument
 * cannot make a rule apply, so nothing waits on it.
 */
export function inspectedArguments(
  constraints: ReadonlyMap<string, ConstraintDeclaration>,
  rules: readonly Rule[],
): Map<string, boolean[]> {
  const inspected = new Map([...constraints].map(([key, { arity }]) => [key, new Array<boolean>(arity).fill(false)]));
  for (const { heads, guard } of rules) {
    const uses = countVariables(list([...heads.map(({ term }) => term), guard]));
    for (const { term } of heads) {
      const flags = inspected.get(indicator(term)) as boolean[];
      for (const [i, arg] of argumentsOf(term).entries()) flags[i] ||= !(arg instanceof Var) || uses.get(arg) !== 1;
    }
  }
  return inspected;
}
