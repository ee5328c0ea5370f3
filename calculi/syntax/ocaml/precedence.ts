import type { Span } from "../../../engine/base.ts";
import { bare, extentOf, nodes, type Operand } from "../reading/operand.ts";

/** From the loosest to the tightest. `body` is that of a `let`, a `fun` or a match arm. */
const LEVELS = ["body", ";", "if", "<-", ":=", "|", ",", "||", "&&", "=", "@", "::", "+", "*", "**", "unary"] as const;

export type Level = (typeof LEVELS)[number];

const LEFT_ASSOCIATIVE = new Set<Level>(["|", "=", "+", "*"]);

/** An operator's level follows from how it starts. */
export function levelOf(operator: string): Level {
  if (operator === "::" || operator === ":=") return operator;
  if (operator === "||" || operator === "or") return "||";
  if (operator === "&&" || operator === "&") return "&&";
  if (/^(?:\*\*|ls[lr]|asr)/.test(operator)) return "**";
  if (/^[*/%a-z]/.test(operator)) return "*";
  if (/^[-+]/.test(operator)) return "+";
  return /^[@^]/.test(operator) ? "@" : "=";
}

/** A construct that waits for its last operand. One with `open` or `elements` may be carried on by a later token. */
interface Pending<T, Open> {
  readonly level: Level;
  close(operand: Operand<T>): T;
  readonly open?: Open;
  readonly elements?: Operand<T>[];
}

/** Operator-precedence parsing, with its stack on the heap. */
export class Precedence<T extends { readonly span: Span }, Open = never> {
  private readonly pending: Pending<T, Open>[] = [];

  constructor(private readonly tuple: (elements: T[], span: Span) => T) {}

  get idle(): boolean {
    return this.pending.length === 0;
  }

  prefix(level: Level, close: (operand: Operand<T>) => T, open?: Open): void {
    this.pending.push({ level, close, open });
  }

  infix(operand: Operand<T>, level: Level, build: (left: Operand<T>, right: Operand<T>) => T): void {
    const left = this.reduce(operand, level);
    this.prefix(level, (right) => build(left, right));
  }

  comma(operand: Operand<T>): void {
    const element = this.reduce(operand, ",");
    const started = this.pending.at(-1)?.elements;
    if (started !== undefined) started.push(element);
    else {
      const elements = [element];
      const close = (last: Operand<T>): T => this.tuple([...nodes(elements), last.node], extentOf([element, last]));
      this.pending.push({ level: ",", close, elements });
    }
  }

  /** The left operand of an operator of this level. */
  reduce(operand: Operand<T>, level: Level): Operand<T> {
    const least = rank(level) + (LEFT_ASSOCIATIVE.has(level) ? 0 : 1);
    return this.closeWhile(operand, (top) => rank(top.level) >= least);
  }

  /** Takes off the innermost construct that `wanted` accepts, closing those inside it, and gives its last operand. */
  resume<Wanted extends Open>(
    operand: Operand<T>,
    wanted: (open: Open) => open is Wanted,
  ): [Wanted, Operand<T>] | null {
    const last = this.closeWhile(operand, ({ open }) => open === undefined || !wanted(open));
    const open = this.pending.pop()?.open;
    return open !== undefined && wanted(open) ? [open, last] : null;
  }

  finish(operand: Operand<T>): Operand<T> {
    return this.closeWhile(operand, () => true);
  }

  private closeWhile(last: Operand<T>, closes: (top: Pending<T, Open>) => boolean): Operand<T> {
    let operand = last;
    for (let top = this.pending.at(-1); top !== undefined && closes(top); top = this.pending.at(-1)) {
      operand = bare(top.close(operand));
      this.pending.pop();
    }
    return operand;
  }
}

function rank(level: Level): number {
  return LEVELS.indexOf(level);
}
