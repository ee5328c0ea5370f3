import { type Chain, cover, type GrammarSymbol, type Span, unchain } from "../../../../engine/base.ts";
import { bare, between, extentOf, nodes, type Operand } from "../../reading/operand.ts";
import { first, type Rules } from "../../reading/rules.ts";
import { type Token, toConstructor } from "../../reading/token.ts";
import { arrows } from "../../reading/types.ts";
import type { Constructor, QualifiedType, Type, Variable } from "../../tree.ts";

/** Arrows between products. */
export type TypeRun = Chain<Chain<Operand<Type>>>;

export interface TypeSymbols {
  /** A type with no `*` or `->` outside parentheses. */
  readonly factor: GrammarSymbol<Operand<Type>>;
  readonly product: GrammarSymbol<Chain<Operand<Type>>>;
  readonly type: GrammarSymbol<TypeRun>;
}

export function toType(run: TypeRun): Operand<Type> {
  return arrows(run, (chain) => {
    if (chain.before === null) return chain.last;
    const factors = unchain(chain);
    return bare<Type>({ kind: "tuple", elements: nodes(factors), span: extentOf(factors) });
  });
}

export function toQualified({ node, extent }: Operand<Type>): QualifiedType {
  return { kind: "qualified", context: [], type: node, span: extent };
}

export function toTypeVariable({ text, span }: Token): Variable {
  return { kind: "variable", name: text.slice(1), span };
}

function applied(start: Span, args: Type[], callee: Constructor): Operand<Type> {
  return bare<Type>({ kind: "application", callee, args, span: cover(start, callee.span) });
}

export function typeRules(g: Rules): TypeSymbols {
  const t = g.token;
  const factor = g.nonterminal<Operand<Type>>("factor");
  const product = g.some(factor, t("*"));
  const unnamed = g.some(product, t("->"));
  const type = g.nonterminal<TypeRun>("type").or(unnamed);
  type.is([type, t("as"), t("typevar")], (run, _, name) => {
    const { node, extent } = toType(run);
    const variable = toTypeVariable(name);
    return first(first(bare<Type>({ kind: "as", variable, body: node, span: cover(extent, variable.span) })));
  });
  const name = g.oneOf(["lident", "qlident"], toConstructor);
  factor
    .is([t("typevar")], (variable) => bare(toTypeVariable(variable)))
    .is([t("_")], ({ span }) => bare({ kind: "wildcard", span }))
    .is([name], bare)
    .is([t("("), type, t(")")], (l, run, r) => ({ node: toType(run).node, extent: between(l, r) }))
    .is([factor, name], ({ node, extent }, callee) => applied(extent, [node], callee))
    .is([t("("), type, t(","), g.some(type, t(",")), t(")"), name], (l, run, _comma, runs, _r, callee) => {
      return applied(l.span, nodes([run, ...unchain(runs)].map(toType)), callee);
    });
  return { factor, product, type };
}
