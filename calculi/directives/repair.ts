// `repair e₁ => e₂` (Heeren, section 9.2.5).
import type { Source } from "../../engine/index.ts";
import { Outline } from "../blame/outline.ts";
import { type Phrase, type Phrases, textAt } from "../blame/phrases.ts";
import type { Proposal, Subject } from "../blame/repairs/repair.ts";
import type { Context } from "../hm/context.ts";
import type { Expression, Variable } from "../syntax/tree.ts";
import { directiveRange, expressionField, fill, WHOLE } from "./attributes.ts";
import type { Names } from "./hints.ts";
import { type Pattern, partsOf, subpatterns } from "./patterns.ts";
import type { RepairDirective } from "./syntax.ts";

export function* repairs(
  directive: RepairDirective,
  [from, to]: readonly [Pattern, Pattern],
  names: Names,
  cx: Context,
  { site, phrases }: Subject,
): Iterable<Proposal> {
  const { source } = cx.inference;
  const split = from.within(site.expression, source);
  const e = split?.callee ?? site.expression;
  const found = from.match(e, source, names.means);
  if (found === null || !to.constants.every((constant) => names.knows(constant.name, constant))) return;
  const lines = fill(directive.message.text, (name, field) => {
    const part = name === WHOLE ? e : found.get(name);
    if (part) return expressionField(cx, part, field as string);
    return directiveRange({ source: directive.source, span: directive.from.span });
  });
  const rest = split?.args.map((argument) => phrases.of(argument)) ?? [];
  const head = instantiate(to, directive.source, found, phrases);
  const { node, text } = phrases.apply(head, rest);
  // `(f a) b` needs no parentheses.
  const replacement = {
    node,
    text: head.node.kind === "application" ? [head.text, ...rest.map((part) => phrases.atom(part))].join(" ") : text,
  };
  yield { sort: "repair", replacement, advice: lines.join("\n  ") };
}

/** The right-hand side as its directive writes it, with the program's expressions for its meta-variables. */
function instantiate(to: Pattern, source: Source, found: ReadonlyMap<string, Expression>, phrases: Phrases): Phrase {
  const { root, metas } = to;
  const meaning = (meta: Expression): Expression => found.get((meta as Variable).name) as Expression;
  if (metas.has(root)) return phrases.of(meaning(root));

  const outline = new Outline(root);
  const [line, start, , end] = root.span;
  let text = "";
  let column = start;
  for (const meta of metas) {
    const part = phrases.of(meaning(meta));
    const isBare = part.node.kind === "application" && outline.slotOf(meta)?.field !== "args";
    text += textAt(source, [line, column, line, meta.span[1]]) + (isBare ? part.text : phrases.atom(part));
    column = meta.span[3];
  }
  text += textAt(source, [line, column, line, end]);

  const copies = new Map<unknown, Expression>();
  const copy = (value: unknown): unknown => (Array.isArray(value) ? value.map(copy) : (copies.get(value) ?? value));
  for (const part of subpatterns(root).reverse()) {
    const fields = partsOf(part)?.length ? Object.entries(part).map(([key, value]) => [key, copy(value)]) : [];
    copies.set(part, metas.has(part) ? meaning(part) : { ...part, ...Object.fromEntries(fields) });
  }
  const node = copies.get(root) as Expression;
  // OCaml's tuples leave their parentheses out of their spans.
  return { node, text: phrases.isOCaml && node.kind === "tuple" && node.elements.length > 0 ? `(${text})` : text };
}
