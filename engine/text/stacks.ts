// An LR parse that follows every branch of a conflict, each on a stack of its own, until a later token rules it out.
import type { Production, Sign, State } from "./automaton.ts";

/** Branches share what lies below their fork. They are never merged, so an ambiguous grammar could double them for ever. */
const MAX_STACKS = 16;
/** For one token. An empty reduction counts too, since it may lead back to the same state. */
const MAX_FORKS = 256;

/** It never changes once it is in use, so a token that does not fit leaves nothing to undo. */
class Stack {
  constructor(
    public state: State,
    public value: unknown,
    public below: Stack,
    /** For the top of a stack, the top of the next. */
    readonly rival: Stack | null,
  ) {}
}

export class Stacks {
  private tops: Stack;
  /** The stacks after `terminal`, which still lack its token. */
  private shifted: Stack | null = null;
  private terminal: Sign | null = null;
  private count = 0;
  private forks = 0;

  constructor(start: State) {
    // No reduction reaches below the start.
    this.tops = new Stack(start, null, null as never, null);
  }

  /** Whether a token of this type can come next. Null if there are too many branches to tell. */
  prepare(terminal: Sign): boolean | null {
    if (this.terminal !== terminal) {
      this.terminal = this.shifted = null;
      this.count = this.forks = 0;
      for (let top: Stack | null = this.tops; top !== null; top = top.rival) this.advance(top, terminal);
      if (this.count > MAX_STACKS || this.forks > MAX_FORKS) return null;
      this.terminal = terminal;
    }
    return this.shifted !== null;
  }

  /** Takes the token that `prepare` has just allowed. */
  shift(token: unknown): void {
    this.tops = this.shifted as Stack;
    this.terminal = null;
    for (let top = this.shifted; top !== null; top = top.rival) top.value = token;
  }

  /** What each branch has made of the symbol before the terminal that was prepared. */
  values(): unknown[] {
    const values: unknown[] = [];
    for (let top = this.shifted; top !== null; top = top.rival) values.push(top.below.value);
    return values;
  }

  private advance(from: Stack, terminal: Sign): void {
    for (let top = from; this.forks <= MAX_FORKS; ) {
      const { shift, reductions } = top.state.before(terminal);
      if (shift !== null) {
        this.shifted = new Stack(shift, null, top, this.shifted);
        this.count++;
      }
      if (reductions.length === 0) return;
      for (let i = 1; i < reductions.length; i++) {
        this.forks++;
        this.advance(reduce(top, reductions[i], false), terminal);
      }
      const isEmpty = reductions[0].body.length === 0;
      if (isEmpty) this.forks++;
      top = reduce(top, reductions[0], top !== from && shift === null && reductions.length === 1 && !isEmpty);
    }
  }
}

/** `isSpare` says that nothing else refers to `top`, so that it can hold the result. */
function reduce(top: Stack, { head, body: { length }, build }: Production, isSpare: boolean): Stack {
  let { value, below } = top;
  if (build !== null) {
    if (length === 1) value = build(value);
    else if (length === 2) {
      value = build(below.value, value);
      below = below.below;
    } else if (length === 3) {
      value = build(below.below.value, below.value, value);
      below = below.below.below;
    } else {
      const parts = new Array(length);
      below = top;
      for (let i = length - 1; i >= 0; i--, below = below.below) parts[i] = below.value;
      value = build(...parts);
    }
  }
  const state = below.state.after(head);
  if (!isSpare) return new Stack(state, value, below, null);
  top.state = state;
  top.value = value;
  top.below = below;
  return top;
}
