// States of the abstract semantics, and when two of them are the same.
import type { Rule } from "../../program/rule.ts";
import { identical, isVariant } from "../../terms/order.ts";
import { Atom, Float, list, Str, Struct, struct, type Term, Var } from "../../terms/term.ts";
import { snapshot, variablesOf } from "../../terms/traverse.ts";
import type { Bindings } from "./bindings.ts";
import type { Fact } from "./facts.ts";

export interface Constraint {
  readonly id: number;
  readonly term: Term;
}

/** A rule, and the constraints that fill its heads, by id. */
export interface Application {
  readonly rule: Rule;
  readonly ids: readonly number[];
}

/** Its terms hold no bound variable. A variable that a transition does not bind is the same object afterwards. */
export interface State {
  readonly failed: boolean;
  /** The values of the variables that the derivation started with. */
  readonly values: readonly Term[];
  readonly store: readonly Constraint[];
  readonly history: readonly Application[];
  readonly residue: readonly Term[];
  /** With facts, even none, all variables are unknowns and the state stands for many. Without, it is one state. */
  readonly facts: readonly Fact[] | null;
}

export const FAILED: State = { failed: true, values: [], store: [], history: [], residue: [], facts: null };

export function initialState(terms: readonly Term[], facts: readonly Fact[] | null): State {
  const store = terms.map((term, id) => ({ id, term }));
  return { failed: false, values: variablesOf(...terms), store, history: [], residue: [], facts };
}

/** The state with the present bindings written into it. */
export function settle(state: State): State {
  return {
    ...state,
    values: state.values.map(snapshot),
    store: state.store.map(({ id, term }) => ({ id, term: snapshot(term) })),
    residue: state.residue.map(snapshot),
    facts:
      state.facts?.map((fact) => ({
        ...fact,
        goal: snapshot(fact.goal) as Struct,
        results: fact.results?.map(snapshot),
      })) ?? null,
  };
}

export function termsOf({ store }: State): Term[] {
  return store.map(({ term }) => term);
}

export function isSameApplication(a: Application, b: Application): boolean {
  return a.rule === b.rule && a.ids.every((id, i) => id === b.ids[i]);
}

/** States with one key are variants. The converse fails only where the order of like constraints matters. */
export function keyOf(state: State, rules: readonly Rule[], bindings: Bindings): string {
  if (state.failed) return "";
  const numbers = new Map<Var, number>();
  const spell = (term: Term, numbering: boolean): string => {
    let text = "";
    const pending = [term];
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      if (part instanceof Var && numbering && !numbers.has(part)) numbers.set(part, numbers.size);
      if (part instanceof Struct) pending.push(...part.args);
      const word = part instanceof Var ? `_${numbers.get(part) ?? ""}` : spellRoot(part);
      bindings.spend((word.length + 1) / 16);
      text += `${word} `;
    }
    return text;
  };
  const values = spell(list(state.values), true);
  const items = [...state.store, ...state.residue.map((goal) => ({ id: -1, term: struct("$residue", goal) }))]
    .map((item) => ({ ...item, skeleton: spell(item.term, false) }))
    .sort((a, b) => (a.skeleton < b.skeleton ? -1 : Number(a.skeleton > b.skeleton)));
  const positions = new Map(items.map(({ id }, i) => [id, i]));
  const history = state.history.map(({ rule, ids }) =>
    [rules.indexOf(rule), ...ids.map((id) => positions.get(id))].join(),
  );
  return [values, ...items.map(({ term }) => spell(term, true)), ...history.sort()].join(";");
}

function spellRoot(term: Exclude<Term, Var>): string {
  if (term instanceof Struct) return `s${term.functor.id}/${term.args.length}`;
  if (term instanceof Atom) return `a${term.id}`;
  if (term instanceof Float) return Object.is(term.value, -0) ? "f-0" : `f${term.value}`;
  return term instanceof Str ? JSON.stringify(term.text) : term.toString(16);
}

/** Whether the stores and the values are the same, up to the order of constraints and the names of new variables. */
export function isEquivalent(a: State, b: State, bindings: Bindings): boolean {
  if (a.failed || b.failed || a.store.length !== b.store.length) return a.failed && b.failed;
  const wanted = [...a.values, ...termsOf(a)];
  const pending = [{ chosen: [...b.values], rest: termsOf(b) }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { chosen, rest } = next;
    bindings.spend(1 + (chosen.length >> 2));
    if (!areVariants(wanted.slice(0, chosen.length), chosen)) continue;
    if (rest.length === 0) return true;
    for (const [i, term] of rest.entries()) {
      if (rest.findIndex((other) => identical(other, term)) === i)
        pending.push({ chosen: [...chosen, term], rest: rest.toSpliced(i, 1) });
    }
  }
  return false;
}

function areVariants(a: readonly Term[], b: readonly Term[]): boolean {
  return isVariant(list(a), list(b));
}
