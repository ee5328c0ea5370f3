// The syntax of System F, and of System FM, which extends it.
import type { Span } from "../../../engine/base.ts";
import type { Literal, Name, Variable, Wildcard } from "../../syntax/tree.ts";

export type Dialect = "F" | "FM";

export type Type = { readonly span: Span } & (
  | Variable
  /** The forms are constructors too, by the names `->`, `[]` and `()`. The last takes any number of arguments. */
  | { readonly kind: "constructor"; readonly name: string; readonly args: readonly Type[] }
  | { readonly kind: "forall"; readonly variables: readonly Name[]; readonly body: Type }
  | { readonly kind: "typecase"; readonly variables: readonly Name[]; readonly pattern: Type; readonly body: Type }
  | { readonly kind: "mu"; readonly variable: Name; readonly body: Type }
  | { readonly kind: "abbreviation"; readonly group: Abbreviations; readonly body: Type }
);

/** `type T = …`, or `type rec T = …; U = …`. */
export interface Abbreviations {
  readonly recursive: boolean;
  readonly members: readonly { readonly name: Name; readonly type: Type }[];
}

export type Pattern = { readonly span: Span } & (
  | Variable
  | Wildcard
  | { readonly kind: "tuple"; readonly elements: readonly Pattern[] }
  | { readonly kind: "annotation"; readonly pattern: Pattern; readonly type: Type }
  /** `z y`, which takes any compound value apart. */
  | { readonly kind: "path"; readonly head: Pattern; readonly argument: Pattern }
);

export interface Arm {
  readonly pattern: Pattern;
  readonly body: Term;
}

export type Term = { readonly span: Span } & (
  | Variable
  | Literal
  | { readonly kind: "application"; readonly callee: Term; readonly argument: Term }
  | { readonly kind: "typeApplication"; readonly callee: Term; readonly type: Type }
  /** A lambda has one arm, and FM's `| p -> t | q -> u` has several. */
  | { readonly kind: "function"; readonly arms: readonly Arm[] }
  | { readonly kind: "typeLambda"; readonly variables: readonly Name[]; readonly body: Term }
  | { readonly kind: "typecase"; readonly variables: readonly Name[]; readonly pattern: Type; readonly body: Term }
  | { readonly kind: "let"; readonly recursive: boolean; readonly bindings: readonly Binding[]; readonly body: Term }
  | { readonly kind: "abbreviation"; readonly group: Abbreviations; readonly body: Term }
  | { readonly kind: "if"; readonly condition: Term; readonly consequent: Term; readonly alternative: Term }
  | { readonly kind: "tuple" | "list"; readonly elements: readonly Term[] }
  | { readonly kind: "annotation"; readonly term: Term; readonly type: Type }
);

export type Of<Node, Kind> = Node & { readonly kind: Kind };

export interface Binding {
  readonly name: Name;
  readonly type: Type | null;
  readonly value: Term;
}

export type Declaration =
  | { readonly kind: "primitive" | "signature"; readonly names: readonly Name[]; readonly type: Type }
  | { readonly kind: "data"; readonly name: Name; readonly arity: number }
  | { readonly kind: "abbreviation"; readonly group: Abbreviations }
  | { readonly kind: "binding"; readonly binding: Binding };
