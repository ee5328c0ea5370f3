import {
  APPLY,
  deref,
  type Engine,
  functorOf,
  indicator,
  isCallable,
  list,
  struct,
  type Term,
} from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import { typesOf } from "./class.ts";

/** What a type is filed under. Null if it may unify with types of any constructor. */
function keyOf(type: Term): string | null {
  const value = deref(type);
  return isCallable(value) && functorOf(value) !== APPLY ? indicator(value) : null;
}

/** The instances of one class, or the types that it excludes, filed by the constructor of each argument. */
export class Heads<T extends { readonly scheme: Scheme }> {
  readonly all: T[] = [];
  private readonly byPosition: Map<string | null, T[]>[] = [];

  add(item: T): void {
    this.all.push(item);
    for (const [position, type] of typesOf(item.scheme.type).entries()) {
      this.byPosition[position] ??= new Map();
      const filed = this.byPosition[position];
      const others = filed.get(keyOf(type));
      if (others) others.push(item);
      else filed.set(keyOf(type), [item]);
    }
  }

  /** One whose head unifies with that of `scheme` at the positions `same`, and then differs at `different`, if given. */
  clashing(engine: Engine, scheme: Scheme, same?: readonly number[], different?: readonly number[]): T | undefined {
    const types = typesOf(scheme.type);
    const positions = same ?? [...types.keys()];
    let fewest = [this.all];
    const size = (lists: readonly T[][]): number => lists.reduce((sum, { length }) => sum + length, 0);
    for (const position of positions) {
      const key = keyOf(types[position]);
      const lists = [key, null].map((one) => this.byPosition[position]?.get(one) ?? []);
      if (key !== null && size(lists) < size(fewest)) fewest = lists;
    }
    return fewest.flat().find((item) => {
      const copies = [scheme, item.scheme].map((one) => typesOf(one.instantiate(0).type));
      const at = (some: readonly number[]): Term[] => copies.map((copy) => list(some.map((i) => copy[i])));
      const unify = struct("=", ...at(positions));
      return engine.holds(different ? struct(",", unify, struct("\\==", ...at(different))) : unify);
    });
  }
}
