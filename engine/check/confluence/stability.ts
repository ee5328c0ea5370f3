// Critical pairs decide confluence only if a rule that applies goes on applying, with the same effect, whatever else is
// bound or fired meanwhile. Prolog's tests, side effects and passive heads can break that.
import type { Rule } from "../../program/rule.ts";
import { operands, type Term } from "../../terms/term.ts";
import { type Finding, finding, mention } from "../finding.ts";
import { cases, onItsHeads } from "../symbolic/cases.ts";
import { isLasting, lastingFacts } from "../symbolic/facts.ts";
import type { Semantics } from "../symbolic/semantics.ts";
import type { Application, State } from "../symbolic/state.ts";
import { orStuck, type Stuck } from "../symbolic/world.ts";

export function findEffect({ graph }: Semantics, rule: Rule): Finding | null {
  for (const goal of [...operands(rule.guard, ","), ...operands(rule.body, ",")]) {
    const { effect } = graph.reach(goal);
    if (effect === null) continue;
    return finding(
      "undecided",
      rule.item.placeOf(goal),
      `${mention(rule)} calls ${effect}, which critical pairs do not account for`,
    );
  }
  return null;
}

export function findInstability(semantics: Semantics, rule: Rule): Finding | null {
  const { graph } = semantics;
  const { state, application } = onItsHeads(semantics, rule);
  const placed = (part: Term, headline: string, ...details: string[]): Finding =>
    finding("undecided", rule.item.placeOf(part), headline, ...details);
  if (graph.reach(rule.guard).fragile && !staysApplicable(semantics, state, application)) {
    return placed(
      rule.guard,
      `the guard of ${mention(rule)} may hold now and fail once a variable is bound`,
      "so the result may depend on whether the rule fires before that binding or after it",
    );
  }
  if (graph.reach(rule.body).sensitive && !hasOneEffect(semantics, state, application)) {
    return placed(rule.body, `what the body of ${mention(rule)} does may depend on which variables are bound by then`);
  }
  const missed = rule.heads.find(({ passive }, id) => passive && !hasActiveTwin(semantics, state, application, id));
  if (missed === undefined) return null;
  return placed(missed.term, `${mention(rule)} does not fire if the constraint for this passive head comes last`);
}

/** Whether the constraint that fills a passive head can always fill an active one too, as in a symmetric rule. */
function hasActiveTwin(semantics: Semantics, start: State, application: Application, id: number): boolean {
  const { rule } = application;
  const isFound = (state: State): boolean =>
    !semantics.applies(state, application) ||
    semantics
      .applications(state, rule)
      .some(
        (other) =>
          !rule.heads[other.ids.indexOf(id)].passive && orStuck(() => semantics.applies(state, other)) === true,
      );
  return [...cases(semantics, start, isFound)].every(([, found]) => found === true);
}

/** The cases in which the rule applies, with only what stays true of them. Null for one that is not known. */
function* futures(semantics: Semantics, start: State, application: Application): Generator<State | null> {
  for (const [state, applies] of cases(semantics, start, (one) => semantics.applies(one, application))) {
    if (applies !== false) yield applies === true ? { ...state, facts: lastingFacts(state.facts ?? []) } : null;
  }
}

function staysApplicable(semantics: Semantics, start: State, application: Application): boolean {
  for (const future of futures(semantics, start, application)) {
    if (future === null) return false;
    for (const [, applies] of cases(semantics, future, (one) => semantics.applies(one, application)))
      if (applies !== true) return false;
  }
  return true;
}

/** Whether each path through the body is chosen by lasting facts alone. */
function hasOneEffect(semantics: Semantics, start: State, application: Application): boolean {
  const run = (state: State): true | Stuck[] => {
    const obstacles: Stuck[] = [];
    const next = semantics.fire(state, application, (stuck) => obstacles.push(stuck));
    return next === null || !next.residue.some((goal) => semantics.graph.reach(goal).sensitive) || obstacles;
  };
  for (const future of futures(semantics, start, application)) {
    if (future === null) return false;
    for (const [{ facts }, outcome] of cases(semantics, future, run)) {
      if (outcome !== true || facts?.some((fact) => !isLasting(fact, facts))) return false;
    }
  }
  return true;
}
