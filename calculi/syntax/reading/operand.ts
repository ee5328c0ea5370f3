import { cover, type Span } from "../../../engine/base.ts";
import type { Application, Constructor, Expression, Infix, Pattern, Variable } from "../tree.ts";

/** A node with its extent: the span that takes in any parentheses around it, from which its parent's span is made. */
export interface Operand<T> {
  readonly node: T;
  readonly extent: Span;
}

export function bare<T extends { readonly span: Span }>(node: T): Operand<T> {
  return { node, extent: node.span };
}

export function nodes<T>(operands: readonly Operand<T>[], from: number = 0): T[] {
  const all = new Array<T>(operands.length - from);
  for (let i = from; i < operands.length; i++) all[i - from] = operands[i].node;
  return all;
}

export function extentOf(operands: readonly Operand<unknown>[]): Span {
  return cover(operands[0].extent, operands[operands.length - 1].extent);
}

/** From the start of one token or node to the end of another. */
export function between(first: { readonly span: Span }, last: { readonly span: Span }): Span {
  return cover(first.span, last.span);
}

/** The first of some adjacent expressions, applied to the rest. */
export function juxtapose(atoms: readonly Operand<Expression>[]): Operand<Expression> {
  if (atoms.length === 1) return atoms[0];
  const args = nodes(atoms, 1);
  return bare<Application>({ kind: "application", callee: atoms[0].node, args, span: extentOf(atoms) });
}

export function infix(left: Operand<Expression>, operator: Variable | Constructor, right: Operand<Expression>): Infix {
  return { kind: "infix", operator, left: left.node, right: right.node, span: cover(left.extent, right.extent) };
}

export function construct(head: Constructor, args: Operand<Pattern>[], span: Span): Pattern {
  return { kind: "construction", head, args: nodes(args), span };
}
