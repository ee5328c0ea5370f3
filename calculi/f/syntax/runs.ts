// From a flat run of prefixes, operators and cases to a term.
import { type Chain, cover, type Span, unchain } from "../../../engine/base.ts";
import { Operators } from "../../syntax/haskell/resolve/operators.ts";
import type { Scope } from "../../syntax/haskell/resolve/scope.ts";
import { bare, type Operand } from "../../syntax/reading/operand.ts";
import type { Variable } from "../../syntax/tree.ts";
import type { Arm, Pattern, Term } from "./tree.ts";
import type { Prefix } from "./types.ts";

export type Item =
  | { readonly kind: "prefix"; readonly close: Prefix<Term> }
  | { readonly kind: "infix"; readonly left: Operand<Term>; readonly operator: Variable }
  /** The first case of a function. */
  | { readonly kind: "cases"; readonly start: Span; readonly pattern: Pattern }
  /** A further case of the nearest function. `left` ends the case before it. */
  | { readonly kind: "case"; readonly left: Operand<Term>; readonly pattern: Pattern };

/** May throw a `Flaw`. A run with operators can be nothing but a term, so no rival parse is lost. */
export function resolve(items: Chain<Item>, last: Operand<Term>, fixities: Scope): Operand<Term> {
  const functions: { outside: Operators<Term>; start: Span; arms: Arm[]; pattern: Pattern }[] = [];
  let operators = new Operators<Term>();
  for (const item of unchain(items)) {
    if (item.kind === "prefix") operators.prefix(item.close);
    else if (item.kind === "infix") {
      const { left, operator } = item;
      operators.infix(left, operator, fixities.fixity(operator.name), (left, right) => {
        const callee = apply(operator, left.node, cover(left.extent, operator.span));
        return apply(callee, right.node, cover(left.extent, right.extent));
      });
    } else if (item.kind === "cases") {
      functions.push({ outside: operators, start: item.start, arms: [], pattern: item.pattern });
      operators = new Operators();
    } else {
      const nearest = functions[functions.length - 1];
      nearest.arms.push({ pattern: nearest.pattern, body: operators.finish(item.left).node });
      nearest.pattern = item.pattern;
    }
  }
  return functions.reduceRight(({ node, extent }, { outside, start, arms, pattern }) => {
    const span = cover(start, extent);
    return outside.finish(bare<Term>({ kind: "function", arms: [...arms, { pattern, body: node }], span }));
  }, operators.finish(last));
}

export function apply(callee: Term, argument: Term, span: Span): Term {
  return { kind: "application", callee, argument, span };
}
