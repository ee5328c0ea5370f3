// Applications, with all their arguments at once (Heeren, section 6.3), operators and sections.
import { each, type Span, type Term } from "../../engine/index.ts";
import { type Equality, equal, fromParent, instance, node, receive, TRUTH, type Tree } from "../../solvers/index.ts";
import type * as Syntax from "../syntax/tree.ts";
import { functionOf } from "../types/terms.ts";
import { arityOf, fieldsOf } from "./constructors.ts";
import type { Context, Rule } from "./context.ts";
import type { Entry } from "./environment.ts";
import { expecting, expression, immediate, shaped } from "./expressions.ts";
import { formatter } from "./ocaml/formats.ts";
import * as reasons from "./reasons.ts";

export function variable(cx: Context, name: Syntax.Name, type: Term): Tree {
  const entry = cx.lookUp(name);
  if (entry) cx.expectations?.note(type, (entry.binder.scheme ?? entry.binder).type);
  return entry ? use(entry, name, type) : TRUTH;
}

/** Haskell's `C {}`, whose fields are all undefined. */
export function blank(cx: Context, head: Syntax.Constructor, type: Term): Tree {
  const entry = cx.lookUp(head);
  if (!entry) return TRUTH;
  const fields = Array.from({ length: arityOf(entry) }, () => cx.fresh());
  const result = cx.fresh();
  return shaped(head, type, result, [use(entry, head, functionOf(fields, result))]);
}

function use(entry: Entry, { name, span }: Syntax.Name, type: Term): Tree {
  const constraint = instance(entry.binder, type, {
    span,
    reason: reasons.use(name, entry.binder.scheme !== null && !entry.isOpen?.()),
    binder: entry.binder,
  });
  entry.used?.();
  entry.uses?.push(constraint);
  return entry.uses ? receive(constraint) : constraint;
}

/** The function of an application, which has to take `parameters`. `known` is what it means, if it is no expression. */
function callee(
  cx: Context,
  f: Syntax.Expression,
  known: Entry | null,
  parameters: readonly Term[],
  result: Term,
  whole: Span,
): Rule | Tree {
  const found = cx.fresh();
  const origin = { span: f.span, reason: reasons.callee(f, parameters.length), related: whole };
  const demand = equal(found, functionOf(parameters, result), origin);
  const tree = known ? use(known, f as Syntax.Name, found) : immediate(cx, f, found);
  if (tree === null) return computedCallee(cx, f, demand, parameters, result);
  cx.expectations?.noteFunction(known?.binder.type ?? found, parameters, result);
  return fromParent(demand, tree);
}

function* computedCallee(
  cx: Context,
  f: Syntax.Expression,
  demand: Equality,
  parameters: readonly Term[],
  result: Term,
): Rule {
  const tree = yield expression(cx, f, demand.found);
  cx.expectations?.noteFunction(demand.found, parameters, result);
  return fromParent(demand, tree);
}

export function application(cx: Context, e: Syntax.Application, type: Term): Rule {
  if (cx.isOCaml && e.callee.kind === "constructor") return construction(cx, e, e.callee, e.args, type);
  return applying(cx, e, e.callee, cx.isOCaml ? formatter(cx, e) : null, e.args, type);
}

function* applying(
  cx: Context,
  e: Syntax.Expression,
  f: Syntax.Expression,
  known: Entry | null,
  args: readonly Syntax.Expression[],
  type: Term,
): Rule {
  const parameters = cx.freshFor(args);
  const result = cx.fresh();
  const called = callee(cx, f, known, parameters, result, e.span);
  const head = "kind" in called ? called : yield called;
  cx.expectations?.note(type, result);
  const trees = new Array<Tree>(1 + args.length);
  trees[0] = head;
  for (let i = 0; i < args.length; i++) {
    const origin = { span: args[i].span, reason: reasons.argument(f, i), related: f.span };
    const found = cx.fresh();
    cx.expectations?.note(found, parameters[i]);
    const tree = immediate(cx, args[i], found) ?? (yield expression(cx, args[i], found));
    trees[1 + i] = fromParent(equal(found, parameters[i], origin), tree);
  }
  return shaped(e, type, result, trees);
}

/** An OCaml constructor is no function: it must have all its arguments. */
export function* construction(
  cx: Context,
  e: Syntax.Expression,
  head: Syntax.Constructor,
  args: readonly Syntax.Expression[],
  type: Term,
): Rule {
  const entry = cx.constructorFor(head, type);
  const fields = entry && fieldsOf(cx, head, entry, args, e.span);
  if (entry === null || fields === null) return node(yield* each(args, (arg) => expression(cx, arg, cx.fresh())));
  return fields.length === 0 ? use(entry, head, type) : yield* applying(cx, e, head, entry, fields, type);
}

/** An infix application or a section. A missing operand becomes a parameter. */
export function* operation(cx: Context, e: Syntax.Infix | Syntax.Section, type: Term): Rule {
  const { operator } = e;
  const parameters = { left: cx.fresh(), right: cx.fresh() };
  const result = cx.fresh();
  const cons = cx.isOCaml && operator.kind === "constructor" ? cx.lookUp(operator) : null;
  const called = callee(cx, operator, cons, [parameters.left, parameters.right], result, e.span);
  const f = "kind" in called ? called : yield called;
  const operand = (side: "left" | "right", value: Syntax.Expression): Rule => {
    const origin = { span: value.span, reason: reasons.operand(operator.name, side), related: operator.span };
    return expecting(cx, value, parameters[side], origin);
  };
  if (e.kind === "infix")
    return shaped(e, type, result, [f, yield operand("left", e.left), yield operand("right", e.right)]);
  const missing = e.side === "left" ? parameters.right : parameters.left;
  return shaped(e, type, functionOf([missing], result), [f, yield operand(e.side, e.operand)]);
}
