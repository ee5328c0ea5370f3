import { compound, list, type Struct, type Term, variablesOf } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import { type Assumption, Basis } from "./basis.ts";

/**
 * A ⊢ σ. It shares no type variable with any other typing, and belongs to the one rule that receives it. What it needs
 * of a system's own predicates is in the store.
 */
export interface Typing {
  readonly basis: Basis;
  readonly type: Term;
}

/** A principal typing, set aside to be copied. */
export class Original {
  /** Closed, over the term that `pack` makes. */
  constructor(
    private readonly assumptions: readonly Assumption[],
    readonly scheme: Scheme,
  ) {}

  /** The typing must stay as it is until the last copy is made. */
  static of(
    { basis, type }: Typing,
    predicates: readonly Term[],
    assumptions: Assumption[] = basis.assumptions(),
  ): Original {
    const packed = pack(assumptions, type);
    const variables = variablesOf(packed, list(predicates));
    return new Original(assumptions, new Scheme(variables, predicates, packed));
  }

  /** The typing that an instance of `scheme` stands for. */
  unpack(instance: Term): Typing {
    const { args } = instance as Struct;
    const assumptions = this.assumptions.map(({ subject, span }, i) => ({ subject, span, type: args[i + 1] }));
    return { basis: new Basis(assumptions), type: args[0] };
  }
}

/** A typing as one term, so that it can have a scheme. */
export function pack(assumptions: readonly Assumption[], type: Term): Term {
  return compound("typing", [type, ...typesOf(assumptions)]);
}

export function typesOf(assumptions: readonly Assumption[]): Term[] {
  return assumptions.map(({ type }) => type);
}
