// ⟦e : τ⟧, the constraint under which `e` has the type τ. Every subexpression gets a type variable of its own. A rule
// attaches the shape of its own type to its node, and what it demands of a subexpression to that subtree.
import { each, type Span, struct, type Term, Var } from "../../engine/index.ts";
import {
  attach,
  equal,
  fromParent,
  instance,
  node,
  type Origin,
  type Reason,
  rigid,
  type Tree,
} from "../../solvers/index.ts";
import type * as Syntax from "../syntax/tree.ts";
import { BOOL, functionOf, listOf, tupleOf, UNIT } from "../types/terms.ts";
import { application, blank, construction, operation, variable } from "./applications.ts";
import { alternatives, clauses, firstBody } from "./clauses.ts";
import { constructOf } from "./constructs.ts";
import type { Context, Rule } from "./context.ts";
import { declared } from "./environment.ts";
import { withDeclarations } from "./haskell/bindings.ts";
import { comprehension, doBlock, enumeration } from "./haskell/statements.ts";
import { generalisingMatch, mayGeneralise, withValues } from "./ocaml/bindings.ts";
import { imperative } from "./ocaml/imperative.ts";
import { isNonexpansive } from "./ocaml/restriction.ts";
import { literal, negation } from "./overloadable.ts";
import { withPatterns } from "./patterns.ts";
import * as reasons from "./reasons.ts";
import { modification, record, selection } from "./records.ts";

export function* expression(cx: Context, e: Syntax.Expression, type: Term): Rule {
  cx.annotate(e, type);
  const mark = cx.mark();
  const own = cx.observer ? cx.fresh() : type;
  cx.expectations?.note(own, type);
  const special = cx.specialised?.(e, own) ?? cx.inference.system.calculus.ownRule?.(cx, e, own);
  const rule = special ?? byConstruct(cx, e, own);
  const tree = "kind" in rule ? rule : yield rule;
  cx.expectations?.note(type, own);
  if (cx.isOCaml && isNonexpansive(cx, e)) cx.values.add(e);
  return cx.exists(
    mark,
    cx.observer?.(e, equal(own, type, { span: e.span, reason: reasons.EXPRESSION }), tree) ?? tree,
  );
}

/** Half of all expressions are variables. Unless something watches or replaces their rule, they need no recursion. */
export function immediate(cx: Context, e: Syntax.Expression, type: Term): Tree | null {
  if (e.kind !== "variable" || cx.observer || cx.specialised || cx.expectations) return null;
  if (cx.inference.system.calculus.ownRule) return null;
  cx.annotate(e, type);
  if (cx.isOCaml) cx.values.add(e);
  return variable(cx, e, type);
}

/** A subexpression, whose type its parent needs to be `expected`. */
export function* expecting(cx: Context, e: Syntax.Expression, expected: Term, origin: Origin): Rule {
  const found = cx.fresh();
  cx.expectations?.note(found, expected);
  return fromParent(equal(found, expected, origin), immediate(cx, e, found) ?? (yield expression(cx, e, found)));
}

/** `expecting`, with the subexpression itself as the origin. */
export function demanding(cx: Context, e: Syntax.Expression, expected: Term, reason: Reason, related?: Span): Rule {
  return expecting(cx, e, expected, { span: e.span, reason, related });
}

/** The node of an expression whose type, `type`, has the given shape. */
export function shaped(e: Syntax.Expression, type: Term, shape: Term, children: readonly Tree[]): Tree {
  const reason = shape instanceof Var && shape.ref === null ? reasons.PRO_FORMA : reasons.EXPRESSION;
  return attach(equal(shape, type, { span: e.span, reason }), node(children, constructOf(e.kind)));
}

/** A leaf has no premises, and so gives its constraint at once. */
function byConstruct(cx: Context, e: Syntax.Expression, type: Term): Rule | Tree {
  switch (e.kind) {
    case "variable":
      return variable(cx, e, type);
    case "constructor":
      if (e.braces) return blank(cx, e, type);
      return cx.isOCaml ? construction(cx, e, e, [], type) : variable(cx, e, type);
    case "literal": {
      const { type: own, needs } = literal(cx, e);
      return shaped(e, type, own, needs);
    }
    case "application":
      return application(cx, e, type);
    case "infix":
    case "section":
      return operation(cx, e, type);
    case "negation":
      return negated(cx, e, type);
    case "lambda":
      return lambda(cx, e, type);
    case "cases":
      return functionCases(cx, e, type);
    case "let":
      return letExpression(cx, e, type);
    case "if":
      return conditional(cx, e, type);
    case "case":
      return caseExpression(cx, e, type);
    case "tuple":
      return tuple(cx, e, type);
    case "list":
    case "array":
      return list(cx, e, type);
    case "annotation":
      return (cx.isOCaml ? flexibleAnnotation : rigidAnnotation)(cx, e, type);
    case "do":
      return doBlock(cx, e, type);
    case "comprehension":
      return comprehension(cx, e, type);
    case "enumeration":
      return enumeration(cx, e, type);
    case "record":
      return record(cx, e, type);
    case "selection":
      return selection(cx, e, type);
    case "modification":
      return modification(cx, e, type);
    default:
      return imperative(cx, e, type);
  }
}

function* negated(cx: Context, e: Syntax.Negation, type: Term): Rule {
  const { type: own, needs } = negation(cx, e);
  return shaped(e, type, own, [...needs, yield demanding(cx, e.operand, own, reasons.NEGATED)]);
}

function* lambda(cx: Context, e: Syntax.Lambda, type: Term): Rule {
  const parameters = cx.freshFor(e.parameters);
  const result = cx.fresh();
  cx.expectations?.noteFunction(type, parameters, result);
  // A nested lambda, or an annotation, tells the function's type at once. Any other body is blamed as a whole.
  const isTelling = e.body.kind === "lambda" || e.body.kind === "cases" || e.body.kind === "annotation";
  const inner = isTelling ? expression(cx, e.body, result) : demanding(cx, e.body, result, reasons.BODY);
  return shaped(e, type, functionOf(parameters, result), [yield withPatterns(cx, e.parameters, parameters, inner)]);
}

function* functionCases(cx: Context, e: Syntax.FunctionCases, type: Term): Rule {
  const [parameter, result] = [cx.fresh(), cx.fresh()];
  cx.expectations?.noteFunction(type, [parameter], result);
  const tree = yield clauses(cx, e.clauses, [parameter], alternatives(result, firstBody(e.clauses)));
  return shaped(e, type, functionOf([parameter], result), [tree]);
}

function* letExpression(cx: Context, e: Syntax.Let, type: Term): Rule {
  const result = cx.fresh();
  cx.expectations?.note(result, type);
  const body = expression(cx, e.body, result);
  return shaped(e, type, result, [
    yield cx.isOCaml ? withValues(cx, e, body) : withDeclarations(cx, e.declarations, body),
  ]);
}

function* conditional(cx: Context, e: Syntax.If, type: Term): Rule {
  const { consequent, alternative } = e;
  const condition = yield demanding(cx, e.condition, BOOL, reasons.CONDITION);
  if (alternative === null)
    return shaped(e, type, UNIT, [condition, yield demanding(cx, consequent, UNIT, reasons.LONE_THEN)]);
  const result = cx.fresh();
  cx.expectations?.note(result, type);
  return shaped(e, type, result, [
    condition,
    yield demanding(cx, consequent, result, reasons.THEN),
    yield demanding(cx, alternative, result, reasons.ELSE, consequent.span),
  ]);
}

function* caseExpression(cx: Context, e: Syntax.Case, type: Term): Rule {
  const result = alternatives(cx.fresh(), firstBody(e.clauses));
  cx.expectations?.note(result.type, type);
  if (cx.isOCaml && mayGeneralise(cx, e)) return shaped(e, type, result.type, [yield generalisingMatch(cx, e, result)]);
  const matched = cx.fresh();
  return shaped(e, type, result.type, [
    yield expression(cx, e.scrutinee, matched),
    yield clauses(cx, e.clauses, [matched], result),
  ]);
}

function* tuple(cx: Context, e: Syntax.Tuple, type: Term): Rule {
  const types = cx.freshFor(e.elements);
  return shaped(e, type, tupleOf(types), yield* each(e.elements, (element, i) => expression(cx, element, types[i])));
}

function* list(cx: Context, e: Syntax.List | Syntax.ArrayExpression, type: Term): Rule {
  const common = cx.fresh();
  const elements = yield* each(e.elements, (element) =>
    demanding(cx, element, common, reasons.ELEMENT, e.elements[0].span),
  );
  return shaped(e, type, e.kind === "list" ? listOf(common) : struct("array", common), elements);
}

/** Haskell's `e :: σ` checks `e` against σ, and is then an instance of σ. */
function* rigidAnnotation(cx: Context, e: Syntax.Annotation, type: Term): Rule {
  const scheme = cx.schemeOf(e.type);
  if (scheme === null) return node([yield expression(cx, e.expression, cx.fresh())]);
  const mark = cx.mark();
  const inner = cx.fresh();
  const definition = cx.exists(mark, yield demanding(cx, e.expression, inner, reasons.ANNOTATED, e.type.span));
  const written = { span: e.type.span, reason: reasons.ANNOTATION, related: e.expression.span };
  return attach(
    instance(declared("", scheme), type, written),
    node([rigid(scheme, inner, definition, written)], "annotation"),
  );
}

/** OCaml's `(e : t)` is an equation. */
function* flexibleAnnotation(cx: Context, e: Syntax.Annotation, type: Term): Rule {
  const written = cx.typeOf(e.type.type);
  cx.expectations?.note(type, written);
  return shaped(e, type, written, [yield demanding(cx, e.expression, written, reasons.ANNOTATED, e.type.span)]);
}
