import { type GrammarSymbol, type Nonterminal, unchain } from "../../../../engine/base.ts";
import { between, nodes } from "../../reading/operand.ts";
import type { Rules } from "../../reading/rules.ts";
import { toName } from "../../reading/token.ts";
import type { Entity, Import, Module } from "../../tree.ts";
import { nameOf } from "./declarations.ts";

export type Header = Pick<Module, "name" | "exports">;

export interface ModuleSymbols {
  /** Its `stop` is the `where`. */
  readonly header: Nonterminal<Header>;
  readonly importing: Nonterminal<Import>;
}

/** In parentheses, with a last comma allowed. */
function listOf<T>(g: Rules, item: GrammarSymbol<T>): GrammarSymbol<T[]> {
  return g
    .nonterminal<T[]>("list")
    .is([g.token("("), g.optional(g.some(item, g.token(","))), g.optional(g.token(",")), g.token(")")], (_, items) =>
      unchain(items),
    );
}

export function moduleRules(g: Rules): ModuleSymbols {
  const t = g.token;
  const capitalised = g.oneOf(["conid", "qconid"], toName);
  const members = g
    .nonterminal<Entity["members"]>("members")
    .is([t("..")], () => "all")
    .is([g.optional(g.some(nameOf(g, "varid", "qvarid", "conid", "qconid"), t(",")))], (names) =>
      nodes(unchain(names)),
    );
  const entity = g
    .nonterminal<Entity>("entity")
    .is([nameOf(g, "varid", "qvarid")], ({ node }) => ({ kind: "value", ...node, members: [] }))
    .is([capitalised], (name) => ({ kind: "type", ...name, members: [] }))
    .is([capitalised, t("("), members, t(")")], (name, _, members) => ({ kind: "type", ...name, members }));
  const exported = g
    .nonterminal<Entity>("export")
    .or(entity)
    .is([t("module"), capitalised], (_, name) => ({ kind: "module", ...name, members: [] }));

  const header = g
    .nonterminal<Header>("header")
    .is([t("module"), capitalised, g.optional(listOf(g, exported)), t("stop")], (_, name, exports) => ({
      name,
      exports,
    }));

  const entities = listOf(g, entity);
  const selection = g
    .nonterminal<Pick<Import, "hiding" | "entities">>("selection")
    .is([g.optional(entities)], (entities) => ({ hiding: false, entities }))
    .is([t("hiding"), entities], (_, entities) => ({ hiding: true, entities }));
  const importing = g
    .nonterminal<Import>("import")
    .is(
      [t("import"), g.optional(t("qualified")), capitalised, g.after("as", capitalised), selection, t("stop")],
      (l, qualified, module, alias, selection, r) => {
        return { kind: "import", module, qualified: qualified !== null, alias, ...selection, span: between(l, r) };
      },
    );

  return { header, importing };
}
