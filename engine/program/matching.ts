// SWI-Prolog's `Head, Guard => Body`: a clause that matches its head as a rule does, and commits.
import {
  type Atom,
  argumentsOf,
  atom,
  compound,
  conjunction,
  functorOf,
  Struct,
  struct,
  type Term,
  Var,
} from "../terms/term.ts";
import { isGround } from "../terms/traverse.ts";

interface Plain {
  readonly head: Struct | Atom;
  readonly body: Term;
}

/** The ordinary clause that does the same. */
export function matchingClause(head: Struct | Atom, guard: readonly Term[], body: Term): Plain {
  const seen = new Set<Var>();
  const pending: [Var, Term][] = [];
  const parameter = (pattern: Term): Var => {
    const variable = pattern instanceof Var && !seen.has(pattern) ? pattern : new Var();
    if (variable !== pattern) pending.push([variable, pattern]);
    seen.add(variable);
    return variable;
  };
  const flat = (term: Struct | Atom): Struct | Atom => compound(functorOf(term), argumentsOf(term).map(parameter));
  const general = flat(head);
  const tests: Term[] = [];
  const comparisons: Term[] = [];
  for (const [variable, pattern] of pending) {
    if (pattern instanceof Struct && !isGround(pattern)) {
      tests.push(struct("nonvar", variable), struct("=", variable, flat(pattern)));
    } else comparisons.push(struct("==", variable, pattern));
  }
  return { head: general, body: conjunction([...tests, ...comparisons, ...guard, atom("!"), body]) };
}

/** The clause that follows all those of a predicate: it is an error if none matches. */
export function unmatchedClause(like: Struct | Atom): Plain {
  const parameters = argumentsOf(like).map(() => new Var());
  const head = compound(functorOf(like), parameters);
  const error = struct("error", struct("existence_error", atom("matching_rule"), head), new Var());
  return { head, body: struct("throw", error) };
}
