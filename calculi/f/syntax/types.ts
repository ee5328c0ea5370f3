// The grammar of types. What extends to the right is read as a flat run of prefixes, which keeps nearley linear.
import { type Chain, cover, type GrammarSymbol, type Span, unchain } from "../../../engine/base.ts";
import { bare, between, extentOf, nodes, type Operand } from "../../syntax/reading/operand.ts";
import { extend, type Rules } from "../../syntax/reading/rules.ts";
import { toName, toVariable } from "../../syntax/reading/token.ts";
import type { Name } from "../../syntax/tree.ts";
import type { Abbreviations, Dialect, Type } from "./tree.ts";

/** A phrase that may yet grow. It is built when the token that closes it has come. */
export type Open<T> = () => Operand<T>;

/** The start of a phrase, which is waiting for its end. */
export type Prefix<T> = (rest: Operand<T>) => T;

export interface TypeSymbols {
  readonly atom: GrammarSymbol<Operand<Type>>;
  readonly type: GrammarSymbol<Open<Type>>;
  readonly abbreviations: GrammarSymbol<() => Abbreviations>;
  readonly variables: GrammarSymbol<Chain<Name>>;
  /** `[Δ] P` */
  readonly matching: GrammarSymbol<{ start: Span; variables: Name[]; pattern: Open<Type> }>;
}

function form(name: string, args: readonly Type[], span: Span): Type {
  return { kind: "constructor", name, args, span };
}

export function typeRules(g: Rules, dialect: Dialect): TypeSymbols {
  const t = g.token;
  const type = g.nonterminal<Open<Type>>("type");
  const variable = g.oneOf(["varid"], toName);
  const variables = g.some(variable);

  const atom = g
    .nonterminal<Operand<Type>>("atom")
    .is([t("varid")], (name) => bare(toVariable(name)))
    .is([t("conid")], ({ text, span }) => bare(form(text, [], span)))
    .is([t("["), type, t("]")], (l, element, r) => bare(form("[]", [element().node], between(l, r))))
    .is([t("("), g.optional(g.some(type, t(","))), t(")")], (l, chain, r) => {
      const elements = unchain(chain).map((element) => element().node);
      const extent = between(l, r);
      return { node: elements.length === 1 ? elements[0] : form("()", elements, extent), extent };
    });

  const applied = g
    .nonterminal<Open<Type>>("applied")
    .is([atom], (only) => () => only)
    .is([t("conid"), g.some(atom)], ({ text, span }, chain) => () => {
      const args = unchain(chain);
      return bare(form(text, nodes(args), cover(span, extentOf(args))));
    });

  const member = g
    .nonterminal<{ name: Name; type: Open<Type> }>("member")
    .is([g.oneOf(["conid", "varid"], toName), t("="), type], (name, _, type) => ({ name, type }));
  const group = (recursive: boolean, members: Chain<{ name: Name; type: Open<Type> }>) => (): Abbreviations => ({
    recursive,
    members: unchain(members).map(({ name, type }) => ({ name, type: type().node })),
  });
  const abbreviations = g
    .nonterminal<() => Abbreviations>("abbreviations")
    .is([member], (only) => group(false, extend(null, only)))
    .is([t("rec"), g.some(member, t(";"))], (_, members) => group(true, members));

  const matching = g
    .nonterminal<{ start: Span; variables: Name[]; pattern: Open<Type> }>("matching")
    .is([t("["), g.optional(g.some(variable, t(","))), t("]"), applied], ({ span }, chain, _, pattern) => {
      return { start: span, variables: unchain(chain), pattern };
    });

  const forall = g.oneOf(["forall", "all"], ({ span }) => span);
  const prefix = g
    .nonterminal<Prefix<Type>>("prefix")
    .is([applied, t("->")], (parameter) => {
      const { node, extent } = parameter();
      return (result) => form("->", [node, result.node], cover(extent, result.extent));
    })
    .is([forall, variables, t(".")], (start, chain) => ({ node, extent }) => {
      return { kind: "forall", variables: unchain(chain), body: node, span: cover(start, extent) };
    })
    .is([t("mu"), variable, t(".")], ({ span }, variable) => ({ node, extent }) => {
      return { kind: "mu", variable, body: node, span: cover(span, extent) };
    })
    .is([t("type"), abbreviations, t("in")], ({ span }, open) => {
      const group = open();
      return ({ node, extent }) => ({ kind: "abbreviation", group, body: node, span: cover(span, extent) });
    });
  if (dialect === "FM") {
    prefix.is([forall, matching, t(".")], (start, { variables, pattern }) => ({ node, extent }) => {
      return { kind: "typecase", variables, pattern: pattern().node, body: node, span: cover(start, extent) };
    });
  }

  type.or(applied).is([g.some(prefix), applied], (prefixes, last) => () => {
    return unchain(prefixes).reduceRight((rest, close) => bare(close(rest)), last());
  });
  return { atom, type, abbreviations, variables, matching };
}
