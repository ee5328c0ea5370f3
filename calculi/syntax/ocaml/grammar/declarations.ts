import { cover, type GrammarSymbol, type Nonterminal, type Span, unchain } from "../../../../engine/base.ts";
import { between, nodes } from "../../reading/operand.ts";
import type { Rules } from "../../reading/rules.ts";
import { type Token, toName } from "../../reading/token.ts";
import type { ConstructorDeclaration, Name, OCamlDeclaration, TypeDeclaration } from "../../tree.ts";
import type { ExpressionSymbols } from "./expressions.ts";
import type { PatternSymbols } from "./patterns.ts";
import { type TypeRun, type TypeSymbols, toQualified, toType, toTypeVariable } from "./types.ts";

type Head = Pick<TypeDeclaration, "name" | "parameters" | "span">;

function named({ name, span }: Name): Name {
  return { name, span };
}

function variants(head: Head, constructors: ConstructorDeclaration[]): TypeDeclaration {
  const span = between(head, constructors.at(-1) ?? head);
  return { kind: "data", newtype: false, context: [], ...head, constructors, deriving: [], span };
}

function headRules(g: Rules): GrammarSymbol<Head> {
  const t = g.token;
  const name = g.oneOf(["lident", "qlident"], toName);
  // A declared variance is dropped.
  const parameter = g
    .nonterminal<Name>("parameter")
    .is([g.optional(t("sign")), t("typevar")], (_, variable) => named(toTypeVariable(variable)));
  const head = (start: Span, parameters: Name[], name: Name): Head => ({
    name,
    parameters,
    span: cover(start, name.span),
  });
  return g
    .nonterminal<Head>("head")
    .is([name], (name) => head(name.span, [], name))
    .is([parameter, name], (only, name) => head(only.span, [only], name))
    .is([t("("), g.some(parameter, t(",")), t(")"), name], (l, chain, _, name) => head(l.span, unchain(chain), name));
}

/** A definition and its `stop`, which has the span of the last token. */
export function definitionRules(
  g: Rules,
  { product, type }: TypeSymbols,
  { variable, variant }: PatternSymbols,
  { values }: ExpressionSymbols,
): Nonterminal<OCamlDeclaration> {
  const t = g.token;
  const stop = t("stop");
  const alternative = g
    .nonterminal<() => ConstructorDeclaration>("variant")
    .is([variant, g.after("of", product)], ({ node, extent }, fields) => () => {
      return {
        kind: "variant",
        name: named(node),
        fields: nodes(unchain(fields)),
        span: cover(extent, fields?.last.extent ?? extent),
      };
    });

  const head = headRules(g);
  const typeDeclaration = g
    .nonterminal<() => TypeDeclaration>("type declaration")
    .is([head], (head) => () => variants(head, []))
    .is([head, t("="), g.optional(t("|")), g.some(alternative, t("|"))], (head, _is, _bar, chain) => {
      return () =>
        variants(
          head,
          unchain(chain).map((later) => later()),
        );
    })
    .is([head, t("="), type], (head, _, run) => () => {
      const { node, extent } = toType(run);
      return { kind: "synonym", ...head, type: node, span: cover(head.span, extent) };
    });

  // A prelude declares `List.map` by its full name.
  const valueName = g.oneOf(["qlident"], toName).is([variable], ({ node }) => named(node));
  const primitive = (l: Token, name: Name, run: TypeRun, r: Token): OCamlDeclaration => {
    return { kind: "primitive", names: [name], type: toQualified(toType(run)), span: between(l, r) };
  };

  return g
    .nonterminal<OCamlDeclaration>("definition")
    .is([values, stop], (later) => later())
    .is([t("type"), g.some(typeDeclaration, t("and")), stop], (l, chain, r) => {
      return { kind: "types", declarations: unchain(chain).map((later) => later()), span: between(l, r) };
    })
    .is([t("exception"), alternative, stop], (l, later, r) => ({
      kind: "exception",
      variant: later(),
      span: between(l, r),
    }))
    .is([t("val"), valueName, t(":"), type, stop], (l, name, _, run, r) => primitive(l, name, run, r))
    .is(
      [t("external"), valueName, t(":"), type, t("="), g.some(t("string")), stop],
      (l, name, _colon, run, _is, _code, r) => {
        return primitive(l, name, run, r);
      },
    );
}
