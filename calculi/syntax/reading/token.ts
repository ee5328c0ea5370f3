import type { Span } from "../../../engine/base.ts";
import type { Constructor, Literal, Name, Variable } from "../tree.ts";

export interface Token {
  /** A reserved word or symbol is its own type, and so is each type of literal. After the last token comes `eof`. */
  readonly type: string;
  /** As written; for a char or a string, the characters that it stands for. */
  readonly text: string;
  readonly span: Span;
  /** The column for layout, where tab stops are eight apart. */
  readonly indent: number;
}

export function retype({ text, span, indent }: Token, type: string): Token {
  return { type, text, span, indent };
}

export function toName({ text, span }: Token): Name {
  return { name: text, span };
}

export function toVariable({ text, span }: Token): Variable {
  return { kind: "variable", name: text, span };
}

export function toConstructor({ text, span }: Token): Constructor {
  return { kind: "constructor", name: text, span };
}

export const LITERALS: readonly Literal["type"][] = ["integer", "float", "char", "string"];

export function toLiteral({ type, text, span }: Token): Literal {
  return { kind: "literal", type: type as Literal["type"], value: text, span };
}
