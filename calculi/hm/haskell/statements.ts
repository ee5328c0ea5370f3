// `do`, list comprehensions and enumerations (Heeren, section 6.7).
import { each, type Term } from "../../../engine/index.ts";
import { node } from "../../../solvers/index.ts";
import type { Comprehension, Do, Enumeration, Expression, Statement } from "../../syntax/tree.ts";
import { applicationOf, BOOL, listOf } from "../../types/terms.ts";
import type { Context, Rule } from "../context.ts";
import { demanding, expression, shaped } from "../expressions.ts";
import { enumerated, monad } from "../overloadable.ts";
import { withPatterns } from "../patterns.ts";
import * as reasons from "../reasons.ts";
import { withDeclarations } from "./bindings.ts";

/** How a construct types the expressions of its statements. */
interface Sequence {
  /** That of `p <- e`, where `p` has the type `element`. */
  generator(e: Expression, element: Term): Rule;
  plain(e: Expression): Rule;
}

/** Each statement is in the scope of those before it, and `last` in that of all. */
function* statements(cx: Context, all: readonly Statement[], at: number, sequence: Sequence, last: Rule): Rule {
  if (at === all.length) return yield last;
  const statement = all[at];
  const rest = statements(cx, all, at + 1, sequence, last);
  switch (statement.kind) {
    case "let":
      return yield withDeclarations(cx, statement.declarations, rest);
    case "expression":
      return node([yield sequence.plain(statement.expression), yield rest]);
    case "generator": {
      const element = cx.fresh();
      const source = yield sequence.generator(statement.expression, element);
      return node([source, yield withPatterns(cx, [statement.pattern], [element], rest)]);
    }
  }
}

export function* doBlock(cx: Context, e: Do, type: Term): Rule {
  const { type: functor, needs } = monad(cx, e.span);
  const action = (result: Term): Term => applicationOf(functor, [result]);
  const reason = cx.classes ? reasons.MONADIC : reasons.STATEMENT;
  const generator = (source: Expression, result: Term): Rule => demanding(cx, source, action(result), reason);
  const sequence: Sequence = { generator, plain: (statement) => generator(statement, cx.fresh()) };
  const result = cx.fresh();
  return shaped(e, type, action(result), [
    ...needs,
    yield statements(cx, e.statements, 0, sequence, generator(e.result, result)),
  ]);
}

export function* comprehension(cx: Context, e: Comprehension, type: Term): Rule {
  const sequence: Sequence = {
    generator: (source, element) => demanding(cx, source, listOf(element), reasons.GENERATOR),
    plain: (guard) => demanding(cx, guard, BOOL, reasons.GUARD),
  };
  const element = cx.fresh();
  return shaped(e, type, listOf(element), [
    yield statements(cx, e.statements, 0, sequence, expression(cx, e.result, element)),
  ]);
}

export function* enumeration(cx: Context, e: Enumeration, type: Term): Rule {
  const bounds = [e.from, e.next, e.to].filter((bound) => bound !== null);
  const { type: element, needs } = enumerated(cx, e.span);
  const trees = yield* each(bounds, (bound) => demanding(cx, bound, element, reasons.BOUND));
  return shaped(e, type, listOf(element), [...needs, ...trees]);
}
