import { type Span, unchain } from "../../../../engine/base.ts";
import { Flaw } from "../../reading/flaw.ts";
import { between } from "../../reading/operand.ts";
import type { Name, Pattern } from "../../tree.ts";
import { binder } from "../names.ts";
import type { Item, Run } from "../phrases.ts";
import { Patterns } from "./patterns.ts";
import type { Scope } from "./scope.ts";

/** The left-hand side of an equation. Without a name, it is one pattern. */
export interface Head {
  readonly name: Name | null;
  readonly patterns: readonly Pattern[];
  /** The variables of the patterns. */
  readonly bound: readonly Name[];
  readonly start: Span;
}

/** Finds the function in `f p q`, `p op q` or `(f p) q`, and the items of each parameter. */
function split(whole: Item[]): { readonly name: Name; readonly parameters: Item[][] } | null {
  const outer: Item[][] = [];
  for (let items = whole; ; ) {
    const [first] = items;
    const at = items.findIndex((item) => item.kind === "operator" && item.operator.kind === "variable");
    const operator = items[at];
    if (operator?.kind === "operator") {
      // `(n + 1) = e` binds n.
      if (items !== whole && outer.length === 0) return null;
      return { name: operator.operator, parameters: [items.slice(0, at), items.slice(at + 1), ...outer.reverse()] };
    }
    if (items.some(({ kind }) => kind === "operator")) return null;
    for (let index = items.length - 1; index > 0; index--) outer.push([items[index]]);
    if (first.kind === "variable") return { name: first, parameters: outer.reverse() };
    if (first.kind !== "parentheses" || first.elements.length !== 1) return null;
    items = unchain(first.elements[0]);
  }
}

function build(name: Name | null, parameters: Item[][], start: Span, scope: Scope): Head {
  const reader = new Patterns(scope);
  return { name, patterns: parameters.map((items) => reader.of(items).node), bound: reader.bound, start };
}

export function patternHead(left: Run, scope: Scope): Head {
  const items = unchain(left);
  return build(null, [items], items[0].span, scope);
}

export function bindingHead(left: Run, scope: Scope): Head {
  const items = unchain(left);
  const found = split(items);
  if (found === null) return patternHead(left, scope);
  const { name, span } = binder(found.name);
  return build({ name, span }, found.parameters, items[0].span, scope);
}

/** One of the names before the `::` of a signature. */
export function signedName(run: Run): Name {
  const { last } = run;
  const inner = last.kind === "parentheses" && last.elements.length === 1 ? last.elements[0] : run;
  if (run.before === null && inner.before === null && inner.last.kind === "variable") {
    return binder({ name: inner.last.name, span: inner.last.span });
  }
  throw new Flaw("expected the name of a variable before `::`", between(unchain(run)[0], last));
}
