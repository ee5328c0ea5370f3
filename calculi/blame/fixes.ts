// Runs the repairs, and keeps the edits that make the definition type-check.
import { deref, type Source, type Span, type Term, Var } from "../../engine/index.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import type { Expression } from "../syntax/tree.ts";
import { arrowsOf } from "../types/terms.ts";
import type { Site } from "./facts.ts";
import { Phrases, textAt } from "./phrases.ts";
import type { Proposal, Repair } from "./repairs/repair.ts";
import type { Speculation } from "./speculation.ts";
import { type Suspect, without } from "./suspects.ts";

const MAX_ATTEMPTS = 80;
const MAX_UNUSED = 2;
/** A larger expression, written out again, is no help to a reader. */
const MAX_SIZE = 60;

export interface Found {
  readonly sort: string;
  readonly fix: Fix;
}

/** Whether a directive has asked for this sort of edit. */
export function isForeseen({ sort }: { readonly sort: string }): boolean {
  return sort === "sibling" || sort === "repair";
}

/** The first fix of each suspect that has one. Small expressions are tried first. */
export function fixesOf(
  speculation: Speculation,
  suspects: readonly Suspect[],
  repairs: readonly Repair[],
): Map<Site, Found> {
  const { cx } = speculation.definition;
  const found = new Map<Site, Found>();
  const unused = unusedIn(speculation);
  let attempts = 0;
  const mending = suspects.filter(({ freed }) => freed === 0);
  for (const { site, own } of mending.sort((a, b) => a.site.size - b.site.size)) {
    const { span } = site.expression;
    // Moving Haskell's lines could change what their layout means.
    const hasLayout =
      !cx.isOCaml && span[0] !== span[2] && /\b(?:do|let|of)\b|--/.test(textAt(cx.inference.source, span));
    const isRewritable = site.size <= MAX_SIZE && !hasLayout;
    const phrases = new Phrases(cx.inference.source, cx.isOCaml, span);
    const subject = { site, phrases, unused, arity: own?.arity ?? null };
    for (const proposal of repairs.flatMap((repair) => [...repair.propose(subject)])) {
      if (!isRewritable && !proposal.edit) continue;
      if (++attempts > MAX_ATTEMPTS) return found;
      const fix = verified(speculation, site, proposal, phrases);
      if (fix === null) continue;
      found.set(site, { sort: proposal.sort, fix });
      break;
    }
  }
  return found;
}

function verified(speculation: Speculation, site: Site, proposal: Proposal, phrases: Phrases): Fix | null {
  const { replacement, advice, hole } = proposal;
  const { expression } = site;
  const outcome = speculation.edited(expression, replacement.node, (types) => {
    const type = hole && types.get(hole.node);
    const message = type === undefined ? advice : `${advice}, of type ${speculation.system.describer()(type)}`;
    return { message, partial: isForeseen(proposal) ? [] : madePartial(speculation, types) };
  });
  // A partial application type-checks by luck where any type would do.
  if (outcome === null || outcome.partial.some((call) => isUnconstrained(speculation, call))) return null;
  const { message } = outcome;
  if (proposal.edit) return { message, span: proposal.edit.span, replacement: proposal.edit.text };
  const { source } = speculation.definition.cx.inference;
  const isSafe = !needsParentheses(site, replacement.node) || isEnclosed(source, expression.span);
  return { message, span: expression.span, replacement: isSafe ? replacement.text : phrases.atom(replacement) };
}

/** The applications that an edit, which gives these types, has turned into functions by taking arguments away. */
function madePartial({ facts }: Speculation, types: ReadonlyMap<Expression, Term>): Site[] {
  const calls = new Map([...types.keys()].flatMap((e) => (e.kind === "application" ? [[e.callee, e] as const] : [])));
  return [...types.keys()].flatMap((callee) => {
    const before = facts.sites.get(callee)?.parent;
    if (before?.expression.kind !== "application" || before.expression.callee !== callee) return [];
    const after = calls.get(callee);
    if ((after?.args.length ?? 0) >= before.expression.args.length) return [];
    return arrowsOf(types.get(after ?? callee) as Term).parameters.length > 0 ? [before] : [];
  });
}

function isUnconstrained(speculation: Speculation, { link }: Site): boolean {
  return without(speculation, speculation.facts.all, link, (_, [, expected]) => deref(expected) instanceof Var);
}

/** Whether what stands around a site could take a new expression apart. */
function needsParentheses({ parent, expression }: Site, replacement: Expression): boolean {
  if (parent === null || (replacement.kind === "application" && expression.kind === "application")) return false;
  const isOperation = replacement.kind === "application" || replacement.kind === "infix";
  return (
    !isOperation || /^(?:application|infix|section|negation|selection|index|assert|tuple)$/.test(parent.expression.kind)
  );
}

function isEnclosed(source: Source, [line, column, endLine, endColumn]: Span): boolean {
  const before = textAt(source, [line, Math.max(1, column - 1), line, column]);
  return before === "(" && textAt(source, [endLine, endColumn, endLine, endColumn + 1]) === ")";
}

function unusedIn({ outline, facts }: Speculation): string[] {
  const uses = new Map<string, number>();
  const bound = new Set<string>();
  for (const node of outline.nodes() as Iterable<Expression>) {
    if (node.kind !== "variable") continue;
    uses.set(node.name, (uses.get(node.name) ?? 0) + 1);
    if (!facts.sites.has(node) && outline.slotOf(node)?.field !== "operator") bound.add(node.name);
  }
  return [...bound].filter((name) => uses.get(name) === 1).slice(0, MAX_UNUSED);
}
