// Ohori's three constructs. They only state kinds; what a kind means is up to the rule file.
import { atom, compound, each, type Term } from "../../engine/index.ts";
import { fromParent, predicate } from "../../solvers/index.ts";
import type { Modification, RecordExpression, Selection } from "../syntax/tree.ts";
import { checkLabels } from "../types/convert.ts";
import { recordOf } from "../types/terms.ts";
import type { Context, Rule } from "./context.ts";
import { expecting, expression, shaped } from "./expressions.ts";
import * as reasons from "./reasons.ts";

export function* record(cx: Context, e: RecordExpression, type: Term): Rule {
  checkLabels(e.fields, cx.complain);
  const fields = e.fields.map(({ label }) => [label.name, cx.fresh()] as const);
  for (const [label] of fields) cx.inference.system.typeErrors.labels.add(label);
  return shaped(
    e,
    type,
    recordOf(fields),
    yield* each(e.fields, ({ value }, i) => expression(cx, value, fields[i][1])),
  );
}

export function* selection(cx: Context, e: Selection, type: Term): Rule {
  const field = cx.fresh();
  return shaped(e, type, field, [yield kinded(cx, e, cx.fresh(), field)]);
}

export function* modification(cx: Context, e: Modification, type: Term): Rule {
  const [whole, field] = [cx.fresh(), cx.fresh()];
  const origin = { span: e.value.span, reason: reasons.newValue(e.label.name), related: e.record.span };
  return shaped(e, type, whole, [yield kinded(cx, e, whole, field), yield expecting(cx, e.value, field, origin)]);
}

/** The record operand has the type `whole`, and `whole :: <label : field>`. */
function* kinded(cx: Context, e: Selection | Modification, whole: Term, field: Term): Rule {
  const { kind, typeErrors } = cx.inference.system;
  if (kind === null) return cx.refuse(e);
  const { name } = e.label;
  typeErrors.labels.add(name);
  const origin = { span: e.span, reason: reasons.field(name), related: e.record.span };
  const has = predicate(compound(kind, [whole, atom(name), field]), origin);
  return fromParent(has, yield expression(cx, e.record, whole));
}
