import type { Term } from "../../engine/index.ts";
import { attach, equal, node, type Reason } from "../../solvers/index.ts";
import type { FunctionBinding, RightHandSide, Signature } from "../syntax/tree.ts";
import { functionOf } from "../types/terms.ts";
import { withDeclarations } from "./bindings.ts";
import type { Context, Rule } from "./context.ts";
import { expecting } from "./expressions.ts";
import { withPatterns } from "./patterns.ts";
import * as reasons from "./reasons.ts";

/** ⟦f p₁ … pₙ = e : τ⟧ */
export function* functionBinding(cx: Context, binding: FunctionBinding, type: Term, signature?: Signature): Rule {
  const { name } = binding.name;
  const [clause, another] = binding.clauses;
  if (another) return cx.refuse(another);
  const signed = signature !== undefined;
  const parameters = clause.patterns.map(() => cx.fresh());
  const result = cx.fresh();
  const body = rightHandSide(cx, clause.rhs, result, reasons.result(name, signed), signature);
  const origin = { span: binding.span, reason: reasons.definition(name, signed), related: signature?.type.span };
  const tree = yield withPatterns(cx, clause.patterns, parameters, body);
  return attach(equal(functionOf(parameters, result), type, origin), node([tree]));
}

function rightHandSide(cx: Context, rhs: RightHandSide, type: Term, reason: Reason, signature?: Signature): Rule {
  const [branch] = rhs.branches;
  if (branch.guard) return cx.refuse(branch);
  const origin = { span: branch.body.span, reason, related: signature?.type.span };
  return withDeclarations(cx, rhs.where, expecting(cx, branch.body, type, origin));
}
