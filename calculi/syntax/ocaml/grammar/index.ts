import { once } from "../../../../engine/base.ts";
import { Rules, type Start } from "../../reading/rules.ts";
import type { Expression, OCamlDeclaration, QualifiedType } from "../../tree.ts";
import { resolve } from "../runs.ts";
import { definitionRules } from "./declarations.ts";
import { expressionRules } from "./expressions.ts";
import { patternRules } from "./patterns.ts";
import { toQualified, toType, typeRules } from "./types.ts";

interface Starts {
  readonly definition: Start<OCamlDeclaration>;
  /** A definition or an expression: what may come first in a file, or after `;;`. */
  readonly phrase: Start<OCamlDeclaration>;
  readonly expression: Start<Expression>;
  readonly type: Start<QualifiedType>;
}

/**
 * A run is resolved by the action of the bracket or keyword that closes it, so the tree is built from the inside out
 * with no recursion. Such an action may throw a `Flaw`: no rival parse is alive at a closer.
 */
export const grammar = once((): Starts => {
  const g = new Rules();
  const types = typeRules(g);
  const patterns = patternRules(g, types);
  const expressions = expressionRules(g, types, patterns);
  const definition = definitionRules(g, types, patterns, expressions);
  const phrase = g
    .nonterminal<OCamlDeclaration>("phrase")
    .or(definition)
    .is([expressions.expression, g.token("stop")], (run) => {
      const { node, extent } = resolve(run);
      return { kind: "expression", expression: node, span: extent };
    });
  return {
    definition: g.start(definition),
    phrase: g.start(phrase),
    expression: g.whole(expressions.expression, (run) => resolve(run).node),
    type: g.whole(types.type, (run) => toQualified(toType(run))),
  };
});
