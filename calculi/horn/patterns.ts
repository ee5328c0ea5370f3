import { match } from "ts-pattern";
import { atom, each, Float, integer, list, Str, type Term } from "../../engine/index.ts";
import { Distinct } from "../diagnostics/scope.ts";
import { literalType } from "../hm/overloadable.ts";
import type { Literal, Name, Pattern } from "../syntax/tree.ts";
import { UNIT } from "../types/terms.ts";
import type { Translating, Translation } from "./translation.ts";

/** Translates `inner` with the patterns' variables in scope. */
export function* under(tr: Translation, patterns: readonly Pattern[], inner: Translating): Translating<[Term[], Term]> {
  const [terms, names] = yield* entering(tr, patterns);
  const body = yield inner;
  tr.unbind(names);
  return [terms, body];
}

/** Translates the patterns, and brings their variables into scope. */
export function* entering(tr: Translation, patterns: readonly Pattern[]): Translating<[Term[], names: string[]]> {
  const bound = new Distinct(tr.cx.report, "bound");
  const variable = (name: Name): Term => {
    bound.add(name);
    return tr.binder(name);
  };
  const terms = yield* each(patterns, (p) => pattern(tr, p, variable));
  tr.bind(bound.names.keys());
  return [terms, [...bound.names.keys()]];
}

export function* pattern(tr: Translation, p: Pattern, variable: (name: Name) => Term): Translating {
  const part = (inner: Pattern): Translating => pattern(tr, inner, variable);
  switch (p.kind) {
    case "variable":
      return variable(p);
    case "wildcard":
      return tr.node(p, "var", atom("_"));
    case "literal":
      return literal(tr, p);
    case "construction":
      if (p.head.braces) tr.cx.refuse({ kind: "braces", span: p.span });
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
      return tr.node(p, "or", yield part(p.left), yield pattern(tr, p.right, (name) => tr.binder(name)));
    case "range":
      return tr.node(p, "range", literal(tr, p.from), literal(tr, p.to));
    case "annotation":
      return tr.annotated(p, yield part(p.pattern), {
        kind: "qualified",
        span: p.type.span,
        context: [],
        type: p.type,
      });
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
    .with("float", () => new Float(floatValue(number)))
    .with("char", () => atom(node.value))
    .with("string", () => new Str(node.value))
    .exhaustive();
  return tr.node(node, "lit", literalType(tr.cx, node), value);
}

/** OCaml also has hexadecimal floats, such as `0x1.8p3`. */
function floatValue(text: string): number {
  const [, sign, whole, fraction = "", exponent = "0"] = /^(-?)0x(\w+?)(?:\.([\da-f]*))?(?:p(.+))?$/i.exec(text) ?? [];
  if (whole === undefined) return Number(text);
  return Number.parseInt(sign + whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
}
