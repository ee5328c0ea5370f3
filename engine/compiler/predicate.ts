// Horn clauses. A choice point is left only if the outer two levels of the arguments let a later clause match.
import type { Clause } from "../program/program.ts";
import { APPLY } from "../terms/application.ts";
import {
  areDistinctVariables,
  argumentsOf,
  atom,
  conjunction,
  indicator,
  isUnique,
  operands,
  Struct,
  struct,
  type Term,
} from "../terms/term.ts";
import { Body, proceed } from "./body.ts";
import type { Linker } from "./linker.ts";
import { hasFunctor, unifyWith } from "./patterns.ts";
import { Scope } from "./scope.ts";
import type { Block, Code, Unit } from "./unit.ts";

export function compilePredicate(unit: Unit, linker: Linker, entry: Block, clauses: readonly Clause[]): void {
  const [{ head, item }] = clauses;
  const scope = new Scope(unit);
  entry.add(linker.step({ name: indicator(head), place: item.place }));
  const cut = scope.hold("trail.choice", entry.lines);
  const args = (entry.parameters ?? []).map((parameter) => scope.hold(`deref(${parameter})`, entry.lines));
  const filters = clauses.map((clause) => mayMatch(scope, argumentsOf(clause.head), args, linker.typed));

  let block = entry;
  for (const [i, clause] of clauses.entries()) {
    const next = i + 1 < clauses.length ? unit.block() : null;
    const later = [...new Set(filters.slice(i + 1))];
    const retry = next && `if (${later.includes("true") ? "true" : later.join(" || ")}) trail.push(${next.frame});`;
    const skip = next?.jump ?? "return FAIL;";
    block.add(`if (!${filters[i]}) ${skip}`);
    compileClause(unit, linker, clause, { out: block.lines, args, cut, skip, retry });
    if (next) block = next;
  }
}

interface Attempt {
  readonly out: Code[];
  readonly args: readonly Code[];
  readonly cut: Code;
  /** Goes to the next clause while nothing has been bound. */
  readonly skip: Code;
  /** Leaves a choice point for the next clause. */
  readonly retry: Code | null;
}

function compileClause(unit: Unit, linker: Linker, clause: Clause, { out, args, cut, skip, retry }: Attempt): void {
  const body = new Body(unit, linker, clause.item, struct(":-", clause.head, clause.body));
  const at = { out, scope: new Scope(unit), cut };
  const patterns = argumentsOf(clause.head);
  const goals = operands(clause.body, ",");
  const binds = !areDistinctVariables(patterns);
  if (binds && retry) out.push(retry);
  for (const [i, pattern] of patterns.entries()) unifyWith(at.scope, pattern, args[i], out);
  if (binds) {
    const woke = unit.block();
    out.push(proceed(woke));
    body.compile(clause.body, { ...at, out: woke.lines }, null);
    return;
  }
  // Leading tests choose between clauses without a choice point, and none is needed if a cut follows them.
  const isCut = (goal: Term): boolean => goal === atom("!");
  let tested = 0;
  while (tested < goals.length && !isCut(goals[tested]) && body.inline(goals[tested], at, skip)) tested++;
  if (retry && !isCut(goals[tested])) out.push(retry);
  body.compile(conjunction(goals.slice(tested)), at, null);
}

/** So many arguments of a structure help to choose a clause, as in `[_]` against `[_, _ | _]`. */
const MAX_PARTS = 4;

function mayHold(scope: Scope, pattern: Term, part: Code): Code[] {
  if (isUnique(pattern)) return [`mayBe(${part}, ${scope.value(pattern)})`];
  return pattern instanceof Struct ? [`mayHaveFunctor(${part}, ${scope.unit.constant(pattern.functor)})`] : [];
}

/** A cheap condition that holds whenever the patterns unify with the dereferenced `args`. */
function mayMatch(scope: Scope, patterns: readonly Term[], args: readonly Code[], typed: boolean): Code {
  const tests = patterns.flatMap((pattern, i): Code[] => {
    const arg = args[i];
    if (pattern instanceof Struct && typed) {
      // An applied type variable unifies with structures of any functor.
      const open = `${arg} instanceof Var || ${arg}.functor === ${scope.unit.constant(APPLY)}`;
      return pattern.functor === APPLY ? [] : [`(${hasFunctor(scope.unit, arg, pattern)} || ${open})`];
    }
    if (pattern instanceof Struct) {
      const parts = pattern.args.slice(0, MAX_PARTS).flatMap((part, j) => mayHold(scope, part, `${arg}.args[${j}]`));
      return [`(${[hasFunctor(scope.unit, arg, pattern), ...parts].join(" && ")} || ${arg} instanceof Var)`];
    }
    if (isUnique(pattern)) return [`(${arg} === ${scope.value(pattern)} || ${arg} instanceof Var)`];
    const first = args[patterns.indexOf(pattern)];
    return first === arg ? [] : [`(typeof ${arg} !== "number" || typeof ${first} !== "number" || ${arg} === ${first})`];
  });
  return tests.length === 0 ? "true" : `(${tests.join(" && ")})`;
}
