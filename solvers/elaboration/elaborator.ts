// The high-level interface of Pottier's "Hindley-Milner Elaboration in Applicative Style", for a client's own language.
import { compound, Engine, Program, type Term } from "../../engine/index.ts";
import type { Conflict } from "../conflict.ts";
import { greedy } from "../greedy.ts";
import type { Scheme } from "../scheme.ts";
import type { Solver } from "../solver.ts";
import { type Co, type Lazy, map, Unbound } from "./co.ts";
import * as low from "./combinators.ts";
import { Decoder, type Output } from "./decoder.ts";
import { solve } from "./solve.ts";

declare const brand: unique symbol;

/** A type in a constraint. `exist`, `let1` and `letn` supply variables, and `structure` builds on them. */
export interface Unknown {
  readonly [brand]: true;
}

export type TypeScheme<Type> = readonly [quantifiers: number[], body: Type];

export type Solution<Value, Type, Place> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly error: "unbound"; readonly name: string; readonly at?: Place }
  /** The types are as they were just before the equation that failed. `cycle` is the occurs check. */
  | {
      readonly ok: false;
      readonly error: "unify" | "cycle";
      readonly found: Type;
      readonly expected: Type;
      readonly at?: Place;
    };

export interface Elaborator<Type, Constructor extends string = string, Place = unknown> {
  structure(name: Constructor, ...args: Unknown[]): Unknown;
  pure<T>(value: T): Co<T>;
  and<const Values extends readonly unknown[]>(...parts: { [I in keyof Values]: Lazy<Values[I]> }): Co<Values>;
  map<T, U>(f: (value: T) => U, co: Lazy<T>): Co<U>;
  /** `at` comes back in the error if this is what fails. */
  eq(found: Unknown, expected: Unknown, at?: Place): Co<void>;
  /** Produces what the variable turned out to be. */
  exist<T>(body: (variable: Unknown) => Lazy<T>): Co<[Type, T]>;
  /** Produces a type for each quantifier of the name's scheme. */
  instance(name: string, type: Unknown, at?: Place): Co<Type[]>;
  def<T>(name: string, type: Unknown, body: Lazy<T>): Co<T>;
  /** Produces the scheme, the variables to bind around the definition's value, and both values. */
  let1<A, B>(
    name: string,
    definition: (type: Unknown) => Lazy<A>,
    body: Lazy<B>,
  ): Co<[TypeScheme<Type>, number[], A, B]>;
  /** One definition gives several names their schemes, as in `let (x, y) = t in u`. */
  letn<A, B>(
    names: readonly string[],
    definition: (types: Unknown[]) => Lazy<A>,
    body: Lazy<B>,
  ): Co<[TypeScheme<Type>[], number[], A, B]>;
  solve<T>(co: Lazy<T>, options?: { readonly rectypes?: boolean; readonly solver?: Solver }): Solution<T, Type, Place>;
}

/** Keeps a client's constructors apart from the functors that the unifier gives a meaning. */
const MARK = "'";

const term = (type: Unknown): Term => type as unknown as Term;
const unknown = (type: Term): Unknown => type as unknown as Unknown;

/** The combinators, for a client whose types `output` makes. */
export function elaborator<Type, Constructor extends string = string, Place = unknown>(
  output: Output<Type, Constructor>,
): Elaborator<Type, Constructor, Place> {
  /** That of the innermost `solve`. A continuation may start another. */
  let decoder: Decoder<Type>;
  const decoded = ({ variables, type }: Scheme): TypeScheme<Type> => [
    variables.map(decoder.variable),
    decoder.type(type),
  ];

  const letn: Elaborator<Type>["letn"] = (names, definition, body) =>
    low
      .letn(names, (types) => definition(types.map(unknown)), body)
      .map(([schemes, young, a, b]) => [schemes.map(decoded), young.map(decoder.variable), a, b]);

  function failure(conflict: Conflict): Solution<never, Type, Place> {
    // With no predicates and no annotations, nothing but an equation can fail.
    const { found, expected, clash, origins } = conflict as Extract<Conflict, { kind: "mismatch" }>;
    const at = (origins[0] as low.Located).at as Place;
    return {
      ok: false,
      error: clash?.occurs ? "cycle" : "unify",
      found: decoder.type(found),
      expected: decoder.type(expected),
      at,
    };
  }

  return {
    structure: (name, ...args) => unknown(compound(MARK + name, args.map(term))),
    pure: low.pure,
    and: low.and,
    map,
    eq: (found, expected, at) => low.eq(term(found), term(expected), at),
    exist: (body) =>
      low.exist(1, ([variable]) => map((value) => [decoder.type(variable), value], body(unknown(variable)))),
    instance: (name, type, at) => low.instance(name, term(type), at).map((types) => types.map(decoder.type)),
    def: (name, type, body) => low.def([name], [term(type)], body),
    let1: (name, definition, body) =>
      letn([name], ([type]) => definition(type), body).map(([[scheme], young, a, b]) => [scheme, young, a, b]),
    letn,
    solve(co, { rectypes = false, solver = greedy } = {}) {
      const program = new Program();
      const engine = new Engine(program, { occursCheck: true, rationalTrees: rectypes, origins: true });
      const outer = decoder;
      decoder = new Decoder(output as Output<Type>, ({ name }) => name.slice(MARK.length));
      try {
        const outcome = solve(co, solver, { program, engine });
        return "value" in outcome ? { ok: true, value: outcome.value } : failure(outcome.conflict);
      } catch (error) {
        if (!(error instanceof Unbound)) throw error;
        return { ok: false, error: "unbound", name: error.name as string, at: error.at as Place };
      } finally {
        decoder = outer;
      }
    },
  };
}
