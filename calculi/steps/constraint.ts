// The constraints of Pottier and Rémy, as Vergara's "Type inference with constraints" writes them. Rewriting changes
// them in place.
import type { Term, Var } from "../../engine/index.ts";
import type { Variable } from "../elaborate/core.ts";

/** `∃ variables. items`, or the `∀ variables [items]` of a scheme. */
export interface Conjunction {
  variables: Var[];
  readonly items: Item[];
}

export interface TypeScheme {
  readonly variables: readonly Var[];
  readonly type: Term;
}

export type Item =
  | { readonly kind: "equal"; readonly left: Term; readonly right: Term }
  /** `x ≼ T`, and `ς ≼ T` once it has the scheme. */
  | { readonly kind: "instance"; readonly name: Variable; scheme?: TypeScheme; readonly type: Term }
  | { readonly kind: "exists"; readonly body: Conjunction }
  | {
      readonly kind: "def";
      readonly names: readonly Variable[];
      readonly schemes: readonly TypeScheme[];
      readonly body: Item[];
    }
  | {
      readonly kind: "let";
      readonly names: readonly Variable[];
      readonly types: readonly Term[];
      readonly definition: Conjunction;
      readonly body: Item[];
    };

export function inside(item: Item): readonly Item[] {
  if (item.kind === "exists") return item.body.items;
  if (item.kind === "let") return [...item.definition.items, ...item.body];
  return item.kind === "def" ? item.body : [];
}
