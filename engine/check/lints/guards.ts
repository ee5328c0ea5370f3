// A guard is a question: it must not add constraints, nor bind the variables of the heads.
import type { Rule } from "../../program/rule.ts";
import { conjunction, operands, type Var } from "../../terms/term.ts";
import { variablesOf } from "../../terms/traverse.ts";
import { callsIn } from "../calls.ts";
import { type Finding, finding, mention } from "../finding.ts";
import { cases, onItsHeads } from "../symbolic/cases.ts";
import type { Semantics } from "../symbolic/semantics.ts";
import type { State } from "../symbolic/state.ts";

export function lintGuard(semantics: Semantics, rule: Rule): Finding[] {
  return [...constraintCalls(semantics, rule), ...(semantics.limited(() => bindings(semantics, rule)) ?? [])];
}

function constraintCalls({ definitions, graph }: Semantics, rule: Rule): Finding[] {
  return callsIn(definitions, rule.guard).flatMap((call) => {
    const { constraint } = graph.from([call]);
    if (constraint === null) return [];
    const through = constraint === call.key ? "" : `, through ${call.key}`;
    return finding(
      "guard-calls",
      rule.item.placeOf(call.goal),
      `the guard of ${mention(rule)} calls the constraint ${constraint}${through}`,
      "to test that it is in the store, make it a head; to add it, call it in the body",
    );
  });
}

/** Runs ever more of the guard on unknowns, so that what its earlier tests have established counts. */
function bindings(semantics: Semantics, rule: Rule): Finding[] {
  const goals = operands(rule.guard, ",");
  const { state: start, application, variables } = onItsHeads(semantics, rule);
  for (const [i, goal] of goals.entries()) {
    const partial = { ...application, rule: { ...rule, guard: conjunction(goals.slice(0, i + 1)) } };
    let culprit: Var | undefined;
    const attempt = (state: State): boolean =>
      semantics.applies(state, partial, (bound) => {
        culprit ??= variables.find((_, position) => variablesOf(state.values[position]).includes(bound));
      });
    for (const _ of cases(semantics, start, attempt)) if (culprit) break;
    const [name] = [...rule.item.read.variables].find(([, variable]) => variable === culprit) ?? [];
    if (name === undefined) continue;
    const headline = `the guard of ${mention(rule)} can bind \`${name}\`, which belongs to the heads`;
    const advice = "a guard only tests: compare with `==`, match in the head, or unify in the body";
    return [finding("guard-binds", rule.item.placeOf(goal), headline, advice)];
  }
  return [];
}
