// Type inference directives, as parsed (Heeren, "Top Quality Type Error Messages", sections 9.2 and 11.4).
import type { Source, Span } from "../../engine/index.ts";
import type { ClassDirective } from "../classes/directives.ts";
import type { Constructor, Expression, Name, Predicate, QualifiedType, Type, Variable } from "../syntax/tree.ts";

/** With its `@attributes@`, and without the indentation of its first character. */
export interface Message {
  readonly text: string;
  readonly span: Span;
}

/** `x :: t` */
export interface Judgement<Subject> {
  readonly subject: Subject;
  readonly type: QualifiedType;
}

/** A line below the conclusion. */
export type Item =
  | { readonly kind: "phase"; readonly phase: number }
  | { readonly kind: "constraints"; readonly of: Name }
  | { readonly kind: "equation"; readonly left: Type; readonly right: Type; readonly message: Message | null }
  | { readonly kind: "assertion"; readonly predicate: Predicate; readonly message: Message | null };

export interface TypeRule {
  readonly kind: "rule";
  readonly source: Source;
  readonly premises: readonly Judgement<Name>[];
  readonly conclusion: Judgement<Expression>;
  readonly items: readonly Item[];
}

export interface Siblings {
  readonly kind: "siblings";
  readonly source: Source;
  readonly names: readonly (Variable | Constructor)[];
}

export interface RepairDirective {
  readonly kind: "repair";
  readonly source: Source;
  readonly from: Expression;
  readonly to: Expression;
  readonly message: Message;
}

export type Directive = TypeRule | Siblings | RepairDirective | ClassDirective;

export function isAboutClasses(directive: Directive): directive is ClassDirective {
  return directive.kind !== "rule" && directive.kind !== "siblings" && directive.kind !== "repair";
}
