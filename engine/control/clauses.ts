import { APPLY } from "../terms/application.ts";
import { deref, isUnique, Struct, type Term, Var } from "../terms/term.ts";

export class StoredClause {
  /** It is visible to the searches that began between these two generations. */
  erased: number = Number.POSITIVE_INFINITY;

  /** @param term `Head :- Body`, with variables that nothing else holds. */
  constructor(
    readonly term: Struct,
    readonly added: number,
  ) {}
}

interface Link {
  readonly clause: StoredClause;
  next: Link | null;
}

function isErased({ clause }: Link): boolean {
  return clause.erased !== Number.POSITIVE_INFINITY;
}

/** A list of clauses. No link is ever cut out, so a search still meets the clauses that were erased after it began. */
class Sequence {
  first: Link | null = null;
  private last: Link | null = null;
  private live = 0;
  private erasures = 0;

  add(clause: StoredClause, atFront: boolean): void {
    const link = { clause, next: atFront ? this.first : null };
    if (this.last !== null && !atFront) this.last.next = link;
    else this.first = link;
    if (link.next === null) this.last = link;
    this.live++;
  }

  /** Notes that one of its clauses was erased. Once most are, later searches get a new list. */
  shrink(): void {
    this.live--;
    while (this.first !== null && isErased(this.first)) this.first = this.first.next;
    if (++this.erasures <= this.live) return;
    const { first } = this;
    this.first = this.last = null;
    this.live = this.erasures = 0;
    for (let link = first; link !== null; link = link.next) if (!isErased(link)) this.add(link.clause, false);
  }
}

/** What the first argument of a head is indexed by. Null if it could match several keys. */
function keyOf(head: Term): unknown {
  const first = head instanceof Struct && head.args.length > 0 ? deref(head.args[0]) : head;
  if (first instanceof Var || (first instanceof Struct && first.functor === APPLY)) return null;
  return first instanceof Struct ? first.functor : isUnique(first) ? first : first.constructor;
}

/** The clauses of an interpreted predicate, indexed on the first argument. A search ignores later changes. */
export class Clauses {
  /** False until it is declared or asserted, while calling it is an error. */
  defined: boolean = false;
  private readonly all = new Sequence();
  private readonly keyed = new Map<unknown, Sequence>();
  private unkeyed = 0;
  private generation = 0;

  add(term: Struct, atFront: boolean): void {
    this.defined = true;
    const clause = new StoredClause(term, ++this.generation);
    const key = keyOf(term.args[0]);
    this.all.add(clause, atFront);
    if (key === null) this.unkeyed++;
    else {
      const sequence = this.keyed.get(key) ?? new Sequence();
      sequence.add(clause, atFront);
      this.keyed.set(key, sequence);
    }
  }

  erase(clause: StoredClause): void {
    if (clause.erased <= this.generation) return;
    clause.erased = ++this.generation;
    this.all.shrink();
    const key = keyOf(clause.term.args[0]);
    const sequence = this.keyed.get(key);
    sequence?.shrink();
    if (key === null) this.unkeyed--;
    else if (sequence?.first === null) this.keyed.delete(key);
  }

  /** The clauses whose heads may unify with `goal`. */
  *candidates(goal: Term): Generator<StoredClause> {
    const { generation } = this;
    const key = this.unkeyed === 0 ? keyOf(goal) : null;
    const sequence = key === null ? this.all : this.keyed.get(key);
    for (let link = sequence?.first; link && link.clause.added <= generation; link = link.next) {
      if (link.clause.erased > generation) yield link.clause;
    }
  }
}
