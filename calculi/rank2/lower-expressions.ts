// From expressions to core terms. `if`, tuples, lists and records are constants with simple types, applied to their
// parts. Each part keeps an origin in the words of its construct, so messages do not show the translation.
import { atom, compound, each, type Span, type Term, Var, variablesOf } from "../../engine/index.ts";
import { type Origin, type Reason, Scheme } from "../../solvers/index.ts";
import * as reasons from "../hm/reasons.ts";
import type * as Syntax from "../syntax/tree.ts";
import { checkLabels } from "../types/convert.ts";
import { BOOL, functionOf, INT, LITERALS, listOf, recordOf, tupleOf } from "../types/terms.ts";
import type { Core, Operand, Parameter } from "./core.ts";
import { withDeclarations, withPatterns } from "./lower-binders.ts";
import { TUPLE_COMPONENT } from "./reasons.ts";
import type { Lowering, Resolver } from "./resolver.ts";

/** A subexpression, the type that its construct wants of it, and why. */
type Part = readonly [expression: Syntax.Expression, type: Term, reason: Reason, related?: Span];

export function lower(cx: Resolver, e: Syntax.Expression): Lowering {
  return cx.inference.annotations ? located(cx, e) : byConstruct(cx, e);
}

function* located(cx: Resolver, e: Syntax.Expression): Lowering {
  return { ...(yield* byConstruct(cx, e)), at: e.span };
}

function* byConstruct(cx: Resolver, e: Syntax.Expression): Lowering {
  switch (e.kind) {
    case "variable":
      return cx.occurrence(e);
    case "constructor":
      return e.braces ? cx.refuse({ kind: "braces", span: e.span }) : cx.occurrence(e);
    case "application":
      return yield* application(cx, e);
    case "infix":
    case "section":
      return yield* operation(cx, e);
    case "lambda":
      return yield* withPatterns(cx, e.parameters, lower(cx, e.body));
    case "let":
      return yield* withDeclarations(cx, e.declarations, lower(cx, e.body));
    case "annotation": {
      const origin = { span: e.type.span, reason: reasons.ANNOTATION, related: e.expression.span };
      return annotated(yield lower(cx, e.expression), cx.schemeOf(e.type), origin);
    }
    case "literal":
      return yield* construct(cx, e, [], LITERALS[e.type]);
    case "negation":
      return yield* construct(cx, e, [[e.operand, INT, reasons.NEGATED]], INT);
    case "if": {
      if (e.alternative === null) return cx.refuse(e);
      const type = new Var();
      const condition: Part = [e.condition, BOOL, reasons.CONDITION];
      const alternative: Part = [e.alternative, type, reasons.ELSE, e.consequent.span];
      return yield* construct(cx, e, [condition, [e.consequent, type, reasons.THEN], alternative], type);
    }
    case "tuple": {
      const parts = e.elements.map((element): Part => [element, new Var(), TUPLE_COMPONENT]);
      return yield* construct(cx, e, parts, tupleOf(parts.map(([, type]) => type)));
    }
    case "list": {
      const type = new Var();
      const parts = e.elements.map((element): Part => [element, type, reasons.ELEMENT, e.elements[0].span]);
      return yield* construct(cx, e, parts, listOf(type));
    }
    case "record": {
      checkLabels(e.fields, cx.complain);
      for (const { label } of e.fields) cx.inference.system.typeErrors.labels.add(label.name);
      const parts = e.fields.map(({ value }): Part => [value, new Var(), reasons.EXPRESSION]);
      return yield* construct(cx, e, parts, recordOf(e.fields.map(({ label }, i) => [label.name, parts[i][1]])));
    }
    case "selection":
    case "modification":
      return yield* fieldAccess(cx, e);
    default:
      return cx.refuse(e);
  }
}

/** A type in error checks nothing. */
export function annotated(body: Core, scheme: Scheme | null, origin: Origin): Core {
  return scheme ? { kind: "annotation", body, scheme, origin } : body;
}

function* application(cx: Resolver, { callee, args, span }: Syntax.Application): Lowering {
  const origin = { span: callee.span, reason: reasons.callee(callee, args.length), related: span };
  const term = yield lower(cx, callee);
  const terms = yield* each(args, (argument) => lower(cx, argument));
  const operands = args.map((argument, i) => ({
    term: terms[i],
    origin: { span: argument.span, reason: reasons.argument(callee, i), related: callee.span },
  }));
  return { kind: "application", callee: { term, origin }, args: operands };
}

/** An infix application, or a section: `(e ⊕)` is `(⊕) e`, and `(⊕ e)` is `λx. x ⊕ e`. */
function* operation(cx: Resolver, e: Syntax.Infix | Syntax.Section): Lowering {
  const { operator } = e;
  const origin = { span: operator.span, reason: reasons.callee(operator, 2), related: e.span };
  const callee = { term: cx.occurrence(operator), origin };
  const operand = (side: "left" | "right", term: Core, span: Span): Operand => ({
    term,
    origin: { span, reason: reasons.operand(operator.name, side), related: operator.span },
  });
  const applied = (...args: Operand[]): Core => ({ kind: "application", callee, args });
  if (e.kind === "infix") {
    const left = operand("left", yield lower(cx, e.left), e.left.span);
    return applied(left, operand("right", yield lower(cx, e.right), e.right.span));
  }
  const given = operand(e.side, yield lower(cx, e.operand), e.operand.span);
  if (e.side === "left") return applied(given);
  const subject: Parameter = { kind: "parameter", name: "" };
  const missing = operand("left", { kind: "variable", subject, span: e.span }, e.span);
  return { kind: "abstraction", parameters: [subject], body: applied(missing, given) };
}

/** `e.l` and `modify(e, l, e)`, in a system that also extends `records`. */
function* fieldAccess(cx: Resolver, e: Syntax.Selection | Syntax.Modification): Lowering {
  const { kind, typeErrors } = cx.inference.system;
  if (kind === null) return cx.refuse(e);
  const { name } = e.label;
  typeErrors.labels.add(name);
  const [whole, field] = [new Var(), new Var()];
  const has = [compound(kind, [whole, atom(name), field])];
  const record: Part = [e.record, whole, reasons.field(name)];
  if (e.kind === "selection") return yield* construct(cx, e, [record], field, has);
  return yield* construct(cx, e, [record, [e.value, field, reasons.newValue(name), e.record.span]], whole, has);
}

/** The constant of type `predicates ⇒ parts → result`, applied to the parts. */
function* construct(cx: Resolver, e: { span: Span }, parts: Part[], result: Term, predicates: Term[] = []): Lowering {
  const type = functionOf(
    parts.map(([, wanted]) => wanted),
    result,
  );
  const origin = { span: e.span, reason: reasons.EXPRESSION };
  const term: Core = { kind: "constant", scheme: new Scheme(variablesOf(type), predicates, type), origin };
  if (parts.length === 0) return term;
  const terms = yield* each(parts, ([part]) => lower(cx, part));
  const args = parts.map(([{ span }, , reason, related], i) => ({ term: terms[i], origin: { span, reason, related } }));
  return { kind: "application", callee: { term, origin }, args };
}
