import { identical } from "../../terms/order.ts";
import {
  argumentsIf,
  argumentsOf,
  compound,
  functorOf,
  isCallable,
  list,
  operands,
  type Term,
  TRUE,
  Var,
} from "../../terms/term.ts";
import { snapshot, variablesOf } from "../../terms/traverse.ts";
import { mention } from "../finding.ts";
import { Notation } from "../notation.ts";
import type { Semantics } from "../symbolic/semantics.ts";
import { isEquivalent, type State, termsOf } from "../symbolic/state.ts";
import type { Overlap } from "./overlaps.ts";

/** If the later rule looks like a catch-all for what the earlier one leaves, says how a guard can make it one. */
export function catchAllHint({ bindings, definitions }: Semantics, { state, applications }: Overlap): string | null {
  const [specific, general] = applications.map(({ rule }) => rule);
  const size = termsOf(state).length;
  if (specific === general || specific.heads.length < size || general.heads.length < size) return null;
  const ours = list(applications[1].ids.map((id) => specific.heads[id].term));
  const theirs = list(general.heads.map(({ term }) => term));
  const [own, variables] = [variablesOf(ours), variablesOf(theirs)];
  const notation = new Notation(definitions.program.operators, [
    ...general.item.read.variables,
    ...variables.map((variable) => ["X", variable] as const),
  ]);

  const condition = bindings.briefly(() => {
    const match = { kind: "match", frozen: new Set(own) } as const;
    if (!bindings.unify(ours, theirs, { unknown: new Set(), facts: [], told: [], residue: [] }, match)) return null;
    return { values: variables.map((variable) => snapshot(variable)), guard: snapshot(specific.guard) };
  });
  if (condition === null) return null;
  const { values, guard } = condition;
  const nameOf = (variable: Var): string =>
    values.includes(variable) ? notation.term(variables[values.indexOf(variable)]) : "_";
  const show = (term: Term, priority: number): string => notation.term(term, priority, nameOf);
  const tests = values.flatMap((value, i) =>
    value instanceof Var && values.indexOf(value) === i
      ? []
      : [`${notation.term(variables[i])} \\= ${show(value, 699)}`],
  );
  if (tests.length === 0 && guard === TRUE) return null;

  const negated = argumentsIf(guard, "\\+", 1)?.[0];
  const goals = operands(guard, ",").map((goal) => show(goal, 999));
  const opposite = negated ? show(negated, 999) : `\\+ ${goals.length > 1 ? `(${goals.join(", ")})` : goals[0]}`;
  const text = guard !== TRUE ? opposite : tests.length > 1 ? `(${tests.join(" ; ")})` : tests[0];
  const isExact =
    guard === TRUE || (tests.length === 0 && variablesOf(guard).every((variable) => values.includes(variable)));
  const advice = isExact ? `add \`${text}\` to its guard` : "give it a guard that excludes that case";
  return `if ${mention(general)} is only for what ${mention(specific, general.place)} leaves, ${advice}`;
}

/** If the results differ only in how many copies of a constraint they hold, gives the rule that merges copies. */
export function duplicateHint(semantics: Semantics, results: readonly State[]): string | null {
  const isCopy = ({ store }: State, i: number): boolean =>
    store.slice(0, i).some(({ term }) => identical(term, store[i].term));
  const [left, right] = results.map((state) => ({ ...state, store: state.store.filter((_, i) => !isCopy(state, i)) }));
  const [copy] = results.flatMap((state) => termsOf(state).filter((_, i) => isCopy(state, i)));
  if (copy === undefined || !isCallable(copy)) return null;
  if (!semantics.limited(() => isEquivalent(left, right, semantics.bindings))) return null;
  const names = argumentsOf(copy).map((_, i) => [String.fromCharCode(65 + (i % 26)), new Var()] as const);
  const head = new Notation(semantics.definitions.program.operators, names).term(
    compound(
      functorOf(copy),
      names.map(([, variable]) => variable),
    ),
  );
  return `the store is a multiset; to merge copies, add \`${head} \\ ${head} <=> true\``;
}
