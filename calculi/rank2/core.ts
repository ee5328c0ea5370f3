// What the typing rules see: the λ-calculus with constants, definitions and annotations, its names resolved.
import type { Span } from "../../engine/index.ts";
import type { Origin, Scheme } from "../../solvers/index.ts";
import type { Name } from "../syntax/tree.ts";

/** `at` is the expression that it stands for, if someone wants the types of those. */
export type Core = Form & { readonly at?: Span };

type Form =
  | { readonly kind: "variable"; readonly subject: Parameter; readonly span: Span }
  | { readonly kind: "defined"; readonly definition: Definition; readonly origin: Origin }
  | { readonly kind: "constant"; readonly scheme: Scheme; readonly origin: Origin }
  /** Stands in for what has been reported as wrong. */
  | { readonly kind: "error" }
  | { readonly kind: "abstraction"; readonly parameters: readonly Pattern[]; readonly body: Core }
  | Application
  | { readonly kind: "let"; readonly groups: readonly Group[]; readonly body: Core }
  | Annotation;

export interface Application {
  readonly kind: "application";
  readonly callee: Operand;
  readonly args: readonly Operand[];
}

export interface Operand {
  readonly term: Core;
  readonly origin: Origin;
}

export interface Annotation {
  readonly kind: "annotation";
  readonly body: Core;
  readonly scheme: Scheme;
  readonly origin: Origin;
}

export type Pattern = Parameter | { readonly kind: "tuple"; readonly elements: readonly Pattern[] };

/** A variable that is λ-bound or free. */
export interface Parameter {
  readonly kind: "parameter";
  readonly name: string;
}

export interface Definition {
  readonly kind: "definition";
  readonly name: Name;
  /** The definitions of its block whose inferred types it uses. A signature breaks the dependency. */
  readonly needs: Definition[];
  body: Core;
  /** Its occurrences that are yet to be typed. */
  uses: number;
  /** Whether no error has been found in it. */
  sound: boolean;
}

/** Definitions that are recursive together, or one that is not. */
export type Group = readonly Definition[];
