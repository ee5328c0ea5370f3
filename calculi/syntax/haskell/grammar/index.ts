import { once } from "../../../../engine/base.ts";
import { Rules, type Start } from "../../reading/rules.ts";
import type { Import, QualifiedType } from "../../tree.ts";
import type { Run, TopLevel } from "../phrases.ts";
import { declarationRules } from "./declarations.ts";
import { expressionRules } from "./expressions.ts";
import { type Header, moduleRules } from "./modules.ts";
import { typeRules } from "./types.ts";

interface Starts {
  readonly header: Start<Header>;
  readonly importing: Start<Import>;
  readonly declaration: Start<TopLevel>;
  readonly expression: Start<Run>;
  readonly type: Start<QualifiedType>;
}

/** The context-free syntax of Haskell 98 (Report, section 9.5). */
export const grammar = once((): Starts => {
  const g = new Rules();
  const types = typeRules(g);
  const expressions = expressionRules(g, types);
  const { header, importing } = moduleRules(g);
  return {
    header: g.start(header),
    importing: g.start(importing),
    declaration: g.start(declarationRules(g, types, expressions)),
    expression: g.whole(expressions.expression, (run) => run),
    type: g.whole(types.qualified, (later) => later()),
  };
});
