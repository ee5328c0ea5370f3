// The atomic constraints. `tree.ts` arranges them.
import type { Span, Term } from "../engine/index.ts";
import type { Scheme } from "./scheme.ts";

/** Why a constraint was generated, in phrases that a message can use. */
export interface Reason {
  /** What is constrained: "the condition". */
  readonly subject: string;
  /** Where the expectation comes from: "both branches must have one type". */
  readonly because?: string;
  /** The number of arguments, if the subject has to be a function because it is applied to them. */
  readonly applied?: number;
  /** Of two constraints that are as much at fault, the one with less trust is blamed. The default is 0. */
  readonly trust?: number;
}

export interface Origin {
  readonly span: Span;
  readonly reason: Reason;
  /** The place that set the expectation, which may be at fault instead. */
  readonly related?: Span;
  /** The name that is used there, if one is. */
  readonly binder?: Binder;
}

/** A program variable. Generators resolve names, so solvers need no environment. */
export interface Binder {
  readonly name: string;
  /** Its type for as long as it has no scheme: under a `def`, and inside its own definition. */
  type: Term;
  /** Declared in advance, or written by the solver when it leaves the binder's `let`. */
  scheme: Scheme | null;
}

export type Constraint = Equality | Predicate | Instance;

export interface Equality {
  readonly kind: "equal";
  readonly found: Term;
  readonly expected: Term;
  readonly origin: Origin;
}

/** A constraint of the system's own, which its rules normalise. */
export interface Predicate {
  readonly kind: "predicate";
  readonly term: Term;
  readonly origin: Origin;
}

/** `type` is an instance of the binder's scheme. */
export interface Instance {
  readonly kind: "instance";
  readonly binder: Binder;
  readonly type: Term;
  readonly origin: Origin;
}

export function equal(found: Term, expected: Term, origin: Origin): Equality {
  return { kind: "equal", found, expected, origin };
}

export function predicate(term: Term, origin: Origin): Predicate {
  return { kind: "predicate", term, origin };
}

export function instance(binder: Binder, type: Term, origin: Origin): Instance {
  return { kind: "instance", binder, type, origin };
}
