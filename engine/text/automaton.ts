// A grammar's LR(0) automaton, with SLR(1) lookahead. Each state and move is worked out when a parse first needs it.
import type { Rule, Typed } from "./rule.ts";

export interface Production {
  readonly head: Sign;
  readonly body: readonly Sign[];
  readonly build: Rule["build"];
}

/** A terminal or a nonterminal. */
export class Sign {
  /** The places where it stands in a body. */
  readonly uses: Item[] = [];
  /** The items that its productions start with. */
  readonly starts: Item[] = [];
  nullable = false;
  /** For a terminal, the symbols that it can follow. */
  follows: ReadonlySet<Sign> | null = null;

  constructor(readonly id: number) {}
}

/** A production with a dot in it. */
interface Item {
  readonly id: number;
  readonly production: Production;
  readonly dot: number;
  /** With the dot one symbol further. Null at the end. */
  readonly next: Item | null;
}

/** All that a state may do before a terminal. More than one thing is a conflict. */
export interface Move {
  readonly shift: State | null;
  readonly reductions: readonly Production[];
}

export class State {
  private readonly moves: (Move | undefined)[];
  private readonly successors: (State | undefined)[];
  private readonly kernels = new Map<Sign, Item[]>();
  private readonly complete: Production[] = [];

  constructor(
    private readonly automaton: Automaton,
    kernel: readonly Item[],
  ) {
    this.moves = new Array(automaton.size);
    this.successors = new Array(automaton.size);
    const closure = [...kernel];
    for (let i = 0; i < closure.length; i++) {
      const { production, dot, next } = closure[i];
      const sign = production.body[dot];
      if (next === null) this.complete.push(production);
      else if (this.kernels.get(sign)?.push(next) === undefined) {
        this.kernels.set(sign, [next]);
        if (sign.starts.length > 0) closure.push(...sign.starts);
      }
    }
  }

  before(terminal: Sign): Move {
    return this.moves[terminal.id] ?? this.decide(terminal);
  }

  after(sign: Sign): State {
    return this.successors[sign.id] ?? this.connect(sign);
  }

  private decide(terminal: Sign): Move {
    const { complete, kernels } = this;
    const shift = kernels.has(terminal) ? this.after(terminal) : null;
    const hasChoice = kernels.size > 0 || complete.length > 1;
    const reductions = hasChoice ? complete.filter(({ head }) => followedBy(terminal).has(head)) : complete;
    this.moves[terminal.id] = { shift, reductions };
    return this.before(terminal);
  }

  private connect(sign: Sign): State {
    const state = this.automaton.state(this.kernels.get(sign) ?? []);
    this.successors[sign.id] = state;
    return state;
  }
}

export class Automaton {
  readonly terminals: Map<string, Sign> = new Map();
  private readonly nonterminals = new Map<string, Sign>();
  private readonly states = new Map<string, State>();
  private items = 0;

  constructor(rules: readonly Rule[]) {
    const productions = rules.map(({ name, symbols, build }) => {
      return { head: this.sign(name), body: symbols.map((symbol) => this.sign(symbol)), build };
    });
    for (const production of productions) production.head.starts.push(this.itemsOf(production));
    const nullable = new Set(productions.filter(({ body }) => body.length === 0).map(({ head }) => head));
    for (const sign of nullable) {
      sign.nullable = true;
      for (const { production } of sign.uses) if (production.body.every(isNullable)) nullable.add(production.head);
    }
  }

  /** The number of symbols. */
  get size(): number {
    return this.terminals.size + this.nonterminals.size;
  }

  start(nonterminal: string): State {
    return this.state(this.sign(nonterminal).starts);
  }

  state(kernel: readonly Item[]): State {
    const key = kernel
      .map(({ id }) => id)
      .sort()
      .join();
    const state = this.states.get(key) ?? new State(this, kernel);
    this.states.set(key, state);
    return state;
  }

  private sign(symbol: string | Typed): Sign {
    const signs = typeof symbol === "string" ? this.nonterminals : this.terminals;
    const name = typeof symbol === "string" ? symbol : symbol.type;
    const sign = signs.get(name) ?? new Sign(this.size);
    signs.set(name, sign);
    return sign;
  }

  /** Gives the first. */
  private itemsOf(production: Production): Item {
    const { body } = production;
    let item: Item = { id: this.items++, production, dot: body.length, next: null };
    for (let dot = body.length - 1; dot >= 0; dot--) {
      item = { id: this.items++, production, dot, next: item };
      body[dot].uses.push(item);
    }
    return item;
  }
}

function isNullable({ nullable }: Sign): boolean {
  return nullable;
}

/** FOLLOW, turned round: one terminal's share of it costs little, and most programs use few terminals. */
function followedBy(terminal: Sign): ReadonlySet<Sign> {
  if (terminal.follows !== null) return terminal.follows;
  const followed = new Set<Sign>();
  /** Adds the symbols that can end `body` before `dot`. Gives whether all of that can be empty. */
  const addEnds = (body: readonly Sign[], dot: number): boolean => {
    for (let i = dot - 1; i >= 0; i--) {
      followed.add(body[i]);
      if (!body[i].nullable) return false;
    }
    return true;
  };
  const begun = new Set([terminal]);
  for (const { uses } of begun) {
    for (const { production, dot } of uses) if (addEnds(production.body, dot)) begun.add(production.head);
  }
  for (const { starts } of followed)
    for (const { production } of starts) addEnds(production.body, production.body.length);
  terminal.follows = followed;
  return followed;
}
