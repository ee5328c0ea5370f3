import { pulse } from "../pulse.ts";
import type { Automaton, State } from "./automaton.ts";
import type { Earley } from "./earley.ts";
import type { Typed } from "./rule.ts";
import { Stacks } from "./stacks.ts";

/** The terminal after a whole phrase. No token has an empty type. */
export const END = "";

/**
 * One parse in progress. A token that does not fit is refused and changes nothing, which the layout rule relies on.
 * LR stacks do the everyday work. nearley takes the tokens over to say what an error should have been, to confirm an
 * ambiguity, and when the stacks multiply.
 */
export class Parser<Token extends Typed, T> {
  private readonly stacks: Stacks;
  private readonly tokens: Token[] = [];
  private earley: Earley<Token> | null = null;

  constructor(
    private readonly automaton: Automaton,
    start: State,
    private readonly startEarley: () => Earley<Token>,
  ) {
    this.stacks = new Stacks(start);
  }

  accepts(type: Token["type"]): boolean {
    return this.prepare(type) ?? this.expected().has(type);
  }

  /** The types of the tokens that may come next. */
  expected(): Set<Token["type"]> {
    return this.handOver().expected();
  }

  feed(token: Token): boolean {
    pulse();
    if (!this.accepts(token.type)) return false;
    if (this.earley !== null) this.earley.feed(token);
    else {
      this.stacks.shift(token);
      this.tokens.push(token);
    }
    return true;
  }

  /** Every parse of the tokens so far: none if they are incomplete, several only if the grammar is ambiguous. */
  results(): T[] {
    const values = this.prepare(END) === null ? null : this.stacks.values();
    return (values !== null && values.length <= 1 ? values : this.handOver().results()) as T[];
  }

  /** Null if it is for nearley to say. */
  private prepare(type: string): boolean | null {
    if (this.earley !== null) return null;
    const terminal = this.automaton.terminals.get(type);
    return terminal !== undefined && this.stacks.prepare(terminal);
  }

  private handOver(): Earley<Token> {
    if (this.earley === null) {
      this.earley = this.startEarley();
      for (const token of this.tokens.splice(0)) {
        pulse();
        this.earley.feed(token);
      }
    }
    return this.earley;
  }
}
