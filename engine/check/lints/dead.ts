// Rules that can never fire when rules are tried in order, as the engine does.
import type { Rule } from "../../program/rule.ts";
import { argumentsOf, indicator, TRUE, Var } from "../../terms/term.ts";
import { type Finding, finding, mention } from "../finding.ts";
import { cases, onItsHeads } from "../symbolic/cases.ts";
import type { Semantics } from "../symbolic/semantics.ts";
import { type Application, type State, termsOf } from "../symbolic/state.ts";
import { orStuck, Stuck } from "../symbolic/world.ts";

export function lintDead(semantics: Semantics, rule: Rule): Finding[] {
  const dead = (reason: string): Finding[] => [
    finding("never-fires", rule.place, `${mention(rule)} can never fire: ${reason}`),
  ];
  if (semantics.occurrences.positionOf(rule) < 0) return dead("all its heads are passive");
  const rivals = semantics.limited(() => preempting(semantics, rule));
  if (rivals === null) return [];
  if (rivals.length === 0) return dead("its guard is always false");
  const names = rivals.map((rival) => mention(rival, rule.place));
  return dead(`${names.join(" or ")} always fires first and removes a constraint that it needs`);
}

/** The earlier rules that between them take every case in which the rule applies. Null if some case may be left. */
function preempting(semantics: Semantics, rule: Rule): Rule[] | null {
  const { state: start, application } = onItsHeads(semantics, rule);
  const related = semantics.occurrences.rulesFor(termsOf(start));
  const earlier = related.slice(0, related.indexOf(rule));
  const removers = earlier.filter(({ heads }) => heads.some(({ removed }) => removed));
  const active = application.ids.filter((id) => !rule.heads[id].passive);

  const attempt = (state: State): Set<Rule> | Stuck[] => {
    if (!semantics.applies(state, application)) return new Set();
    const obstacles: Stuck[] = [];
    const sure = removers
      .flatMap((remover) => semantics.applications(state, remover))
      .filter((other) => {
        const applies = orStuck(() => semantics.applies(state, other));
        if (applies instanceof Stuck) obstacles.push(applies);
        return applies === true;
      });
    const first = active.map((id) => sure.find((other) => isTriedBy(other, id) || isGoneOnArrival(other, earlier)));
    return first.every((other) => other !== undefined) ? new Set(first.map((other) => other.rule)) : obstacles;
  };

  const rivals = new Set<Rule>();
  for (const [, outcome] of cases(semantics, start, attempt)) {
    if (Array.isArray(outcome)) return null;
    for (const rival of outcome) rivals.add(rival);
  }
  return earlier.filter((other) => rivals.has(other));
}

function isTriedBy({ rule, ids }: Application, active: number): boolean {
  return ids.some((id, i) => id === active && !rule.heads[i].passive);
}

/** Whether the rule removes every constraint of its kind before any other rule can keep it and run a body. */
function isGoneOnArrival({ rule }: Application, earlier: readonly Rule[]): boolean {
  const [{ term }, ...partners] = rule.heads;
  const args = argumentsOf(term);
  const isGeneral = args.every((argument) => argument instanceof Var) && new Set(args).size === args.length;
  const keeps = ({ heads }: Rule): boolean =>
    heads.some((head) => !head.removed && indicator(head.term) === indicator(term));
  return (
    partners.length === 0 && rule.guard === TRUE && isGeneral && !earlier.slice(0, earlier.indexOf(rule)).some(keeps)
  );
}
