// The search for a smallest term with some fault: first all small terms by size, then random ones, which are shrunk.
import type { QualifiedType } from "../syntax/tree.ts";
import { termsOfSize } from "./enumerate.ts";
import type { Expr } from "./expr.ts";
import type { Language } from "./language.ts";
import { readType } from "./meaning.ts";
import { Mutator } from "./mutate.ts";
import { print } from "./notation.ts";
import { probe } from "./probe.ts";
import { Random } from "./random.ts";
import { shrink } from "./shrink.ts";
import { Stock } from "./stock.ts";

/** Half as many terms are enumerated as are drawn at random, but at least these. */
const MIN_ENUMERATED = 500;
const MAX_SIZE = 24;
/** How many mutations make a new term. With none, an old term is probed again. */
const CHANGES = [0, 1, 1, 1, 2];
/** Shrinking can end in a local minimum, so the best of several is taken. */
const MAX_SHRUNK = 12;
/** A language can be so poor that it has few terms. */
const ATTEMPTS_PER_RUN = 20;

export interface SearchOptions {
  readonly seed: number;
  /** How many random terms are tried, after the enumerated ones. */
  readonly runs: number;
}

/** What became of one term. */
export interface Trial<Fault> {
  /** Null if the term is not accepted. */
  readonly type: string | null;
  readonly fault: Fault | null;
}

export interface Coverage {
  readonly tried: number;
  readonly accepted: number;
  /** Every term of the core language up to this size was tried. */
  readonly exhausted: number;
}

/** A fault that `isMinor` does not end the search, and is reported only if no other is found. */
export class Search<Fault extends { readonly kind: string }> implements Coverage {
  accepted = 0;
  exhausted = 0;
  /** The terms that have been tried, with the types of the faultless ones. */
  private readonly seen = new Map<string, string | null>();
  private readonly random: Random;
  private readonly stock = new Stock();
  private major: Expr | null = null;
  private minor: Expr | null = null;
  private shrunk = 0;

  constructor(
    private readonly language: Language,
    private readonly options: SearchOptions,
    private readonly examine: (term: Expr, text: string) => Trial<Fault>,
    private readonly isMinor: (fault: Fault) => boolean = () => false,
  ) {
    this.random = new Random(options.seed);
  }

  get tried(): number {
    return this.seen.size;
  }

  run(): { readonly term: Expr; readonly fault: Fault } | null {
    this.enumerate();
    this.explore();
    const term = this.major ?? (this.minor && this.smallest(this.minor));
    return term && { term, fault: this.faultOf(term) as Fault };
  }

  private enumerate(): void {
    const budget = Math.max(MIN_ENUMERATED, this.options.runs / 2);
    for (let size = 1; size <= this.language.variables.length; this.exhausted = size++) {
      for (const term of termsOfSize(size, this.language)) {
        if (this.major || this.tried >= budget) return;
        this.attempt(term);
      }
    }
  }

  private explore(): void {
    const { language, stock, random, options } = this;
    if (stock.isEmpty || language.forms.length === 0) return;
    const mutator = new Mutator(language, stock, random);
    const end = this.tried + options.runs;
    for (let left = options.runs * ATTEMPTS_PER_RUN; left > 0 && this.tried < end && !this.isSettled(); left--) {
      let term: Expr | null = stock.draw(random).term;
      for (let changes = random.pick(CHANGES); changes > 0; changes--) term = mutator.mutant(term);
      while (term !== null && term.size <= MAX_SIZE && this.tried < end) {
        const type = this.attempt(term);
        const read: QualifiedType | null = type?.includes("->") && random.chance(70) ? readType(type) : null;
        term = read && probe(term, read, language, random);
      }
    }
  }

  private isSettled(): boolean {
    return this.major !== null && (this.major.size <= this.exhausted + 1 || this.shrunk >= MAX_SHRUNK);
  }

  /** Gives the term's type, if it is worth building on. */
  private attempt(term: Expr): string | null {
    if (!this.language.admits(term)) return null;
    const text = print(term);
    const known = this.seen.get(text);
    if (known !== undefined) return known;
    const { type, fault } = this.examine(term, text);
    if (type !== null) this.accepted++;
    if (fault !== null && !this.isMinor(fault)) {
      this.shrunk++;
      this.major = smaller(this.major, this.smallest(term));
      this.seen.set(text, null);
      return null;
    }
    if (fault !== null) this.minor = smaller(this.minor, term);
    if (type !== null) this.stock.keep(term, type);
    this.seen.set(text, type);
    return type;
  }

  private smallest(term: Expr): Expr {
    if (term.size <= this.exhausted + 1) return term;
    const kind = this.faultOf(term)?.kind;
    return shrink(term, this.language, (candidate) => this.faultOf(candidate)?.kind === kind);
  }

  private faultOf(term: Expr): Fault | null {
    return this.examine(term, print(term)).fault;
  }
}

function smaller(best: Expr | null, next: Expr): Expr {
  return best !== null && best.size <= next.size ? best : next;
}
