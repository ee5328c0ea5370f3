import { type Chain, cover, type GrammarSymbol, unchain } from "../../../../engine/base.ts";
import { bare, extentOf, type Operand } from "../../reading/operand.ts";
import type { Rules } from "../../reading/rules.ts";
import type { Binding, Expression, Pattern, Type, ValueGroup } from "../../tree.ts";
import { clause, type Resolved, type Run, resolve } from "../runs.ts";
import { type PatternSymbols, toPattern } from "./patterns.ts";
import { type TypeRun, type TypeSymbols, toQualified, toType } from "./types.ts";

/** A result type written before the body, as in `f x : t = e`. */
export function constrained(type: Operand<Type> | null, body: Resolved): Resolved {
  if (type === null) return body;
  return bare<Expression>({
    kind: "annotation",
    expression: body.node,
    type: toQualified(type),
    span: extentOf([type, body]),
  });
}

function bind(
  left: Operand<Pattern>,
  parameters: Chain<Operand<Pattern>> | null,
  type: TypeRun | null,
  run: Run,
): Binding {
  // Each lambda starts at its pattern, inside any parenthesis: that is where the blame corpora put it.
  const body = unchain(parameters).reduceRight(
    ({ node, extent }, parameter) =>
      bare<Expression>({
        kind: "lambda",
        parameters: [parameter.node],
        body: node,
        span: cover(parameter.node.span, extent),
      }),
    constrained(type && toType(type), resolve(run)),
  );
  const only = clause([], left.extent, null, body);
  const { node } = left;
  if (node.kind !== "variable") return { kind: "pattern", pattern: node, rhs: only.rhs, span: only.span };
  return { kind: "function", name: { name: node.name, span: node.span }, clauses: [only], span: only.span };
}

/** `let … and …`. nearley ends it after each token that could, so the work is put off until it is known to be over. */
export function bindingRules(
  g: Rules,
  { type }: TypeSymbols,
  { variable, simple, pattern }: PatternSymbols,
  expression: GrammarSymbol<Run>,
): GrammarSymbol<() => ValueGroup> {
  const t = g.token;
  const result = g.after(":", type);
  const binding = g
    .nonterminal<() => Binding>("binding")
    .is([pattern, result, t("="), expression], (left, type, _, run) => () => bind(toPattern(left), null, type, run))
    .is([variable, g.some(simple), result, t("="), expression], (name, parameters, type, _, run) => {
      return () => bind(name, parameters, type, run);
    });
  return g
    .nonterminal<() => ValueGroup>("values")
    .is([t("let"), g.optional(t("rec")), g.some(binding, t("and"))], (keyword, rec, chain) => () => {
      const bindings = unchain(chain).map((later) => later());
      const span = cover(keyword.span, bindings[bindings.length - 1].span);
      return { kind: "values", recursive: rec !== null, bindings, span };
    });
}
