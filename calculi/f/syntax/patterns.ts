import { cover, type GrammarSymbol, unchain } from "../../../engine/base.ts";
import { between } from "../../syntax/reading/operand.ts";
import type { Rules } from "../../syntax/reading/rules.ts";
import { variableOf } from "./lexer.ts";
import type { Dialect, Pattern } from "./tree.ts";
import type { TypeSymbols } from "./types.ts";

export interface PatternSymbols {
  readonly parameter: GrammarSymbol<Pattern>;
  /** With no parentheses around it. */
  readonly annotated: GrammarSymbol<() => Pattern>;
  readonly path: GrammarSymbol<Pattern>;
  /** `::`, or the papers' `:`. */
  readonly colon: GrammarSymbol<unknown>;
}

export function patternRules(g: Rules, { type }: TypeSymbols, dialect: Dialect): PatternSymbols {
  const t = g.token;
  const colon = g.oneOf(["::", ":"], () => null);
  const parameter = g.nonterminal<Pattern>("parameter");
  const path = g.nonterminal<Pattern>("path").or(parameter);
  if (dialect === "FM") {
    path.is([path, parameter], (head, argument) => ({ kind: "path", head, argument, span: between(head, argument) }));
  }
  const annotated = g.nonterminal<() => Pattern>("annotated").is([parameter, colon, type], (pattern, _, open) => () => {
    const { node, extent } = open();
    return { kind: "annotation", pattern, type: node, span: cover(pattern.span, extent) };
  });
  const element = g
    .nonterminal<() => Pattern>("element")
    .or(annotated)
    .is([path], (pattern) => () => pattern);
  parameter
    .is([g.oneOf(["varid", "enclosed"], variableOf)], (variable) => variable)
    .is([t("_")], ({ span }) => ({ kind: "wildcard", span }))
    .is([t("("), g.optional(g.some(element, t(","))), t(")")], (l, chain, r) => {
      const elements = unchain(chain).map((open) => open());
      return elements.length === 1 ? elements[0] : { kind: "tuple", elements, span: between(l, r) };
    });
  return { parameter, annotated, path, colon };
}
