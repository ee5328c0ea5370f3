import { type Chain, cover, type GrammarSymbol, unchain } from "../../../../engine/base.ts";
import { Flaw } from "../../reading/flaw.ts";
import { bare, between, construct, extentOf, nodes, type Operand } from "../../reading/operand.ts";
import { extend, first, type Rules } from "../../reading/rules.ts";
import { LITERALS, type Token, toConstructor, toLiteral, toVariable } from "../../reading/token.ts";
import type { Constructor, Pattern, Variable } from "../../tree.ts";
import { Precedence } from "../precedence.ts";
import { type TypeSymbols, toType } from "./types.ts";

type Item =
  | { readonly kind: "atom"; readonly atom: Operand<Pattern> }
  | { readonly kind: "constructor"; readonly head: Operand<Constructor> }
  | { readonly kind: "infix"; readonly token: Token }
  | { readonly kind: "as"; readonly alias: Operand<Variable> };

/** Flat, like a run of expressions. An applied constructor is a prefix operator, and `as x` a postfix one. */
export type PatternRun = Chain<Item>;

export interface PatternSymbols {
  readonly operator: GrammarSymbol<Variable>;
  /** `x` or `( + )` */
  readonly variable: GrammarSymbol<Operand<Variable>>;
  readonly variant: GrammarSymbol<Operand<Constructor>>;
  readonly simple: GrammarSymbol<Operand<Pattern>>;
  readonly pattern: GrammarSymbol<PatternRun>;
}

export function toPattern(run: PatternRun): Operand<Pattern> {
  if (run.before === null && run.last.kind === "atom") return run.last.atom;
  const stack = new Precedence<Pattern>((elements, span) => ({ kind: "tuple", elements, span }));
  const operands: Operand<Pattern>[] = [];
  const take = (): Operand<Pattern> => operands.splice(0)[0];
  for (const item of unchain(run)) {
    if (item.kind === "atom") operands.push(item.atom);
    else if (item.kind === "constructor") {
      const { node, extent } = item.head;
      stack.prefix("unary", (argument) => construct(node, [argument], cover(extent, argument.extent)));
    } else if (item.kind === "as") {
      const whole = stack.finish(take());
      const span = extentOf([whole, item.alias]);
      operands.push(bare({ kind: "as", variable: item.alias.node, pattern: whole.node, span }));
    } else if (item.token.type === ",") stack.comma(take());
    else if (item.token.type === "|") {
      stack.infix(take(), "|", (l, r) => ({ kind: "or", left: l.node, right: r.node, span: extentOf([l, r]) }));
    } else stack.infix(take(), "::", (l, r) => construct(toConstructor(item.token), [l, r], extentOf([l, r])));
  }
  return stack.finish(take());
}

function signedNumber(sign: Token, number: Token): Operand<Pattern> {
  if (sign.text.length > 1)
    throw new Flaw(`expected \`${sign.text[0]}\` in a pattern, found \`${sign.text}\``, sign.span);
  const value = sign.text === "-" ? `-${number.text}` : number.text;
  return bare({ ...toLiteral(number), value, span: between(sign, number) });
}

export function patternRules(g: Rules, { type }: TypeSymbols): PatternSymbols {
  const t = g.token;
  const operator = g.oneOf(["operator", "sign", "prefix", "=", "*", ":="], toVariable);
  const variable = g
    .oneOf(["lident"], (name) => bare(toVariable(name)))
    .is([t("("), operator, t(")")], (l, node, r) => ({ node, extent: between(l, r) }));
  const variant = g
    .oneOf(["uident", "quident", "true", "false"], (name) => bare(toConstructor(name)))
    .is([t("("), t("::"), t(")")], (l, cons, r) => ({ node: toConstructor(cons), extent: between(l, r) }));

  const simple = g.nonterminal<Operand<Pattern>>("simple pattern");
  const pattern = g.nonterminal<PatternRun>("pattern");
  const open = g.nonterminal<PatternRun>("open pattern");
  open
    .is([variant], (head) => first({ kind: "constructor", head }))
    .is([open, variant], (before, head) => extend(before, { kind: "constructor", head }))
    .is([pattern, g.oneOf<Item>(["::", ",", "|"], (token) => ({ kind: "infix", token }))], extend);
  pattern
    .is([simple], (atom) => first({ kind: "atom", atom }))
    .is([open, simple], (before, atom) => extend(before, { kind: "atom", atom }))
    .is([pattern, t("as"), variable], (before, _, alias) => extend(before, { kind: "as", alias }));

  const some = g.some(pattern, t(";"));
  const elements = g
    .nonterminal<Chain<PatternRun> | null>("elements")
    .or(g.optional(some))
    .is([some, t(";")], (chain) => chain);
  for (const [kind, opener, closer] of [
    ["list", "[", "]"],
    ["array", "[|", "|]"],
  ] as const) {
    simple.is([t(opener), elements, t(closer)], (l, runs, r) => {
      return bare({ kind, elements: nodes(unchain(runs).map(toPattern)), span: between(l, r) });
    });
  }
  simple
    .or(
      variable,
      g.oneOf(LITERALS, (literal) => bare(toLiteral(literal))),
    )
    .is([variant], ({ node, extent }) => ({ node: construct(node, [], node.span), extent }))
    .is([t("_")], ({ span }) => bare({ kind: "wildcard", span }))
    .is([t("sign"), t("integer")], signedNumber)
    .is([t("sign"), t("float")], signedNumber)
    .is([t("char"), t(".."), t("char")], (l, _, r) => {
      return bare({ kind: "range", from: toLiteral(l), to: toLiteral(r), span: between(l, r) });
    })
    .is([t("("), t(")")], (l, r) => bare({ kind: "tuple", elements: [], span: between(l, r) }))
    .is([t("("), pattern, t(")")], (l, run, r) => ({ node: toPattern(run).node, extent: between(l, r) }))
    .is([t("("), pattern, t(":"), type, t(")")], (l, run, _, given, r) => {
      return bare({ kind: "annotation", pattern: toPattern(run).node, type: toType(given).node, span: between(l, r) });
    });

  return { operator, variable, variant, simple, pattern };
}
