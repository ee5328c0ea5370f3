import { deref, isUnique, Struct, type Term, Var } from "../terms/term.ts";

export class StoredClause {
  erased: boolean = false;
  readonly links: Link[] = [];

  /** @param term `Head :- Body`, with variables that nothing else holds. */
  constructor(
    readonly term: Struct,
    readonly generation: number,
  ) {}
}

/** A place in a ring of clauses. Unlinking keeps `next`, so a search can go on from an erased clause. */
class Link {
  previous: Link = this;
  next: Link = this;

  constructor(readonly clause: StoredClause | null) {}

  insertAfter(clause: StoredClause): void {
    const link = new Link(clause);
    link.previous = this;
    link.next = this.next;
    this.next.previous = link;
    this.next = link;
    clause.links.push(link);
  }
}

/** What the first argument of a head is indexed by. Null if it could match several keys. */
function keyOf(head: Term): unknown {
  const first = head instanceof Struct ? deref(head.args[0]) : head;
  if (first instanceof Var) return null;
  return first instanceof Struct ? first.functor : isUnique(first) ? first : first.constructor;
}

/** The clauses of an interpreted predicate, indexed on the first argument. A search ignores later additions. */
export class Clauses {
  /** False until it is declared or asserted, while calling it is an error. */
  defined: boolean = false;
  private readonly all = new Link(null);
  private readonly keyed = new Map<unknown, Link>();
  private unkeyed = 0;
  private generation = 0;

  add(term: Struct, atFront: boolean): void {
    this.defined = true;
    const clause = new StoredClause(term, this.generation++);
    const key = keyOf(term.args[0]);
    const rings = [this.all];
    if (key === null) this.unkeyed++;
    else {
      rings.push(this.keyed.get(key) ?? new Link(null));
      this.keyed.set(key, rings[1]);
    }
    for (const ring of rings) (atFront ? ring : ring.previous).insertAfter(clause);
  }

  erase(clause: StoredClause): void {
    if (clause.erased) return;
    clause.erased = true;
    for (const { previous, next } of clause.links) {
      previous.next = next;
      next.previous = previous;
    }
    const key = keyOf(clause.term.args[0]);
    if (key === null) this.unkeyed--;
    else if (this.keyed.get(key)?.next.clause === null) this.keyed.delete(key);
  }

  /** The clauses whose heads may unify with `goal`. */
  *candidates(goal: Term): Generator<StoredClause> {
    const { generation } = this;
    const key = this.unkeyed === 0 ? keyOf(goal) : null;
    const ring = key === null ? this.all : this.keyed.get(key);
    for (let link = ring?.next; link?.clause; link = link.next) {
      if (!link.clause.erased && link.clause.generation < generation) yield link.clause;
    }
  }
}
