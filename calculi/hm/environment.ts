// The names that are in scope around the typing rules. Each language has its own way to find them.
import type { Term } from "../../engine/index.ts";
import { type Binder, type Instance, type Scheme, UNKNOWN } from "../../solvers/index.ts";
import type { Module } from "../syntax/tree.ts";
import type { TypeConstructor } from "../types/constructor.ts";

/** A value or a constructor in scope. */
export interface Entry {
  readonly binder: Binder;
  /** The number of fields, if it is a declared constructor. */
  readonly arity?: number;
  /** The uses of a monomorphic name, which its binder spreads. */
  readonly uses?: Instance[];
  /** Tells dependency analysis of a use. */
  readonly used?: () => void;
  /** Whether its block is being generated. Its type then counts as unknown, even if it has been solved already. */
  readonly isOpen?: () => boolean;
  /** Whether an error has left its type unknown, or perhaps too general. */
  doubtful?: boolean;
}

export interface Names<T> {
  find(name: string): T | undefined;
  /** Why a name was not found, if there is more to say than that it is unknown. */
  explain(name: string): string | undefined;
  /** The names that it could be a slip for. */
  near(name: string): Iterable<string>;
}

export interface Environment {
  readonly language: Module["language"];
  readonly values: Names<Entry>;
  readonly types: Names<TypeConstructor>;
  /** Brings a type into scope, under a functor that no other type has. */
  declareType(name: string, arity: number): TypeConstructor;
}

export function monomorphic(name: string, type: Term): Binder {
  return { name, type, scheme: null };
}

export function declared(name: string, scheme: Scheme): Binder {
  return { name, type: scheme.type, scheme };
}

/** A null scheme is that of a type in error. */
export function constant(name: string, { scheme, arity }: { scheme: Scheme | null; arity?: number }): Entry {
  return { binder: declared(name, scheme ?? UNKNOWN), arity, doubtful: scheme === null };
}
