// The language that is elaborated: ML, with its names resolved and its definitions in groups.
import type { Term as Type } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import type { Name } from "../syntax/tree.ts";

/** One binding of a name. Its uses share the object. */
export interface Variable {
  readonly written: string;
  /** Whether its written name would capture a use of another variable, or be captured. */
  clashes: boolean;
  /** That of a primitive, or of a signature. */
  readonly scheme?: Scheme;
}

export type Pattern =
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "wildcard" }
  | { readonly kind: "tuple"; readonly elements: readonly Pattern[] };

export interface Literal {
  readonly kind: "literal";
  readonly text: string;
  readonly type: Type;
}

export interface Application<Term> {
  readonly kind: "application";
  readonly callee: Term;
  readonly argument: Term;
}

export interface Compound<Term> {
  readonly kind: "if" | "tuple" | "list";
  readonly parts: readonly Term[];
}

export type Core =
  | Literal
  | Application<Core>
  | Compound<Core>
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "lambda"; readonly pattern: Pattern; readonly body: Core }
  | { readonly kind: "let"; readonly block: Block; readonly body: Core };

export interface Definition {
  readonly variable: Variable;
  readonly name: Name;
  value: Core;
  /** The definitions of its block that it uses. */
  readonly uses: Definition[];
  /** A pattern that it must match. Its variables are defined by themselves, as projections. */
  readonly shape?: Pattern;
  /** Whether OCaml's value restriction applies. */
  expansive?: boolean;
}

export interface Block {
  /** In the order of the source. */
  readonly definitions: readonly Definition[];
  /** Those that are generalised together, each after the groups whose inferred types it needs. */
  readonly groups: readonly (readonly Definition[])[];
}

export interface Program {
  readonly primitives: readonly Variable[];
  readonly block: Block;
}
