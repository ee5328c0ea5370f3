// Equations, alternatives and their right-hand sides. Clauses are matched column by column (Heeren, section 6.5).
import type { Span, Term } from "../../engine/index.ts";
import { attach, equal, node, type Origin, type Tree } from "../../solvers/index.ts";
import type { Branch, Clause, Expression, FunctionBinding, RightHandSide } from "../syntax/tree.ts";
import { BOOL, functionOf } from "../types/terms.ts";
import type { Context, Rule } from "./context.ts";
import { expecting, expression } from "./expressions.ts";
import { withDeclarations } from "./haskell/bindings.ts";
import { withPatterns } from "./patterns.ts";
import * as reasons from "./reasons.ts";

/** The type that all the bodies of some clauses must have, and why a given one must. */
export interface Result {
  readonly type: Term;
  origin(body: Expression): Origin;
}

/** ⟦f p₁ … pₙ = e : τ⟧ */
export function* functionBinding(
  cx: Context,
  binding: FunctionBinding,
  type: Term,
  signature?: { type: { span: Span } },
): Rule {
  const { name } = binding.name;
  const [{ patterns, rhs }] = binding.clauses;
  const first = rhs.branches[0].body;
  const parameters = cx.freshFor(patterns);
  const related = signature?.type.span;
  const result: Result = {
    type: cx.fresh(),
    origin: (body) =>
      signature || body === first
        ? { span: body.span, reason: reasons.result(name, signature !== undefined), related }
        : { span: body.span, reason: reasons.laterResult(name), related: first.span },
  };
  const origin = { span: binding.span, reason: reasons.definition(name, signature !== undefined), related };
  // In `f = \x -> e`, as in `f x = e`, what is known of `f` reaches `x` and the recursive uses before `e` is solved.
  const isFunction = patterns.length === 0 && isBare(rhs) && (first.kind === "lambda" || first.kind === "cases");
  const tree = yield isFunction ? expression(cx, first, result.type) : clauses(cx, binding.clauses, parameters, result);
  return attach(equal(functionOf(parameters, result.type), type, origin), node([tree], "binding"));
}

function isBare({ branches, where }: RightHandSide): boolean {
  return where.length === 0 && branches[0].guard === null;
}

/** The result of the alternatives of a `case`, which must agree with the expression at `first`. */
export function alternatives(type: Term, first: Span): Result {
  return {
    type,
    origin: ({ span }) => ({ span, reason: span === first ? reasons.BRANCH : reasons.LATER_BRANCH, related: first }),
  };
}

export function firstBody([{ rhs }]: readonly Clause[]): Span {
  return rhs.branches[0].body.span;
}

export function* clauses(cx: Context, all: readonly Clause[], parameters: readonly Term[], result: Result): Rule {
  const trees = new Array<Tree>(all.length);
  for (let i = 0; i < all.length; i++) {
    trees[i] = yield withPatterns(cx, all[i].patterns, parameters, rightHandSide(cx, all[i].rhs, result));
  }
  return trees.length === 1 ? trees[0] : node(trees);
}

export function rightHandSide(cx: Context, { branches, where }: RightHandSide, result: Result): Rule {
  const [{ guard, body }] = branches;
  const inner = guard ? guarded(cx, branches, result) : expecting(cx, body, result.type, result.origin(body));
  return where.length === 0 ? inner : withDeclarations(cx, where, inner);
}

function* guarded(cx: Context, branches: readonly Branch[], result: Result): Rule {
  const trees = [];
  for (const { guard, body } of branches) {
    if (guard) trees.push(yield expecting(cx, guard, BOOL, { span: guard.span, reason: reasons.GUARD }));
    trees.push(yield expecting(cx, body, result.type, result.origin(body)));
  }
  return node(trees);
}
