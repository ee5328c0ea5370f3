import { type Chain, cover, type GrammarSymbol, type Nonterminal, unchain } from "../../../../engine/base.ts";
import { between, nodes, type Operand } from "../../reading/operand.ts";
import { first, type Rules } from "../../reading/rules.ts";
import { toName } from "../../reading/token.ts";
import type { ConstructorDeclaration, FunctionalDependency, Name, Type } from "../../tree.ts";
import type { Later, TopLevel } from "../phrases.ts";
import type { ExpressionSymbols } from "./expressions.ts";
import { type TypeSymbols, toApplication, toType } from "./types.ts";

/** An operator in parentheses, or one of these tokens. */
export function nameOf(g: Rules, ...types: string[]): GrammarSymbol<Operand<Name>> {
  return g
    .oneOf<Operand<Name>>(types, (token) => ({ node: toName(token), extent: token.span }))
    .is([g.token("("), g.token("operator"), g.token(")")], (l, name, r) => ({
      node: toName(name),
      extent: between(l, r),
    }));
}

function variantRules(g: Rules, atype: TypeSymbols["atype"]): GrammarSymbol<Later<ConstructorDeclaration>> {
  const t = g.token;
  const strict = g
    .nonterminal<Operand<Type>>("strict")
    .is([t("!"), atype], (bang, { node, extent }) => ({ node, extent: cover(bang.span, extent) }));
  const field = g.nonterminal<Operand<Type>>("field").or(atype, strict);
  const side = g.nonterminal<Chain<Operand<Type>>>("side").or(g.some(atype)).is([strict], first);
  const operator = g.oneOf(["operator"], toName).is([t("`"), t("conid"), t("`")], (_, name) => toName(name));
  return g
    .nonterminal<Later<ConstructorDeclaration>>("variant")
    .is([nameOf(g, "conid"), g.optional(g.some(field))], ({ node, extent }, fields) => () => {
      return {
        kind: "variant",
        name: node,
        fields: nodes(unchain(fields)),
        span: cover(extent, fields?.last.extent ?? extent),
      };
    })
    .is([nameOf(g, "conid"), t("{}")], ({ node, extent }, braces) => () => {
      return { kind: "variant", name: node, fields: [], span: cover(extent, braces.span) };
    })
    .is([side, operator, side], (left, name, right) => () => {
      const sides = [toApplication(left), toApplication(right)];
      return { kind: "variant", name, fields: nodes(sides), span: cover(sides[0].extent, sides[1].extent) };
    });
}

/** A top-level declaration and its `stop`, which has the span of the last token. */
export function declarationRules(
  g: Rules,
  { atype, type, predicate, context, qualified }: TypeSymbols,
  { local, locals }: ExpressionSymbols,
): Nonterminal<TopLevel> {
  const t = g.token;
  const stop = t("stop");
  const given = g.optional(context);
  const typeName = g.oneOf(["conid"], toName);
  const variables = g.some(g.oneOf(["varid"], toName));
  const parameters = g.optional(variables);
  const body = g.after("where", locals);
  const variants = g.after("=", g.some(variantRules(g, atype), t("|")));

  const className = g.oneOf(["conid", "qconid"], toName);
  const classNames = g
    .nonterminal<Name[]>("classes")
    .is([className], (only) => [only])
    .is([t("("), g.optional(g.some(className, t(","))), t(")")], (_, names) => unchain(names));

  const dependency = g
    .nonterminal<Later<FunctionalDependency>>("dependency")
    .is([parameters, t("->"), variables], (chain, arrow, to) => () => {
      const from = unchain(chain);
      return { kind: "dependency", from, to: unchain(to), span: between(from[0] ?? arrow, to.last) };
    });

  return g
    .nonterminal<TopLevel>("declaration")
    .is([local, stop], (declaration) => declaration)
    .is(
      [t("primitive"), g.some(nameOf(g, "varid", "conid"), t(",")), t("::"), qualified, stop],
      (l, names, _, type, r) => {
        return { kind: "primitive", names: nodes(unchain(names)), type: type(), span: between(l, r) };
      },
    )
    .is([t("type"), typeName, parameters, t("="), type, stop], (l, name, parameters, _, run, r) => {
      return { kind: "synonym", name, parameters: unchain(parameters), type: toType(run).node, span: between(l, r) };
    })
    .is(
      [
        g.oneOf(["data", "newtype"], (keyword) => keyword),
        given,
        typeName,
        parameters,
        variants,
        g.after("deriving", classNames),
        stop,
      ],
      (l, context, name, parameters, variants, deriving, r) => ({
        kind: "data",
        newtype: l.type === "newtype",
        context: context?.items ?? [],
        name,
        parameters: unchain(parameters),
        constructors: unchain(variants).map((later) => later()),
        deriving: deriving ?? [],
        span: between(l, r),
      }),
    )
    .is(
      [t("class"), given, typeName, variables, g.after("|", g.some(dependency, t(","))), body, stop],
      (l, context, name, parameters, dependencies, body, r) => ({
        kind: "class",
        context: context?.items ?? [],
        name,
        parameters: unchain(parameters),
        dependencies: unchain(dependencies).map((later) => later()),
        body: body?.items ?? [],
        span: between(l, r),
      }),
    )
    .is([t("instance"), given, predicate, body, stop], (l, context, head, body, r) => {
      return {
        kind: "instance",
        context: context?.items ?? [],
        head: head(),
        body: body?.items ?? [],
        span: between(l, r),
      };
    })
    .is([t("default"), t("("), g.optional(g.some(type, t(","))), t(")"), stop], (l, _, runs, r) => {
      return { kind: "default", types: nodes(unchain(runs).map(toType)), span: between(l, r) };
    });
}
