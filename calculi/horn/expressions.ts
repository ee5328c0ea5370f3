// Expressions as terms. docs/typing-rules.md gives the form, which rule files rely on.
import { atom, byStart, cover, each, list, type Span, type Struct, struct, type Term } from "../../engine/index.ts";
import type * as Syntax from "../syntax/tree.ts";
import { checkLabels } from "../types/convert.ts";
import { recordOf } from "../types/terms.ts";
import { block, clause, statements } from "./blocks.ts";
import { collection, literal, under } from "./patterns.ts";
import type { Translating, Translation } from "./translation.ts";

const NONE = atom("none");
/** No program can use this name, so it captures nothing. */
const OPERAND = "the operand";

export function* expression(tr: Translation, e: Syntax.Expression): Translating {
  const part = (inner: Syntax.Expression): Translating => expression(tr, inner);
  function* clauses(all: readonly Syntax.Clause[]): Translating {
    return list(yield* each(all, (one) => clause(tr, one)));
  }

  switch (e.kind) {
    case "variable":
      return tr.occurrence(e);
    case "constructor":
      return e.braces ? tr.cx.refuse({ kind: "braces", span: e.span }) : tr.occurrence(e);
    case "literal":
      return literal(tr, e);
    case "application":
      return applied(tr, e, yield part(e.callee), yield* each(e.args, part));
    case "infix":
      return applied(tr, e, tr.occurrence(e.operator), [yield part(e.left), yield part(e.right)]);
    case "section": {
      const [operator, operand] = [tr.occurrence(e.operator), yield part(e.operand)];
      if (e.side === "left") return applied(tr, e, operator, [operand]);
      const missing = struct("var", atom(OPERAND));
      return tr.node(e, "lam", missing, applied(tr, e, operator, [missing, operand]));
    }
    case "negation":
      return tr.node(e, "neg", atom(e.operator.name), yield part(e.operand));
    case "lambda":
      return abstracted(tr, e, ...(yield* under(tr, e.parameters, part(e.body))));
    case "let":
      return yield* block(tr, e, e.declarations, e.recursive, part(e.body));
    case "if": {
      const [condition, consequent] = [yield part(e.condition), yield part(e.consequent)];
      const unit = { kind: "tuple", span: e.span } as const;
      return tr.node(
        e,
        "if",
        condition,
        consequent,
        e.alternative ? yield part(e.alternative) : collection(tr, unit, []),
      );
    }
    case "case":
      return tr.node(e, "case", yield part(e.scrutinee), yield clauses(e.clauses));
    case "cases":
      return tr.node(e, "function", yield clauses(e.clauses));
    case "tuple":
    case "list":
    case "array":
      return collection(tr, e, yield* each(e.elements, part));
    case "annotation":
      return tr.annotated(e, yield part(e.expression), e.type);
    case "do":
    case "comprehension":
      return tr.node(e, e.kind, ...(yield* statements(tr, e.statements, part(e.result))));
    case "enumeration":
      return tr.node(e, "enum", yield part(e.from), e.next ? yield part(e.next) : NONE, e.to ? yield part(e.to) : NONE);
    case "record": {
      checkLabels(e.fields, tr.cx.complain);
      const values = yield* each(e.fields, ({ value }) => part(value));
      // It has the form of a record type, so its fields are in that order.
      const { args } = recordOf(e.fields.map(({ label }, i) => [tr.label(label).name, values[i]])) as Struct;
      return tr.node(e, "record", ...args);
    }
    case "selection":
      return tr.node(e, "select", yield part(e.record), tr.label(e.label));
    case "modification":
      return tr.node(e, "modify", yield part(e.record), tr.label(e.label), yield part(e.value));
    case "try":
      return tr.node(e, "try", yield part(e.body), yield clauses(e.clauses));
    case "sequence":
      return tr.node(e, "seq", yield part(e.first), yield part(e.second));
    case "index": {
      const operands = yield* each([e.target, e.index, ...(e.value ? [e.value] : [])], part);
      return tr.node(e, e.value ? "set" : "get", atom(e.container), ...operands);
    }
    case "for": {
      const [from, to] = [yield part(e.from), yield part(e.to)];
      const [[counter], body] = yield* under(tr, [e.counter], part(e.body));
      return tr.node(e, "for", counter, from, atom(e.direction), to, body);
    }
    case "while":
      return tr.node(e, "while", yield part(e.condition), yield part(e.body));
    case "assert":
      return tr.node(e, "assert", yield part(e.condition));
  }
}

/** One `app` for each argument. Each spans the function and the arguments so far. */
function applied(tr: Translation, whole: { span: Span }, callee: Term, args: readonly Term[]): Term {
  return args.reduce((head: Term, argument, i) => {
    const [a, b] = [tr.spans.get(head) ?? whole.span, tr.spans.get(argument) ?? whole.span];
    const inOrder = byStart(a, b) <= 0;
    const span = i === args.length - 1 ? whole.span : inOrder ? cover(a, b) : cover(b, a);
    return tr.node({ span }, "app", head, argument);
  }, callee);
}

/** One `lam` for each parameter. */
export function abstracted(tr: Translation, whole: { span: Span }, parameters: readonly Term[], body: Term): Term {
  return parameters.reduceRight((inner: Term, parameter) => tr.node(whole, "lam", parameter, inner), body);
}
