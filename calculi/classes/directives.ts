// Type class directives, as parsed (Heeren, "Top Quality Type Error Messages", chapter 11).
import type { Source, Span } from "../../engine/index.ts";
import type { Name, Predicate, Type } from "../syntax/tree.ts";

/** Its names are resolved in the module that it belongs to. It stays in force for the modules that import that one. */
export type ClassDirective = {
  /** The file that its spans are in. */
  readonly source: Source;
  readonly span: Span;
  /** As written, with its `@attributes@`. */
  readonly message?: string;
} & (
  | { readonly kind: "never"; readonly head: Predicate }
  | { readonly kind: "close"; readonly name: Name }
  | { readonly kind: "disjoint"; readonly names: readonly [Name, Name] }
  | { readonly kind: "default"; readonly name: Name; readonly types: readonly Type[] }
);
