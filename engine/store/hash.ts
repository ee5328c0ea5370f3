// Hashes are equal for identical terms. A variable hashes by its identity, so one index serves ground and open keys.
import { Atom, deref, type Numeric, Str, Struct, type Term, Var } from "../terms/term.ts";

/** Hashes stay within the small integers of every JavaScript engine. */
const MASK = 0x3fffffff;
/** Only so many nodes of a term count, which also bounds the work on shared and cyclic terms. */
const BUDGET = 256;

const queue: Term[] = [];

/** Consecutive integers get consecutive hashes, and so neighbouring slots. */
export function hash(term: Term): number {
  if (typeof term === "number" && (term | 0) === term) return term & MASK;
  let value: Term = term;
  while (value instanceof Var) {
    if (value.ref === null) return hashVariable(value);
    value = value.ref;
  }
  if (value instanceof Atom) return hashAtom(value);
  return value instanceof Struct ? hashStructure(value) : hashValue(value);
}

/** The hash of a key of several parts. Keys that differ a little in either part mostly stay close, as in a grid. */
export function combine(first: number, second: number): number {
  const mixed = Math.imul(second >> 2, 0x2c1b3c6d);
  return (((first + (mixed ^ (mixed >>> 15))) << 2) | (second & 3)) & MASK;
}

function append(sequence: number, next: number): number {
  return (Math.imul(sequence, 0x2c1b3c6d) + next) & MASK;
}

function hashStructure(term: Struct): number {
  let result = 0;
  let end = 1;
  queue[0] = term;
  for (let i = 0; i < end; i++) {
    const node = deref(queue[i]);
    queue[i] = 0;
    if (node instanceof Struct) {
      result = append(result, hashAtom(node.functor));
      for (let j = 0; j < node.args.length && end < BUDGET; j++) queue[end++] = node.args[j];
    } else result = append(result, hash(node));
  }
  return result;
}

function hashVariable({ id }: Var): number {
  return (id + 0x1f3d5b79) & MASK;
}

function hashAtom({ id }: Atom): number {
  return Math.imul(id + 1, 0x3243f6a9) & MASK;
}

function hashValue(term: Numeric | Str): number {
  if (typeof term === "number") return (term | 0) === term ? term & MASK : append((term / 2 ** 30) | 0, term & MASK);
  if (typeof term === "bigint") return Number(term % 1073741789n) & MASK;
  return hashText(term instanceof Str ? term.text : String(term.value));
}

function hashText(text: string): number {
  let result = text.length;
  for (let i = 0; i < text.length && i < BUDGET; i++) result = append(result, text.charCodeAt(i));
  return result;
}

/** Argument `position` of `term` if that is a `functor/arity`. Otherwise no pattern can match, and any key will do. */
export function argument(term: Term, functor: Atom, arity: number, position: number): Term {
  const value = deref(term);
  return value instanceof Struct && value.functor === functor && value.args.length === arity
    ? value.args[position]
    : functor;
}
