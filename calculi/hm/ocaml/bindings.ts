// OCaml's `let`, and its `match`, which also generalises the variables of its patterns.
import { each, type Term } from "../../../engine/index.ts";
import { type Let, letIn, node, TRUTH, type Tree } from "../../../solvers/index.ts";
import { variablesIn } from "../../syntax/parts.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { functionBinding, type Result, rightHandSide } from "../clauses.ts";
import type { Context, Rule } from "../context.ts";
import type { Entry } from "../environment.ts";
import { demanding, expression } from "../expressions.ts";
import { Bound, named, pattern } from "../patterns.ts";
import * as reasons from "../reasons.ts";
import { checkRecursion } from "./recursive.ts";
import { bodyOf, restrictionOn } from "./restriction.ts";

export interface Values {
  /** Its body is yet to be filled in. */
  readonly scope: Let;
  readonly defined: readonly (Entry & { readonly name: Syntax.Name })[];
}

export function* withValues(cx: Context, e: Syntax.Let, body: Rule): Rule {
  const { scope, defined } = yield* valueGroup(cx, e.declarations as readonly Syntax.Binding[], e.recursive);
  const tree = yield body;
  cx.unbind(defined);
  return { ...scope, body: tree };
}

/** Leaves the names in scope. */
export function* valueGroup(cx: Context, bindings: readonly Syntax.Binding[], recursive: boolean): Rule<Values> {
  const mark = cx.mark();
  const bound = new Bound(cx);
  const types = cx.freshFor(bindings);
  const { length: count } = bindings;
  // The patterns, the types of their `as` variables, and the bodies.
  const trees = new Array<Tree>(2 * count + 1);
  for (let i = 0; i < count; i++) {
    const left = leftOf(bindings[i]);
    trees[i] = left.kind === "variable" ? named(cx, left, types[i], bound) : yield pattern(cx, left, types[i], bound);
  }
  const binders = bound.binders();
  const uses = recursive ? usage() : null;
  const used = uses?.used;
  const defined = bound.variables.values.map(({ name }, i) => ({ name, binder: binders[i], used }));

  const { length } = cx.unfinished;
  if (recursive) cx.bind(defined);
  else for (const binding of bindings) if (binding.kind === "function") cx.unfinished.push(binding.name.name);
  for (let i = 0; i < count; i++) trees[count + 1 + i] = yield definition(cx, bindings[i], types[i]);
  while (cx.unfinished.length > length) cx.unfinished.pop();
  if (uses) checkRecursion(cx, bindings, uses.isUsed());
  else cx.bind(defined);

  trees[count] = bound.asTypes?.tree ?? TRUTH;
  const tree = cx.exists(mark, node(trees));
  const expansive = types.filter((_, i) => !cx.values.has(bodyOf(bindings[i])));
  return { scope: letIn(binders, tree, TRUTH, reasons.binding(bindings[0]), restrictionOn(cx, expansive)), defined };
}

/** Entries outlive their definition. A closure made in `valueGroup` would keep all of its working state alive. */
function usage(): { used(): void; isUsed(): boolean } {
  let isUsed = false;
  const used = (): void => {
    isUsed = true;
  };
  return { used, isUsed: () => isUsed };
}

function leftOf(binding: Syntax.Binding): Syntax.Pattern {
  return binding.kind === "pattern"
    ? binding.pattern
    : { kind: "variable", name: binding.name.name, span: binding.name.span };
}

function definition(cx: Context, binding: Syntax.Binding, type: Term): Rule {
  if (binding.kind === "function") return functionBinding(cx, binding, type);
  return demanding(cx, bodyOf(binding), type, reasons.MATCHED, binding.pattern.span);
}

/** Generalising changes nothing if the patterns bind nothing, or if only monomorphic names are matched. */
export function mayGeneralise(cx: Context, { scrutinee, clauses }: Syntax.Case): boolean {
  const isMonomorphic = (e: Syntax.Expression): boolean =>
    e.kind === "variable" && cx.bound(e.name)?.uses !== undefined;
  if ((scrutinee.kind === "tuple" ? scrutinee.elements : [scrutinee]).every(isMonomorphic)) return false;
  return clauses.some(({ patterns }) => variablesIn(patterns[0]).length > 0);
}

/** `match e with p₁ -> e₁ | …` is one `let` of all the patterns, around all the bodies. */
export function* generalisingMatch(cx: Context, e: Syntax.Case, result: Result): Rule {
  const mark = cx.mark();
  const matched = cx.fresh();
  const scrutinee = yield expression(cx, e.scrutinee, matched);
  const bounds = e.clauses.map(() => new Bound(cx));
  const patterns = yield* each(e.clauses, ({ patterns }, i) => pattern(cx, patterns[0], matched, bounds[i]));
  const tree = cx.exists(mark, node([scrutinee, ...patterns, ...bounds.map(({ asTypes }) => asTypes?.tree ?? TRUTH)]));
  const binders = bounds.map((bound) => bound.binders());
  const bodies: Tree[] = [];
  for (const [i, { rhs }] of e.clauses.entries()) {
    const entries = binders[i].map((binder) => ({ binder }));
    cx.bind(entries);
    bodies.push(yield rightHandSide(cx, rhs, result));
    cx.unbind(entries);
  }
  const restriction = restrictionOn(cx, cx.values.has(e.scrutinee) ? [] : [matched]);
  return letIn(binders.flat(), tree, node(bodies), { span: e.scrutinee.span, reason: reasons.EXPRESSION }, restriction);
}
