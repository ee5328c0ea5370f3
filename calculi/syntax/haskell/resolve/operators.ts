import type { Span } from "../../../../engine/base.ts";
import { Flaw } from "../../reading/flaw.ts";
import { bare, type Operand } from "../../reading/operand.ts";
import type { Fixity, Name } from "../../tree.ts";

type Close<T> = (operand: Operand<T>) => T;

/** An operator that waits for its right operand. */
interface Pending<T> {
  /** Null for a prefix operator. */
  readonly name: string | null;
  readonly fixity: Fixity;
  readonly close: Close<T>;
}

const NEGATION: Fixity = { associativity: "left", precedence: 6 };
const EXTENDS_RIGHT: Fixity = { associativity: "right", precedence: -1 };
const KEYWORDS = { left: "infixl", right: "infixr", none: "infix" };

function show(name: string | null, { associativity, precedence }: Fixity): string {
  return name === null ? "negation" : `\`${name}\` (${KEYWORDS[associativity]} ${precedence})`;
}

/** Fixity resolution (Haskell 2010 Report, section 10.6), with its stack on the heap. */
export class Operators<T extends { readonly span: Span }> {
  private readonly pending: Pending<T>[] = [];

  infix(
    operand: Operand<T>,
    { name, span }: Name,
    fixity: Fixity,
    build: (left: Operand<T>, right: Operand<T>) => T,
  ): void {
    let left = operand;
    for (let top = this.pending.at(-1); top !== undefined; top = this.pending.at(-1)) {
      const { precedence, associativity } = top.fixity;
      if (precedence < fixity.precedence) break;
      if (precedence === fixity.precedence) {
        if (associativity !== fixity.associativity || associativity === "none") {
          throw new Flaw(`${show(name, fixity)} cannot follow ${show(top.name, top.fixity)} without parentheses`, span);
        }
        if (associativity === "right") break;
      }
      left = bare(top.close(left));
      this.pending.pop();
    }
    this.pending.push({ name, fixity, close: (right) => build(left, right) });
  }

  /** The Report forbids `a * -b`. Hugs takes it, and so does hmx. */
  negate(close: Close<T>): void {
    this.pending.push({ name: null, fixity: NEGATION, close });
  }

  /** A lambda, `let` or `if`, which extends as far to the right as it can. */
  prefix(close: Close<T>): void {
    this.pending.push({ name: null, fixity: EXTENDS_RIGHT, close });
  }

  /** Ends the operators since the last `prefix`. */
  finishBody(last: Operand<T>): Operand<T> {
    return this.finish(last, this.pending.findLastIndex(({ fixity }) => fixity === EXTENDS_RIGHT) + 1);
  }

  finish(last: Operand<T>, keep = 0): Operand<T> {
    let operand = last;
    while (this.pending.length > keep) operand = bare((this.pending.pop() as Pending<T>).close(operand));
    return operand;
  }
}
