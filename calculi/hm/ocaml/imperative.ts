// Sequences, loops, arrays and exceptions. A statement may have any type: OCaml only warns if it is not `unit`.
import { atom, struct, type Term } from "../../../engine/index.ts";
import type { Tree } from "../../../solvers/index.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { EXN } from "../../types/declared.ts";
import { BOOL, CHAR, INT, OCAML_STRING, UNIT } from "../../types/terms.ts";
import { alternatives, clauses } from "../clauses.ts";
import type { Context, Rule } from "../context.ts";
import { demanding, expression, shaped } from "../expressions.ts";
import { withPatterns } from "../patterns.ts";
import * as reasons from "../reasons.ts";

type Imperative = Syntax.Sequence | Syntax.Try | Syntax.Index | Syntax.For | Syntax.While | Syntax.Assert;

export function* imperative(cx: Context, e: Imperative, type: Term): Rule {
  const statement = (part: Syntax.Expression): Rule => expression(cx, part, cx.fresh());
  switch (e.kind) {
    case "sequence": {
      const result = cx.fresh();
      return shaped(e, type, result, [yield statement(e.first), yield expression(cx, e.second, result)]);
    }
    case "try": {
      const result = cx.fresh();
      const body = yield demanding(cx, e.body, result, reasons.EXPRESSION);
      return shaped(e, type, result, [body, yield clauses(cx, e.clauses, [EXN], alternatives(result, e.body.span))]);
    }
    case "index":
      return yield* index(cx, e, type);
    case "for":
      return shaped(e, type, UNIT, [
        yield demanding(cx, e.from, INT, reasons.BOUND),
        yield demanding(cx, e.to, INT, reasons.BOUND),
        yield withPatterns(cx, [e.counter], [INT], statement(e.body)),
      ]);
    case "while":
      return shaped(e, type, UNIT, [yield demanding(cx, e.condition, BOOL, reasons.TEST), yield statement(e.body)]);
    case "assert": {
      const { condition } = e;
      const neverReturns = condition.kind === "constructor" && condition.name === "false";
      return shaped(e, type, neverReturns ? cx.fresh() : UNIT, [yield demanding(cx, condition, BOOL, reasons.TEST)]);
    }
  }
}

/** Strings are immutable, so `s.[i] <- c` needs bytes. */
function* index(cx: Context, e: Syntax.Index, type: Term): Rule {
  const element = e.container === "array" ? cx.fresh() : CHAR;
  const container = e.container === "array" ? struct("array", element) : e.value ? atom("bytes") : OCAML_STRING;
  const parts: Tree[] = [
    yield demanding(cx, e.target, container, reasons.INDEXED),
    yield demanding(cx, e.index, INT, reasons.INDEX),
  ];
  if (e.value) parts.push(yield demanding(cx, e.value, element, reasons.ASSIGNED, e.target.span));
  return shaped(e, type, e.value ? UNIT : element, parts);
}
