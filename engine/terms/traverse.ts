// Walks over terms as graphs: each visits a shared or cyclic subterm once, and keeps its depth on the heap.
// They share `Struct.mark`, so a callback must not start another walk.
import { APPLY, applying } from "./application.ts";
import { deref, Struct, type Term, Var } from "./term.ts";

/** The mark of a structure that is known to hold no variable, bound or not, or none that can become unbound. */
const GROUND = -1;

/** Marks up to this one were left by earlier walks. */
let stamp = 0;

export function nextMark(): number {
  return ++stamp;
}

const pending: Struct[] = [];
const seen: Struct[] = [];

/**
 * Calls `visit` on each occurrence of an unbound variable, in no set order, until it returns true.
 * A term found ground is not walked again. One that is ground through bindings counts only if they are `permanent`.
 */
export function someVariable(term: Term, visit: (variable: Var) => boolean, permanent: boolean = false): boolean {
  const root = deref(term);
  if (!(root instanceof Struct)) return root instanceof Var && visit(root);
  if (root.mark === GROUND) return false;
  const mark = ++stamp;
  let ground = true;
  let found = false;
  for (let next: Struct | undefined = root; next !== undefined; next = pending.pop()) {
    if (found || next.mark === mark) continue;
    next.mark = mark;
    if (ground) seen.push(next);
    for (const argument of next.args) {
      const value = deref(argument);
      if (value !== argument && !permanent) ground = false;
      if (value instanceof Struct) {
        if (value.mark !== GROUND) pending.push(value);
      } else if (value instanceof Var) {
        ground = false;
        found ||= visit(value);
      }
    }
  }
  for (let next = seen.pop(); next !== undefined; next = seen.pop()) if (ground) next.mark = GROUND;
  return found;
}

export function isGround(term: Term): boolean {
  return !someVariable(term, () => true);
}

/** The unbound variables of the terms, depth first and left to right, each once. */
export function variablesOf(...terms: Term[]): Var[] {
  return variablesFrom(0, ...terms);
}

/** Up to so many variables, searching a list is quicker than making a set. */
const FEW = 16;

/** Those of them at `level` or deeper. Subterms that are known to hold none are not entered. */
export function variablesFrom(level: number, ...terms: Term[]): Var[] {
  const found: Var[] = [];
  const mark = ++stamp;
  const stack = terms.reverse();
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    const value = deref(next);
    if (value instanceof Var) {
      if (value.level >= level && !(found.length < FEW && found.includes(value))) found.push(value);
    } else if (value instanceof Struct && value.mark !== mark && value.mark !== GROUND && value.level >= level) {
      value.mark = mark;
      for (let i = value.args.length - 1; i >= 0; i--) stack.push(value.args[i]);
    }
  }
  return found.length > FEW ? [...new Set(found)] : found.slice();
}

/**
 * A copy of `term` with each unbound variable replaced, keeping sharing and cycles. The copy holds no bound variable,
 * so it outlives backtracking. `replace` is called at each occurrence, from left to right.
 */
export function substitute(term: Term, replace: (variable: Var) => Term): Term {
  const root = deref(term);
  if (!(root instanceof Struct)) return root instanceof Var ? replace(root) : root;
  // A visited structure's mark, less `base`, is the position of its copy.
  const base = stamp + 1;
  const copies: Struct[] = [];
  const slots: Term[][] = [];
  const positions: number[] = [];
  const result: Term[] = [root];
  let args = result;
  let i = 0;
  for (;;) {
    if (i === args.length) {
      const outer = slots.pop();
      if (outer === undefined) break;
      args = outer;
      i = positions.pop() as number;
      continue;
    }
    const value = deref(args[i]);
    if (!(value instanceof Struct) || value.mark === GROUND) args[i++] = value instanceof Var ? replace(value) : value;
    else if (value.mark >= base) args[i++] = copies[value.mark - base];
    else {
      const inner = value.args.slice();
      value.mark = ++stamp;
      const copy = new Struct(value.functor, inner);
      copies.push(copy);
      args[i++] = copy;
      if (i < args.length) {
        slots.push(args);
        positions.push(i);
      }
      args = inner;
      i = 0;
    }
  }
  for (const copy of copies) if (copy.functor === APPLY && copy.args.length === 2) applying(copy);
  return result[0];
}

/** A copy of `term` with new variables. `renaming` receives them, and may give some in advance. */
export function copyTerm(term: Term, level: number, renaming: Map<Var, Term> = new Map()): Term {
  return substitute(term, (variable) => {
    let copy = renaming.get(variable);
    if (copy === undefined) {
      copy = new Var(level);
      renaming.set(variable, copy);
    }
    return copy;
  });
}

/** `term` as it stands now, unaffected by undoing the bindings that it holds. */
export function snapshot(term: Term): Term {
  return substitute(term, (variable) => variable);
}

export function isCyclic(term: Term): boolean {
  const open = ++stamp;
  const closed = ++stamp;
  // A structure is pushed twice: to be entered, and under its arguments, with `null` above it, to be closed.
  const stack: (Term | null)[] = [term];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (next === null) {
      (stack.pop() as Struct).mark = closed;
      continue;
    }
    const value = deref(next);
    if (!(value instanceof Struct) || value.mark === closed) continue;
    if (value.mark === open) return true;
    value.mark = open;
    stack.push(value, null);
    for (const argument of value.args) stack.push(argument);
  }
  return false;
}
