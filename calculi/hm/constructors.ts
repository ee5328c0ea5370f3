import type { Span } from "../../engine/index.ts";
import { UNKNOWN } from "../../solvers/index.ts";
import { wrongArity } from "../diagnostics/scope.ts";
import type { Expression, Name, Pattern } from "../syntax/tree.ts";
import { arrowsOf } from "../types/terms.ts";
import type { Context } from "./context.ts";
import type { Entry } from "./environment.ts";

/** A primitive may be named like a constructor, and then has a field for each arrow. */
export function arityOf({ arity, binder }: Entry): number {
  return arity ?? arrowsOf(binder.type).parameters.length;
}

/**
 * One part for each field of a constructor, or null once the wrong number is reported. OCaml writes several fields as
 * a tuple, and lets one `_` match them all.
 */
export function fieldsOf<Part extends Expression | Pattern>(
  cx: Context,
  { name }: Name,
  entry: Entry,
  args: readonly Part[],
  span: Span,
): readonly Part[] | null {
  if (entry.arity === undefined && entry.binder.scheme === UNKNOWN) return args;
  const arity = arityOf(entry);
  const only: Expression | Pattern | null = cx.isOCaml && args.length === 1 ? args[0] : null;
  if (only?.kind === "wildcard") return Array.from({ length: arity }, () => ({ ...args[0] }));
  const isSpread = only?.kind === "tuple" && only.elements.length > 1 && arity > 1;
  const parts = isSpread ? (only.elements as readonly Part[]) : args;
  if (parts.length === arity) return parts;
  cx.report(wrongArity(`the constructor \`${name}\``, arity, parts.length, span));
  return null;
}
