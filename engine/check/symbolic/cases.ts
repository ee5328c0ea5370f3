// Proof by cases: a state with unknowns is split on a question until each part has an answer.
import type { Rule } from "../../program/rule.ts";
import type { Atom } from "../../terms/term.ts";
import { argumentsOf, compound, indicator, isCallable, struct, type Term, Var } from "../../terms/term.ts";
import { copyTerm, variablesOf } from "../../terms/traverse.ts";
import { type Fact, isConsistent, isShape, type Question, truth } from "./facts.ts";
import type { Semantics } from "./semantics.ts";
import { type Application, initialState, type State, settle } from "./state.ts";
import { orStuck, Stuck } from "./world.ts";

const MAX_CASES = 200;

/** An attempt's result, or else all the places where it was stuck. */
export type Attempt<T> = T | Stuck[];

/** Yields cases that together cover `start`, the most general first, each with the outcome of the attempt. */
export function* cases<T>(
  semantics: Semantics,
  start: State,
  attempt: (state: State) => Attempt<T>,
): Generator<[State, Attempt<T>]> {
  const queue = [start];
  for (const state of queue) {
    const caught = orStuck(() => attempt(state));
    const outcome = caught instanceof Stuck ? [caught] : caught;
    const question =
      Array.isArray(outcome) && outcome.find(({ question }) => question && isOpen(state, question))?.question;
    if (question && queue.length < MAX_CASES) queue.push(...split(semantics, state, question));
    else yield [state, outcome];
  }
}

/** Only what the state starts with can be asked about. */
function isOpen(state: State, { goal }: Question): boolean {
  const unknown = new Set(variablesOf(...state.values));
  const asked = variablesOf(goal);
  return (
    asked.length > 0 && asked.every((variable) => unknown.has(variable)) && truth(goal, state.facts ?? []) === undefined
  );
}

function split({ bindings }: Semantics, state: State, question: Question): State[] {
  const { goal, outputs } = question;
  const assuming = (facts: readonly Fact[], values: readonly Term[] = []): State => ({
    ...state,
    values: [...state.values, ...values],
    facts: [...(state.facts ?? []), ...facts],
  });
  const equating = (left: Term, right: Term): State | null =>
    bindings.briefly(() => (bindings.equate(left, right) ? settle(state) : null));
  const [first, second, arity] = goal.args;
  const results = Array.from({ length: outputs ?? 0 }, () => new Var());
  const yes = { ...question, holds: true, results };
  const no = assuming([{ ...question, holds: false }]);
  let parts: (State | null)[];
  if (indicator(goal) === "is/2")
    parts = [assuming([yes, { goal: struct("number", ...results), holds: true }], results)];
  else if (indicator(goal) === "==/2") parts = [no, equating(first, second)];
  else if (isShape(goal)) {
    const args = Array.from({ length: arity as number }, () => new Var());
    parts = [no, equating(first, args.length === 0 ? second : compound(second as Atom, args))];
  } else parts = [no, assuming([yes], results)];
  return parts.filter((part): part is State => part !== null && isConsistent(part.facts ?? []));
}

/** All the states with these constraints: the arguments declared `+` are ground, and the rest is anything. */
export function generalState({ definitions }: Semantics, terms: readonly Term[]): State {
  const ground = terms.filter(isCallable).flatMap((term) => {
    const parameters = definitions.program.constraints.get(indicator(term))?.parameters;
    return argumentsOf(term).filter((_, i) => parameters?.[i].ground);
  });
  const facts = variablesOf(...ground).map((variable) => ({ goal: struct("ground", variable), holds: true }));
  return initialState(terms, facts);
}

/** A rule on its own heads. The state's values are those of `variables`. */
export function onItsHeads(
  semantics: Semantics,
  rule: Rule,
): { state: State; application: Application; variables: Var[] } {
  const renaming = new Map<Var, Term>();
  const state = generalState(
    semantics,
    rule.heads.map(({ term }) => copyTerm(term, 0, renaming)),
  );
  return { state, application: { rule, ids: [...rule.heads.keys()] }, variables: [...renaming.keys()] };
}
