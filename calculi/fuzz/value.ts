import { match } from "ts-pattern";
import type { Recursion } from "../../engine/index.ts";

export type Value =
  | { readonly kind: "Int"; readonly value: number }
  | { readonly kind: "Bool"; readonly value: boolean }
  | { readonly kind: "tuple" | "list"; readonly elements: readonly Value[] }
  | { readonly kind: "record"; readonly fields: ReadonlyMap<string, Value> }
  | { readonly kind: "function"; readonly call: (argument: Value) => Recursion<Value> | Value }
  /** A primitive's result, of a type that the fuzzer has no values for. Nothing done to it goes wrong. */
  | { readonly kind: "unknown" };

export const UNKNOWN: Value = { kind: "unknown" };

/** Ends a run: with the reason if it has gone wrong, with none if it diverges or fails as typed programs may. */
export class Stop {
  constructor(readonly wrong: string | null = null) {}
}

/** Parts nested deeper than `depth` are elided. */
export function show(value: Value, depth: number = 4): string {
  if (depth === 0) return "…";
  const all = (elements: readonly Value[]): string => elements.map((element) => show(element, depth - 1)).join(", ");
  return match(value)
    .with({ kind: "Int" }, ({ value }) => String(value))
    .with({ kind: "Bool" }, ({ value }) => (value ? "True" : "False"))
    .with({ kind: "tuple" }, ({ elements }) => `(${all(elements)})`)
    .with({ kind: "list" }, ({ elements }) => `[${all(elements)}]`)
    .with({ kind: "record" }, ({ fields }) => `{${[...fields].map(([l, v]) => `${l} = ${all([v])}`).join(", ")}}`)
    .with({ kind: "function" }, () => "<function>")
    .with({ kind: "unknown" }, () => "<value>")
    .exhaustive();
}
