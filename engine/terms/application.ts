// Structures whose functor is not known yet. `'$apply'(F, A)` is `F` with one more argument, `A`.
import { Atom, atom, CONS, compound, deref, NIL, Struct, type Term, Var, type Watcher } from "./term.ts";

export const APPLY: Atom = atom("$apply");

/** Once the head is bound, the term is rewritten in place, so that rules and printers see an ordinary structure. */
export function application(head: Term, argument: Term): Struct {
  return applying(new Struct(APPLY, [head, argument]));
}

/** Makes a new `'$apply'` structure wait for its head. */
export function applying(term: Struct): Struct {
  new PendingApplication(term).settle(null);
  return term;
}

/** A structure as a head and its last argument. One that ends in a list has as many as it likes, and is not applied. */
export function unapply({ functor, args }: Struct): Struct | null {
  const last = deref(args[args.length - 1]);
  if (last === NIL || (last instanceof Struct && last.functor === CONS)) return null;
  return new Struct(APPLY, [compound(functor, args.slice(0, -1)), args[args.length - 1]]);
}

export class PendingApplication implements Watcher {
  /** It is no constraint: it is never woken, and never swept. */
  readonly alive: boolean = false;
  readonly id: number = -1;

  constructor(private readonly term: Struct) {}

  /** Rewrites the term if its head is known, and otherwise waits on the variable that is. */
  settle(trail: { onUndo(undo: () => void): void } | null): void {
    const term: { functor: Atom; args: readonly Term[] } = this.term;
    const { functor, args } = term;
    const spine: Term[] = [];
    let head: Term = this.term;
    for (; head instanceof Struct && head.functor === APPLY && spine.length < MAX_SPINE; head = deref(head.args[0])) {
      spine.unshift(head.args[1]);
    }
    if (head instanceof Var) {
      head.watchers ??= [];
      head.watchers.push(this);
    } else if (spine.length > 0 && (head instanceof Atom || head instanceof Struct)) {
      term.functor = head instanceof Atom ? head : head.functor;
      term.args = head instanceof Atom ? spine : [...head.args, ...spine];
      trail?.onUndo(() => Object.assign(term, { functor, args }));
    }
  }
}

/** Only a cyclic head is longer. */
const MAX_SPINE = 1024;
