import type { Term } from "../../engine/index.ts";
import { attach, def, equal, type Instance, node, spread, TRUTH } from "../../solvers/index.ts";
import { duplicateName } from "../diagnostics/scope.ts";
import { each } from "../recursion.ts";
import type { Name, Pattern } from "../syntax/tree.ts";
import { tupleOf } from "../types/terms.ts";
import { type Context, type Entry, monomorphic, type Rule } from "./context.ts";
import * as reasons from "./reasons.ts";

/** The variables of the patterns of one clause. */
type Bound = Map<string, { readonly name: Name; readonly type: Term }>;

/** Matches the patterns against `types`, and runs `body` with their variables in scope. */
export function* withPatterns(cx: Context, patterns: readonly Pattern[], types: readonly Term[], body: Rule): Rule {
  if (patterns.length === 0) return yield body;
  const bound: Bound = new Map();
  const matches = yield* each(patterns, (p, i) => pattern(cx, p, types[i], bound));
  const uses: Instance[] = [];
  const binders = Array.from(bound, ([name, { type }]) => monomorphic(name, type));
  const entries: Entry[] = binders.map((binder) => ({ binder, uses }));
  cx.bind(entries);
  const tree = yield body;
  cx.unbind(entries);
  return def(binders, spread(uses, node([...matches, tree])));
}

/** ⟦p : τ⟧ */
function* pattern(cx: Context, p: Pattern, type: Term, bound: Bound): Rule {
  switch (p.kind) {
    case "variable": {
      const first = bound.get(p.name);
      if (first) cx.report(duplicateName(p, first.name, "bound"));
      else bound.set(p.name, { name: p, type });
      return TRUTH;
    }
    case "wildcard":
      return TRUTH;
    case "tuple": {
      const types = p.elements.map(() => cx.fresh());
      const elements = yield* each(p.elements, (element, i) => pattern(cx, element, types[i], bound));
      return attach(equal(tupleOf(types), type, { span: p.span, reason: reasons.PATTERN }), node(elements));
    }
    default:
      return cx.refuse(p);
  }
}
