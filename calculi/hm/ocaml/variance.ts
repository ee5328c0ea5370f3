import { type Atom, deref, list, Struct, type Term, type Var, variablesFrom } from "../../../engine/index.ts";
import type { Scheme } from "../../../solvers/index.ts";
import { ocamlPrelude } from "../../system/prelude.ts";
import { arrowsOf } from "../../types/terms.ts";

/** A variance is a set of these. An unused parameter has neither, and an invariant one both. */
const POSITIVE = 1;
const NEGATIVE = 2;
const INVARIANT = POSITIVE | NEGATIVE;

function compose(outer: number, inner: number): number {
  const flipped = ((inner & POSITIVE) << 1) | (inner >> 1);
  return (outer & POSITIVE ? inner : 0) | (outer & NEGATIVE ? flipped : 0);
}

/** How each type constructor uses its parameters. */
export class Variances {
  private readonly declared = new Map<Atom, number[]>();

  /** Finds the least variances that fit the constructors of one `type … and …`. */
  declare(constructors: readonly Scheme[]): void {
    const shapes = constructors.flatMap(({ variables, type }) => {
      const { parameters: fields, result } = arrowsOf(type);
      return result instanceof Struct ? [{ variables, fields, functor: result.functor }] : [];
    });
    for (const { variables, functor } of shapes)
      this.declared.set(
        functor,
        variables.map(() => 0),
      );
    for (let changed = true; changed; ) {
      changed = false;
      for (const { variables, fields, functor } of shapes) {
        const variances = this.declared.get(functor) as number[];
        const found = this.occurrences(fields);
        for (const [i, variable] of variables.entries()) {
          const joined = variances[i] | (found.get(variable) ?? 0);
          changed ||= joined !== variances[i];
          variances[i] = joined;
        }
      }
    }
  }

  /** The variables at `level` or deeper that stand anywhere under a parameter that is not covariant. */
  weakIn(types: readonly Term[], level: number): Var[] {
    const weak: Term[] = [];
    const seen = new Set<Term>();
    const pending = [...types];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const type = deref(next);
      if (!(type instanceof Struct) || type.level < level || seen.has(type)) continue;
      seen.add(type);
      for (const [i, argument] of type.args.entries()) {
        const variance = this.of(type.functor, i);
        if (variance !== 0) (variance & NEGATIVE ? weak : pending).push(argument);
      }
    }
    return variablesFrom(level, list(weak));
  }

  private of(functor: Atom, index: number): number {
    if (functor.name === "fn") return index === 0 ? NEGATIVE : POSITIVE;
    // Nothing is known of an abstract type. The prelude's variants only hold their parameters.
    const isCovariant = functor.name === "tuple" || Boolean(ocamlPrelude().types.get(functor.name)?.length);
    return this.declared.get(functor)?.[index] ?? (isCovariant ? POSITIVE : INVARIANT);
  }

  /** The variance of each part of some types. */
  private occurrences(types: readonly Term[]): Map<Term, number> {
    const found = new Map<Term, number>();
    const pending = types.map((type): [Term, number] => [type, POSITIVE]);
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const [type, variance] = [deref(next[0]), next[1]];
      const known = found.get(type) ?? 0;
      if ((known | variance) === known) continue;
      found.set(type, known | variance);
      if (!(type instanceof Struct)) continue;
      for (const [i, argument] of type.args.entries())
        pending.push([argument, compose(variance, this.of(type.functor, i))]);
    }
    return found;
  }
}
