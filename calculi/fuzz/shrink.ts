import { binds, type Expr, expr, sitesOf, variable } from "./expr.ts";
import type { Language } from "./language.ts";

/** Makes a term smaller, and then plainer, for as long as it stays `faulty`. */
export function shrink(start: Expr, language: Language, faulty: (term: Expr) => boolean): Expr {
  const keeps = (term: Expr): boolean => language.admits(term) && faulty(term);
  const step = (term: Expr): Expr | undefined =>
    reductions(term, language)
      .filter(({ size }) => size < term.size)
      .sort((a, b) => a.size - b.size)
      .find(keeps);
  let least = start;
  for (let next = step(least); next !== undefined; next = step(least)) least = next;
  for (let i = 0; i < sitesOf(least).length; i++) {
    const { term, plug } = sitesOf(least)[i];
    if (term.size === 1 && term.kind !== "variable") least = language.core.map(plug).find(keeps) ?? least;
  }
  const tidy = renamed(least, language.variables, []);
  return keeps(tidy) ? tidy : least;
}

function reductions(whole: Expr, { core }: Language): Expr[] {
  return sitesOf(whole).flatMap(({ term, scope, plug }) => {
    const subterms = sitesOf(term).map((site) => site.term);
    const leaves = [...scope.map(variable), ...core];
    // A part shrinks to a leaf at the same time as the whole loses a wrapper: neither alone may keep the types right.
    const rebuilt = subterms.slice(1).flatMap((inner) => (inner.parts.length > 1 ? withLeaf(inner, leaves) : []));
    return [...subterms, ...leaves, ...shortened(term), ...inlined(term, core), ...rebuilt].map(plug);
  });
}

function withLeaf({ kind, names, parts }: Expr, leaves: readonly Expr[]): Expr[] {
  return parts.flatMap((_, i) => leaves.map((leaf) => expr(kind, names, parts.with(i, leaf))));
}

function shortened({ kind, names, parts }: Expr): Expr[] {
  if (kind !== "list" && kind !== "record") return [];
  return parts.map((_, i) => expr(kind, names.toSpliced(i, 1), parts.toSpliced(i, 1)));
}

function inlined(term: Expr, core: readonly Expr[]): Expr[] {
  const [first, second] = term.parts;
  if (term.kind === "lambda") return core.map((leaf) => substituted(first, term.names[0], leaf));
  if (term.kind === "let") return [substituted(second, term.names[0], first)];
  if (term.kind === "application" && first.kind === "lambda")
    return [substituted(first.parts[0], first.names[0], second)];
  return [];
}

/** It may capture a variable: a candidate need not mean the same, only be faulty too. */
function substituted(term: Expr, name: string, value: Expr): Expr {
  if (term.kind === "variable") return term.names[0] === name ? value : term;
  if (binds(term) && term.names[0] === name) return term;
  const parts = term.parts.map((part) => substituted(part, name, value));
  return expr(term.kind, term.names, parts);
}

function renamed(term: Expr, names: readonly string[], scope: readonly string[]): Expr {
  const inner = binds(term) ? [...scope, term.names[0]] : scope;
  const parts = term.parts.map((part) => renamed(part, names, inner));
  const isNamed = binds(term) || term.kind === "variable";
  return expr(term.kind, isNamed ? [names[inner.lastIndexOf(term.names[0]) % names.length]] : term.names, parts);
}
