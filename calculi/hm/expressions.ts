// ⟦e : τ⟧, the constraint under which `e` has the type τ. Every subexpression gets a type variable of its own. A rule
// attaches the shape of its own type to its node, and what it demands of a subexpression to that subtree.
import type { Span, Term } from "../../engine/index.ts";
import {
  attach,
  equal,
  fromParent,
  instance,
  node,
  type Origin,
  receive,
  rigid,
  TRUTH,
  type Tree,
} from "../../solvers/index.ts";
import { each } from "../recursion.ts";
import type * as Syntax from "../syntax/tree.ts";
import { BOOL, CHAR, FLOAT, functionOf, INT, listOf, STRING, tupleOf } from "../types/terms.ts";
import { withDeclarations } from "./bindings.ts";
import { type Context, declared, type Rule } from "./context.ts";
import { withPatterns } from "./patterns.ts";
import * as reasons from "./reasons.ts";
import { modification, record, selection } from "./records.ts";

export const LITERALS = { integer: INT, float: FLOAT, char: CHAR, string: STRING };

export function* expression(cx: Context, e: Syntax.Expression, type: Term): Rule {
  const mark = cx.mark();
  return cx.exists(mark, yield* byConstruct(cx, e, type));
}

/** A subexpression, whose type its parent needs to be `expected`. */
export function* expecting(cx: Context, e: Syntax.Expression, expected: Term, origin: Origin): Rule {
  const found = cx.fresh();
  return fromParent(equal(found, expected, origin), yield expression(cx, e, found));
}

/** The node of an expression whose type, `type`, has the given shape. */
export function shaped({ span }: { span: Span }, type: Term, shape: Term, children: readonly Tree[]): Tree {
  return attach(equal(shape, type, { span, reason: reasons.EXPRESSION }), node(children));
}

function* byConstruct(cx: Context, e: Syntax.Expression, type: Term): Rule {
  switch (e.kind) {
    case "variable":
    case "constructor":
      return variable(cx, e, type);
    case "literal":
      return shaped(e, type, LITERALS[e.type], []);
    case "application":
      return yield* application(cx, e, type);
    case "infix":
    case "section":
      return yield* operation(cx, e, type);
    case "negation":
      return shaped(e, type, INT, [
        yield expecting(cx, e.operand, INT, { span: e.operand.span, reason: reasons.NEGATED }),
      ]);
    case "lambda":
      return yield* lambda(cx, e, type);
    case "let":
      return yield* letExpression(cx, e, type);
    case "if":
      return yield* conditional(cx, e, type);
    case "tuple":
      return yield* tuple(cx, e, type);
    case "list":
      return yield* list(cx, e, type);
    case "annotation":
      return yield* annotation(cx, e, type);
    case "record":
      return yield* record(cx, e, type);
    case "selection":
      return yield* selection(cx, e, type);
    case "modification":
      return yield* modification(cx, e, type);
    default:
      return cx.refuse(e);
  }
}

function variable(cx: Context, name: Syntax.Name, type: Term): Tree {
  const entry = cx.lookUp(name);
  if (entry === null) return TRUTH;
  const use = instance(entry.binder, type, { span: name.span, reason: reasons.use(name.name) });
  entry.used?.();
  entry.uses?.push(use);
  return entry.uses ? receive(use) : use;
}

/** The function of an application, which has to take `parameters`. */
function callee(cx: Context, f: Syntax.Expression, parameters: readonly Term[], result: Term, whole: Span): Rule {
  const reason = reasons.callee(f, parameters.length);
  return expecting(cx, f, functionOf(parameters, result), { span: f.span, reason, related: whole });
}

function* application(cx: Context, e: Syntax.Application, type: Term): Rule {
  const parameters = e.args.map(() => cx.fresh());
  const result = cx.fresh();
  const f = yield callee(cx, e.callee, parameters, result, e.span);
  const args = yield* each(e.args, (arg, i) =>
    expecting(cx, arg, parameters[i], {
      span: arg.span,
      reason: reasons.argument(e.callee, i),
      related: e.callee.span,
    }),
  );
  return shaped(e, type, result, [f, ...args]);
}

/** An infix application or a section. A missing operand becomes a parameter. */
function* operation(cx: Context, e: Syntax.Infix | Syntax.Section, type: Term): Rule {
  const { operator } = e;
  const parameters = { left: cx.fresh(), right: cx.fresh() };
  const result = cx.fresh();
  const f = yield callee(cx, operator, [parameters.left, parameters.right], result, e.span);
  const operand = (side: "left" | "right", value: Syntax.Expression): Rule => {
    const origin = { span: value.span, reason: reasons.operand(operator.name, side), related: operator.span };
    return expecting(cx, value, parameters[side], origin);
  };
  if (e.kind === "infix")
    return shaped(e, type, result, [f, yield operand("left", e.left), yield operand("right", e.right)]);
  const missing = e.side === "left" ? parameters.right : parameters.left;
  return shaped(e, type, functionOf([missing], result), [f, yield operand(e.side, e.operand)]);
}

function* lambda(cx: Context, e: Syntax.Lambda, type: Term): Rule {
  const parameters = e.parameters.map(() => cx.fresh());
  const result = cx.fresh();
  const body = yield withPatterns(cx, e.parameters, parameters, expression(cx, e.body, result));
  return shaped(e, type, functionOf(parameters, result), [body]);
}

function* letExpression(cx: Context, e: Syntax.Let, type: Term): Rule {
  const result = cx.fresh();
  return shaped(e, type, result, [yield withDeclarations(cx, e.declarations, expression(cx, e.body, result))]);
}

function* conditional(cx: Context, e: Syntax.If, type: Term): Rule {
  const { condition, consequent, alternative } = e;
  if (alternative === null) return cx.refuse(e);
  const result = cx.fresh();
  return shaped(e, type, result, [
    yield expecting(cx, condition, BOOL, { span: condition.span, reason: reasons.CONDITION }),
    yield expecting(cx, consequent, result, { span: consequent.span, reason: reasons.THEN }),
    yield expecting(cx, alternative, result, {
      span: alternative.span,
      reason: reasons.ELSE,
      related: consequent.span,
    }),
  ]);
}

function* tuple(cx: Context, e: Syntax.Tuple, type: Term): Rule {
  const types = e.elements.map(() => cx.fresh());
  return shaped(e, type, tupleOf(types), yield* each(e.elements, (element, i) => expression(cx, element, types[i])));
}

function* list(cx: Context, e: Syntax.List, type: Term): Rule {
  const common = cx.fresh();
  const elements = yield* each(e.elements, (element) =>
    expecting(cx, element, common, { span: element.span, reason: reasons.ELEMENT, related: e.elements[0].span }),
  );
  return shaped(e, type, listOf(common), elements);
}

/** `e :: σ` checks `e` against σ, and is then an instance of σ. */
function* annotation(cx: Context, e: Syntax.Annotation, type: Term): Rule {
  const scheme = cx.schemeOf(e.type);
  const mark = cx.mark();
  const inner = cx.fresh();
  const origin = { span: e.expression.span, reason: reasons.ANNOTATED, related: e.type.span };
  const definition = cx.exists(mark, yield expecting(cx, e.expression, inner, origin));
  const written = { span: e.type.span, reason: reasons.ANNOTATION, related: e.expression.span };
  return attach(instance(declared("", scheme), type, written), node([rigid(scheme, inner, definition, written)]));
}
