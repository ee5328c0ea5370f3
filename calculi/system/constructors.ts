import { type Atom, atom, type Builtin, functorOf, isCallable, list, nondet, type Term } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import { arrowsOf } from "../types/terms.ts";

interface Variant {
  readonly name: string;
  /** A curried function of its fields. */
  readonly scheme: Scheme;
}

/** The data types that the program declares, for rules that depend on what a type is made of. */
export class Constructors {
  private readonly variants = new Map<Atom, Variant[]>();

  /** `constructor(?Type, ?Name, ?Fields)` */
  readonly builtin: Builtin = nondet((context, type) => this.instances(type, context.level));

  declare(type: Atom, variants: Variant[]): void {
    this.variants.set(type, variants);
  }

  reset(): void {
    this.variants.clear();
  }

  private *instances(type: Term, level: number): Iterable<Term[]> {
    const variants = isCallable(type) ? this.variants.get(functorOf(type)) : [...this.variants.values()].flat();
    for (const { name, scheme } of variants ?? []) {
      const { parameters, result } = arrowsOf(scheme.instantiate(level).type);
      yield [result, atom(name), list(parameters)];
    }
  }
}
