// What a language decides about printing types. `printer.ts` does the rest.
import type { Atom, Term, Var } from "../../engine/index.ts";

export interface Notation {
  /** One node. `kind` is the constraint of record kinds. */
  layOut(type: Exclude<Term, Var>, kind: Atom | null): Layout;
  /** Whether the use of a synonym is shown as it was written. */
  folds(label: Term): boolean;
  /** A supply of names, which is asked once for each variable of a type or a message. */
  namer(): (variable: Var) => string;
  readonly recursion: Binding;
}

/** How a type that contains itself is written. */
export interface Binding {
  layOut(name: string, body: readonly Piece[]): Layout;
  /** Whether the name stays in scope after the body. */
  readonly lasting: boolean;
  /** Whether the whole type is minimised, or only its cycles. */
  readonly minimal: boolean;
}

/** How tightly a form binds. `PRODUCT` is that of `&`, and of OCaml's `*`. */
export const ALIAS = -1;
export const ARROW = 0;
export const PRODUCT = 1;
/** The operators of types lie between. */
export const APPLICATION = 5;
export const ATOMIC = 6;

/** Text, or a type that needs parentheses unless it binds at least so tightly. */
export type Piece = string | readonly [type: Term, precedence: number];

export interface Layout {
  readonly precedence: number;
  readonly pieces: readonly Piece[];
}

export function whole(type: Term): Piece[] {
  return [[type, ARROW]];
}

export function enclosed(open: string, items: readonly Piece[][], close: string): Layout {
  const pieces: Piece[] = [open];
  for (let i = 0; i < items.length; i++) {
    if (i > 0) pieces.push(", ");
    for (const piece of items[i]) pieces.push(piece);
  }
  pieces.push(close);
  return { precedence: ATOMIC, pieces };
}

export function atomic(piece: Piece): Layout {
  return { precedence: ATOMIC, pieces: [piece] };
}

/** `a` to `z`, then `a1` to `z1`, and so on. */
export function letter(index: number): string {
  return String.fromCharCode(97 + (index % 26)) + (index < 26 ? "" : Math.floor(index / 26));
}

export function letters(): () => string {
  let count = 0;
  return () => letter(count++);
}
