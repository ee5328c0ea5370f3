/** An integer is a `number` while it is safe and a `bigint` beyond, so each has one form. Zero is never `-0`. */
export type Integer = number | bigint;
export type Numeric = Integer | Float;
export type Term = Var | Struct | Atom | Str | Numeric;

/** A stored constraint, as the variables that it waits on see it. */
export interface Watcher {
  readonly id: number;
  readonly alive: boolean;
}

let clock = 0;

/** A new id. Variables and stored constraints draw from one clock, so one reading tells which of them are young. */
export function tick(): number {
  return clock++;
}

/** The id that `tick` will give next. */
export function now(): number {
  return clock;
}

/** Above every level and rank. */
export const UNBOUNDED: number = 2 ** 30 - 1;

export class Var {
  /** What the variable is bound to. Only the unifier and the trail write it. */
  ref: Term | null = null;
  /** Ids grow with time, and give the standard order. */
  readonly id: number = tick();
  watchers: Watcher[] | null = null;
  /** See `levels.ts`. */
  rank: number = UNBOUNDED;

  /** @param level Binding a variable lowers the levels in its value to its own. Let-generalisation reads them. */
  constructor(public level: number = 0) {}
}

/** A variable that is bound for good, and names its value. Unification passes it on, so a printer can show the label. */
export class Alias extends Var {
  constructor(
    value: Term,
    readonly label: Term,
  ) {
    super();
    this.ref = value;
  }
}

const atoms = new Map<string, Atom>();

/** Atoms are interned: compare them with `===`. */
export class Atom {
  readonly id: number = atoms.size;

  private constructor(readonly name: string) {}

  static of(name: string): Atom {
    let found = atoms.get(name);
    if (found === undefined) {
      found = new Atom(name);
      atoms.set(name, found);
    }
    return found;
  }
}

export class Struct {
  /** Scratch space of the traversals in `traverse.ts`. */
  mark: number = 0;
  /** No variable inside has a higher level, or a higher rank. See `levels.ts`. */
  level: number = UNBOUNDED;
  rank: number = UNBOUNDED;

  constructor(
    readonly functor: Atom,
    readonly args: readonly Term[],
  ) {}
}

export class Float {
  constructor(readonly value: number) {}
}

/** SWI-Prolog's string, written in double quotes. */
export class Str {
  constructor(readonly text: string) {}
}

export const atom: (name: string) => Atom = Atom.of;

export const NIL: Atom = atom("[]");
export const CONS: Atom = atom("[|]");
export const COMMA: Atom = atom(",");
export const TRUE: Atom = atom("true");

/** `name(args…)`, or the atom when there are no arguments. */
export function compound(name: string | Atom, args: readonly Term[]): Struct | Atom {
  const functor = typeof name === "string" ? atom(name) : name;
  return args.length === 0 ? functor : new Struct(functor, args);
}

export function struct(name: string, ...args: Term[]): Struct {
  return new Struct(atom(name), args);
}

export function integer(value: bigint): Integer {
  const small = Number(value);
  return Number.isSafeInteger(small) ? small : value;
}

/** Follows bindings to an unbound variable or a non-variable. */
export function deref(term: Term): Term {
  let at = term;
  while (at instanceof Var && at.ref !== null) at = at.ref;
  return at;
}

/** Like `deref`, but stops at an alias. */
export function derefToAlias(term: Term): Term {
  let at = term;
  while (at instanceof Var && at.ref !== null && !(at instanceof Alias)) at = at.ref;
  return at;
}

export function isInteger(term: Term): term is Integer {
  return typeof term === "number" || typeof term === "bigint";
}

export function isNumeric(term: Term): term is Numeric {
  return isInteger(term) || term instanceof Float;
}

/** Whether `===` tells if a dereferenced term equals this one. */
export function isUnique(term: Term): boolean {
  return term instanceof Atom || typeof term === "number" || typeof term === "bigint";
}

export function areDistinctVariables(terms: readonly Term[]): boolean {
  return new Set(terms.map(deref).filter((term) => term instanceof Var)).size === terms.length;
}

export function isCallable(term: Term): term is Struct | Atom {
  return term instanceof Struct || term instanceof Atom;
}

export function functorOf(term: Struct | Atom): Atom {
  return term instanceof Struct ? term.functor : term;
}

export function argumentsOf(term: Struct | Atom): readonly Term[] {
  return term instanceof Struct ? term.args : [];
}

/** `name/arity`, the key of a predicate or constraint. */
export function indicator(term: Struct | Atom): string {
  return `${functorOf(term).name}/${argumentsOf(term).length}`;
}

/** The arguments of `term` if it is `name/arity`. */
export function argumentsIf(term: Term, name: string, arity: number): readonly Term[] | null {
  const value = deref(term);
  return value instanceof Struct && value.functor.name === name && value.args.length === arity ? value.args : null;
}

/** The operands of a right-nested run of one operator, such as the goals of a conjunction. */
export function operands(term: Term, operator: string): Term[] {
  const found: Term[] = [];
  const pending = [term];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const pair = argumentsIf(next, operator, 2);
    if (pair) pending.push(pair[1], pair[0]);
    else found.push(deref(next));
  }
  return found;
}

export function list(items: readonly Term[], tail: Term = NIL): Term {
  let result = tail;
  for (let i = items.length - 1; i >= 0; i--) result = new Struct(CONS, [items[i], result]);
  return result;
}

/** The dereferenced elements of a list and what ends it: `[]`, a variable, or anything else. A cycle ends on a cell. */
export function unlist(term: Term): { items: Term[]; tail: Term } {
  const items: Term[] = [];
  let tail = deref(term);
  // Brent's cycle detection: remember the cell at each power of two.
  let remembered = tail;
  while (tail instanceof Struct && tail.functor === CONS && tail.args.length === 2) {
    items.push(deref(tail.args[0]));
    tail = deref(tail.args[1]);
    if (tail === remembered) break;
    if ((items.length & (items.length - 1)) === 0) remembered = tail;
  }
  return { items, tail };
}

export function conjunction(goals: readonly Term[]): Term {
  return goals.length === 0 ? TRUE : goals.reduceRight((rest, goal) => new Struct(COMMA, [goal, rest]));
}
