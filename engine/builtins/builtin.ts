import type { Operators } from "../syntax/operators.ts";
import type { Term, Var } from "../terms/term.ts";

/** What a built-in may do to the running engine. */
export interface Context {
  readonly operators: Operators;
  /** The let-level that new variables get. */
  readonly level: number;
  fresh(): Var;
  /** Constraints that this wakes run once the built-in has returned. */
  unify(left: Term, right: Term): boolean;
  /** Whether the terms unify. Nothing stays bound, and nothing wakes. */
  unifiable(left: Term, right: Term): boolean;
  /** Whether `=` would succeed here, where a guard's lock or a woken constraint may forbid it. Nothing stays bound. */
  wouldUnify(left: Term, right: Term): boolean;
  write(text: string): void;
  writeError(text: string): void;
  /** The column that output has reached, from 0. */
  readonly column: number;
}

/** Its arguments come dereferenced. It raises an exception by throwing a `Thrown`. */
export type Builtin =
  /** Binds nothing and has no effect, so a guard needs no choice point for it. */
  | { readonly kind: "test"; readonly run: (context: Context, ...args: Term[]) => boolean }
  /** Succeeds at most once. */
  | { readonly kind: "det"; readonly run: (context: Context, ...args: Term[]) => boolean }
  /** Yields candidate argument lists, each unified with the arguments in turn. It must bind nothing itself. */
  | { readonly kind: "nondet"; readonly run: (context: Context, ...args: Term[]) => Iterable<readonly Term[]> };

/** By `name/arity`. */
export type Builtins = Readonly<Record<string, Builtin>>;

type Run<Kind> = Extract<Builtin, { kind: Kind }>["run"];

export const test = (run: Run<"test">): Builtin => ({ kind: "test", run });
export const det = (run: Run<"det">): Builtin => ({ kind: "det", run });
export const nondet = (run: Run<"nondet">): Builtin => ({ kind: "nondet", run });
