// A discrimination tree: finds the heads that may match a constraint, in time that does not grow with the others.
import { Atom, deref, Struct, type Term } from "../terms/term.ts";

/** Only so many symbols of a head are looked at. */
const MAX_SYMBOLS = 12;

/** The subterms that are yet to be read, from left to right. */
type Rest = { readonly term: Term; readonly rest: Rest } | null;

function pushed(terms: readonly Term[], below: Rest): Rest {
  let rest = below;
  for (let i = terms.length - 1; i >= 0; i--) rest = { term: terms[i], rest };
  return rest;
}

const NO_ARGUMENTS: readonly Term[] = [];

export class Discrimination<T> {
  private readonly items: T[] = [];
  /** By functor, then arity. */
  private children: Map<Atom, Discrimination<T>[]> | null = null;
  /** For the heads that have a variable, a number or a string here. */
  private any: Discrimination<T> | null = null;

  /** The list that holds the items of a head, and of those that the tree does not tell from it. */
  itemsOf(head: Term): T[] {
    let node: Discrimination<T> = this;
    let rest = pushed([head], null);
    for (let read = 0; rest !== null && read < MAX_SYMBOLS; read++) {
      const term: Term = deref(rest.term);
      const args: readonly Term[] = term instanceof Struct ? term.args : NO_ARGUMENTS;
      node = node.child(term instanceof Struct ? term.functor : term, args.length);
      rest = pushed(args, rest.rest);
    }
    return node.items;
  }

  find(name: Atom, args: readonly Term[]): T[] {
    const found: T[] = [];
    this.children?.get(name)?.[args.length]?.collect(pushed(args, null), found);
    return found;
  }

  private child(symbol: Term, arity: number): Discrimination<T> {
    if (!(symbol instanceof Atom)) {
      this.any ??= new Discrimination();
      return this.any;
    }
    this.children ??= new Map();
    const byArity = this.children.get(symbol) ?? [];
    this.children.set(symbol, byArity);
    byArity[arity] ??= new Discrimination();
    return byArity[arity];
  }

  private collect(pending: Rest, found: T[]): void {
    for (const item of this.items) found.push(item);
    if (pending === null) return;
    const term = deref(pending.term);
    const { children } = this;
    if (term instanceof Atom) children?.get(term)?.[0]?.collect(pending.rest, found);
    else if (term instanceof Struct) {
      children?.get(term.functor)?.[term.args.length]?.collect(pushed(term.args, pending.rest), found);
    }
    this.any?.collect(pending.rest, found);
  }
}
