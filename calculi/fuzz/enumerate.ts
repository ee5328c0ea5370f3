import { binds, type Expr, expr, variable } from "./expr.ts";
import type { Language } from "./language.ts";

/** The closed terms of one size over the core of a language, up to the names of bound variables. */
export function termsOfSize(size: number, { forms, core, variables }: Language): Iterable<Expr> {
  function* terms(size: number, depth: number): Iterable<Expr> {
    if (size === 1) yield* [...variables.slice(0, depth).map(variable), ...core];
    for (const form of forms) {
      const [names, inner] = binds(form) ? [[variables[depth]], depth + 1] : [form.names, depth];
      for (const parts of sequences(form.arity, size - 1, inner)) yield expr(form.kind, names, parts);
    }
  }

  function* sequences(length: number, size: number, depth: number): Iterable<Expr[]> {
    if (length === 0) {
      if (size === 0) yield [];
      return;
    }
    for (let first = length === 1 ? Math.max(1, size) : 1; first <= size - length + 1; first++) {
      for (const head of terms(first, depth)) {
        for (const rest of sequences(length - 1, size - first, depth)) yield [head, ...rest];
      }
    }
  }

  return terms(size, 0);
}
