// What is assumed of unknowns. An unknown is a variable that stands for any term, an unbound variable included.
import { identical } from "../../terms/order.ts";
import {
  Atom,
  argumentsIf,
  argumentsOf,
  deref,
  Float,
  indicator,
  isInteger,
  NIL,
  Str,
  Struct,
  type Term,
  Var,
} from "../../terms/term.ts";
import { variablesOf } from "../../terms/traverse.ts";
import { ARITHMETIC } from "../reach.ts";

/** A goal whose outcome depends on unknowns. `functor(U, Name, Arity)` asks whether `U` has that functor already. */
export interface Question {
  readonly goal: Struct;
  /** How many of the goal's own variables an answer gives values to. */
  readonly outputs?: number;
  /** For a goal of which nothing else is known: the answers that no later binding can change. */
  readonly lasting?: readonly boolean[];
}

export interface Fact extends Question {
  readonly holds: boolean;
  readonly results?: readonly Term[];
}

const [VAR, ATOM, EMPTY, INTEGER, FLOAT, STRING, COMPOUND] = [1, 2, 4, 8, 16, 32, 64];
const ANY = 127;

/** The sorts of term that each test accepts. */
const SORTS = new Map([
  ["var/1", VAR],
  ["nonvar/1", ANY - VAR],
  ["atom/1", ATOM],
  ["callable/1", ATOM + COMPOUND],
  ["number/1", INTEGER + FLOAT],
  ["integer/1", INTEGER],
  ["rational/1", INTEGER],
  ["float/1", FLOAT],
  ["string/1", STRING],
  ["atomic/1", ANY - VAR - COMPOUND],
  ["compound/1", COMPOUND],
]);

/** The outcomes of comparing two numbers that each test accepts. The last is for NaN. */
const [LESS, EQUAL, GREATER, UNORDERED] = [1, 2, 4, 8];
const ORDERS = new Map([
  ["</2", LESS],
  ["=</2", LESS + EQUAL],
  ["=:=/2", EQUAL],
  [">=/2", GREATER + EQUAL],
  [">/2", GREATER],
  ["=\\=/2", LESS + GREATER + UNORDERED],
]);

const keys = new WeakMap<Struct, string>();

/** Facts are consulted at every step. */
function keyOf(goal: Struct): string {
  let key = keys.get(goal);
  if (key === undefined) {
    key = indicator(goal);
    keys.set(goal, key);
  }
  return key;
}

export function isComparison(key: string): boolean {
  return ORDERS.has(key);
}

export function isSortTest(key: string): boolean {
  return SORTS.has(key);
}

function sortOf(value: Term): number {
  if (value instanceof Struct) return COMPOUND;
  if (value instanceof Atom) return value === NIL ? EMPTY : ATOM;
  if (value instanceof Str) return STRING;
  return isInteger(value) ? INTEGER : value instanceof Float ? FLOAT : ANY;
}

function possibleSorts(term: Term, facts: readonly Fact[]): number {
  const value = deref(term);
  if (!(value instanceof Var)) return sortOf(value);
  let sorts = isDeclaredGround(value, facts) ? ANY - VAR : ANY;
  for (const { goal, holds } of facts) {
    if (deref(goal.args[0]) !== value) continue;
    const key = keyOf(goal);
    const accepted = SORTS.get(key);
    if (accepted !== undefined) sorts &= holds ? accepted : ANY - accepted;
    else if (key === "is_list/1" && holds) sorts &= EMPTY + COMPOUND;
  }
  return sorts;
}

/** Arithmetic that gave an answer, and no error, had ground arguments. */
function isDeclaredGround(variable: Var, facts: readonly Fact[]): boolean {
  return facts.some(({ goal, holds }) => {
    const key = keyOf(goal);
    return ((holds && key === "ground/1") || ARITHMETIC.includes(key)) && variablesOf(goal).includes(variable);
  });
}

export function mayBeUnbound(term: Term, facts: readonly Fact[]): boolean {
  return (possibleSorts(term, facts) & VAR) !== 0;
}

export function isKnownGround(term: Term, facts: readonly Fact[]): boolean {
  return variablesOf(term).every(
    (variable) => isDeclaredGround(variable, facts) || (possibleSorts(variable, facts) & (VAR + COMPOUND)) === 0,
  );
}

export function isKnownOpen(term: Term, facts: readonly Fact[]): boolean {
  return variablesOf(term).some((variable) => possibleSorts(variable, facts) === VAR);
}

export function recall(goal: Struct, facts: readonly Fact[]): Fact | undefined {
  const isSymmetric = ["==/2", "\\=/2"].includes(keyOf(goal));
  const mirrored = isSymmetric ? new Struct(goal.functor, goal.args.toReversed()) : goal;
  return facts.find((fact) => identical(fact.goal, goal) || identical(fact.goal, mirrored));
}

/** What the facts say of a goal, all of whose variables are unknowns. */
export function truth(goal: Struct, facts: readonly Fact[]): boolean | undefined {
  const key = keyOf(goal);
  const [first, second, third] = goal.args.map(deref);
  const sorts = SORTS.get(key);
  if (sorts !== undefined) return within(possibleSorts(first, facts), sorts);
  const orders = ORDERS.get(key);
  if (orders !== undefined) return within(possibleOrders(first, second, facts), orders);
  if (key === "ground/1" && isKnownGround(first, facts)) return true;
  if (key === "ground/1" && isKnownOpen(first, facts)) return false;
  if ((key === "==/2" || key === "\\=/2") && identical(first, second)) return key === "==/2";
  if (isShape(goal)) {
    if ((possibleSorts(first, facts) & (third === 0 ? sortOf(second) : COMPOUND)) === 0) return false;
    if (first instanceof Struct) return first.functor === second && first.args.length === third;
    if (!(first instanceof Var)) return identical(first, second);
  }
  return recall(goal, facts)?.holds;
}

export function isShape(goal: Struct): boolean {
  const parts = argumentsIf(goal, "functor", 3);
  return (
    parts !== null &&
    typeof parts[2] === "number" &&
    variablesOf(parts[1]).length === 0 &&
    !(parts[1] instanceof Struct)
  );
}

function within(possible: number, accepted: number): boolean | undefined {
  return (possible & accepted) === 0 ? false : (possible & ~accepted) === 0 ? true : undefined;
}

/** Only comparisons of the same two expressions are related: there is no arithmetic solver. */
function possibleOrders(left: Term, right: Term, facts: readonly Fact[]): number {
  let orders = identical(left, right) ? EQUAL + UNORDERED : LESS + EQUAL + GREATER + UNORDERED;
  for (const { goal, holds } of facts) {
    const accepted = ORDERS.get(keyOf(goal));
    if (accepted === undefined) continue;
    const [a, b] = argumentsOf(goal);
    const allowed = holds ? accepted : ~accepted;
    if (identical(a, left) && identical(b, right)) orders &= allowed;
    else if (identical(a, right) && identical(b, left)) {
      orders &= (allowed & (EQUAL + UNORDERED)) + (allowed & LESS ? GREATER : 0) + (allowed & GREATER ? LESS : 0);
    }
  }
  return orders;
}

/** False only if the facts cannot all be true, with their variables bound as they are now. */
export function isConsistent(facts: readonly Fact[]): boolean {
  return facts.every(
    (fact) =>
      truth(
        fact.goal,
        facts.filter((other) => other !== fact),
      ) !== !fact.holds,
  );
}

/** Whether a fact stays true however its unknowns are instantiated. */
export function isLasting({ goal, holds, lasting }: Fact, facts: readonly Fact[]): boolean {
  if (lasting?.includes(holds) || isKnownGround(goal, facts)) return true;
  const key = keyOf(goal);
  if (SORTS.has(key) || isShape(goal)) return !mayBeUnbound(goal.args[0], facts);
  return holds && (key === "ground/1" || key === "\\=/2");
}

const lastingParts = new WeakMap<readonly Fact[], readonly Fact[]>();

export function lastingFacts(facts: readonly Fact[]): readonly Fact[] {
  const found = lastingParts.get(facts) ?? facts.filter((fact) => isLasting(fact, facts));
  lastingParts.set(facts, found).set(found, found);
  return found;
}
