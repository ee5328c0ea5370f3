import { match } from "ts-pattern";
import { atom, Float, integer, list, Str, type Term } from "../../engine/index.ts";
import { duplicateName } from "../diagnostics/scope.ts";
import { each } from "../recursion.ts";
import type { Literal, Name, Pattern, QualifiedType } from "../syntax/tree.ts";
import { UNIT } from "../types/terms.ts";
import { schemeTerm } from "./schemes.ts";
import type { Translating, Translation } from "./translation.ts";

/** The variables of some patterns, by name. */
export type Bound = Map<string, Name>;

/** The signatures of a block, by name. */
export type Signatures = ReadonlyMap<string, { readonly name: Name; readonly type: QualifiedType }>;

/** Translates `inner` with the patterns' variables in scope. */
export function* under(tr: Translation, patterns: readonly Pattern[], inner: Translating): Translating<[Term[], Term]> {
  const bound: Bound = new Map();
  const terms = yield* each(patterns, (p) => pattern(tr, p, bound));
  tr.bind(bound.keys());
  const body = yield inner;
  tr.unbind(bound.keys());
  return [terms, body];
}

export function* pattern(tr: Translation, p: Pattern, bound: Bound, signatures?: Signatures): Translating {
  const part = (inner: Pattern): Translating => pattern(tr, inner, bound, signatures);
  switch (p.kind) {
    case "variable": {
      const first = bound.get(p.name);
      if (first) tr.report(duplicateName(p, first, "bound"));
      else bound.set(p.name, p);
      const written = signatures?.get(p.name)?.type;
      return written ? tr.node(written, "annot", tr.binder(p), schemeTerm(tr.schemeOf(written))) : tr.binder(p);
    }
    case "wildcard":
      return tr.node(p, "var", atom("_"));
    case "literal":
      return literal(tr, p);
    case "construction":
      tr.use(p.head);
      return tr.node(p, "con", atom(p.head.name), list(yield* each(p.args, part)));
    case "tuple":
    case "list":
    case "array":
      return collection(tr, p, yield* each<Pattern, Term>(p.elements, part));
    case "as":
      return tr.node(p, "as", yield part(p.variable), yield part(p.pattern));
    case "lazy":
      return tr.node(p, "lazy", yield part(p.pattern));
    case "successor":
      return tr.node(p, "plus", yield part(p.variable), literal(tr, p.amount));
    case "or":
      // The right side binds the same variables again.
      return tr.node(p, "or", yield part(p.left), yield pattern(tr, p.right, new Map()));
    case "range":
      return tr.node(p, "range", literal(tr, p.from), literal(tr, p.to));
    case "annotation": {
      const scheme = tr.schemeOf({ kind: "qualified", span: p.type.span, context: [], type: p.type });
      return tr.node(p, "annot", yield part(p.pattern), schemeTerm(scheme));
    }
  }
}

/** `()` is a literal, since its type is no `tuple`. */
export function collection(tr: Translation, node: Pick<Pattern, "kind" | "span">, elements: readonly Term[]): Term {
  const isUnit = node.kind === "tuple" && elements.length === 0;
  return isUnit ? tr.node(node, "lit", UNIT, UNIT) : tr.node(node, node.kind, list(elements));
}

export function literal(tr: Translation, node: Literal): Term {
  const number = node.value.replaceAll("_", "");
  const value = match(node.type)
    .with("integer", () => integer(number.startsWith("-") ? -BigInt(number.slice(1)) : BigInt(number)))
    .with("float", () => new Float(Number(number)))
    .with("char", () => atom(node.value))
    .with("string", () => new Str(node.value))
    .exhaustive();
  return tr.node(node, "lit", tr.literalType(node), value);
}
