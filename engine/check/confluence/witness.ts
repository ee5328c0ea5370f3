// Shows that a critical pair does not join, by one concrete goal that can end in two ways.
import { isPropagation } from "../../program/rule.ts";
import { Types } from "../../program/types.ts";
import { Thrown } from "../../terms/errors.ts";
import {
  argumentsOf,
  atom,
  indicator,
  isCallable,
  list,
  NIL,
  Struct,
  struct,
  type Term,
  unlist,
  Var,
} from "../../terms/term.ts";
import { isGround, snapshot, variablesOf } from "../../terms/traverse.ts";
import { isComparison, isConsistent, isKnownOpen, mayBeUnbound } from "../symbolic/facts.ts";
import type { Semantics } from "../symbolic/semantics.ts";
import {
  type Application,
  initialState,
  isEquivalent,
  isSameApplication,
  type State,
  termsOf,
} from "../symbolic/state.ts";
import { orStuck, Stuck } from "../symbolic/world.ts";
import type { Overlap } from "./overlaps.ts";
import { search } from "./search.ts";

export interface Witness {
  readonly goal: State;
  /** A propagation that fires before either rule. */
  readonly first: Application | null;
  /** A final state that follows each rule. None found after the one is among those found after the other. */
  readonly results: readonly [State, State];
}

const MAX_GOALS = 64;

/** Tries some instances of a case. `isPossible` rules out goals that are never given. */
export function refute(
  semantics: Semantics,
  state: State,
  applications: Overlap["applications"],
  isPossible: (goal: State) => boolean,
): Witness | null {
  for (const goal of instances(semantics, state)) {
    const applies = (application: Application): boolean => orStuck(() => semantics.applies(goal, application)) === true;
    if (!isWellTyped(semantics, goal) || !applications.every(applies) || !isPossible(goal)) continue;
    const others = semantics
      .candidates(goal)
      .filter((other) => isPropagation(other.rule) && !applications.some((own) => isSameApplication(own, other)));
    for (const first of [null, ...others]) {
      const start = first === null ? goal : fire(semantics, goal, first);
      const results = start === null || start.failed ? null : diverge(semantics, start, applications);
      if (results) return { goal, first, results };
    }
  }
  return null;
}

function fire(semantics: Semantics, state: State, application: Application): State | null {
  const next = orStuck(() => semantics.fire(state, application, () => {}));
  return next instanceof Stuck ? null : next;
}

function diverge(semantics: Semantics, start: State, applications: Overlap["applications"]): [State, State] | null {
  const [left, right] = applications.map((application) => fire(semantics, start, application));
  if (left === null || right === null) return null;
  const { met, finals } = search(semantics, left, right);
  const [ours, theirs] = finals;
  if (met || ours.length === 0 || theirs.length === 0) return null;
  // Two different final states refute confluence even if the search was cut short.
  const shared = semantics.limited(() => ours.some((a) => theirs.some((b) => isEquivalent(a, b, semantics.bindings))));
  return shared === false ? [ours[0], theirs[0]] : null;
}

/** Leaves unknowns unbound where it can, and tries a few small terms for those that a fact is about. */
function instances(semantics: Semantics, state: State): State[] {
  const { bindings } = semantics;
  const facts = state.facts ?? [];
  const terms = termsOf(state);
  // There is no arithmetic solver, and a verdict should not hang on a lucky guess.
  if (facts.some(({ goal }) => isComparison(indicator(goal)))) return [];
  const computed = new Set(variablesOf(...facts.flatMap(({ goal }) => (indicator(goal) === "is/2" ? [goal] : []))));
  const given = hostSamples(semantics, terms);
  const constrained = new Set(variablesOf(...facts.map(({ goal }) => goal)));
  const variables = variablesOf(...terms).filter((variable) => constrained.has(variable) || given.has(variable));
  const options = variables.map((variable, i) => {
    const values = given.get(variable)?.();
    if (values) return values;
    if (isKnownOpen(variable, facts)) return [variable];
    const fits = (value: Term): boolean =>
      bindings.briefly(
        () => bindings.equate(variable, value) && isConsistent(facts) && isWellTyped(semantics, state, false),
      );
    const fitting = computed.has(variable) ? [] : samples(semantics, i).filter(fits);
    const others = fitting.length > 0 ? fitting : [i + 1, 1, 0].filter(fits);
    return mayBeUnbound(variable, facts) ? [variable, ...others] : others;
  });
  let choices: { values: Term[]; cost: number }[] = [{ values: [], cost: 0 }];
  for (const values of options) {
    choices = choices
      .flatMap((choice) =>
        values.map((value, cost) => ({ values: [...choice.values, value], cost: choice.cost + cost })),
      )
      .sort((a, b) => a.cost - b.cost)
      .slice(0, MAX_GOALS);
  }
  return choices.map(({ values }) =>
    bindings.briefly(() => {
      bindings.equate(list(variables), list(values));
      return initialState(terms.map(snapshot), null);
    }),
  );
}

/** The variables that the host never leaves unbound. */
function hostSamples({ definitions: { host } }: Semantics, terms: readonly Term[]): Map<Term, () => Term[]> {
  const found = new Map<Term, () => Term[]>();
  const parts = new Set(terms);
  for (const part of parts) {
    if (!(part instanceof Struct)) continue;
    const values = host.samples?.get(indicator(part));
    if (values) found.set(unlist(part.args[0]).tail, values);
    for (const argument of part.args) parts.add(argument);
  }
  return found;
}

function samples({ definitions }: Semantics, position: number): Term[] {
  const [a, own] = [0, position].map((n) => atom(String.fromCharCode(97 + (n % 26))));
  const declared = [...definitions.program.types.values()].flatMap((type) =>
    "constructors" in type ? type.constructors : [],
  );
  const constructed = declared.map((term) =>
    term instanceof Struct
      ? new Struct(
          term.functor,
          term.args.map(() => new Var()),
        )
      : term,
  );
  return [...new Set([own, a, NIL, list([a]), list([struct("-", a, new Var())]), struct("f", a), ...constructed])];
}

/** Whether the constraints keep the promises of their declarations. */
function isWellTyped({ definitions: { program } }: Semantics, state: State, modes: boolean = true): boolean {
  const types = new Types(program.types);
  try {
    return termsOf(state)
      .filter(isCallable)
      .every((term) =>
        (program.constraints.get(indicator(term))?.parameters ?? []).every(({ ground, type }, i) => {
          if (type !== null) types.check(type, argumentsOf(term)[i]);
          return !(modes && ground) || isGround(argumentsOf(term)[i]);
        }),
      );
  } catch (error) {
    if (error instanceof Thrown) return false;
    throw error;
  }
}
