import { APPLY, deref, identical, Struct, type Term, Var } from "../../engine/index.ts";
import { itemsIn } from "./terms.ts";

/** The leftmost parts of two types that have different constructors. Records with different labels differ as wholes. */
export function difference(left: Term, right: Term): readonly [Term, Term] | null {
  const visited = new Set<Struct>();
  const pending: [Term, Term][] = [[left, right]];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [a, b] = pair.map(deref);
    if (a instanceof Var || b instanceof Var || isApplied(a) || isApplied(b)) continue;
    if (!(a instanceof Struct && b instanceof Struct)) {
      if (!identical(a, b)) return [a, b];
    } else if (!visited.has(a)) {
      visited.add(a);
      if (a.functor !== b.functor || a.args.length !== b.args.length || !sameLabels(a, b)) return [a, b];
      for (let i = a.args.length - 1; i >= 0; i--) pending.push([a.args[i], b.args[i]]);
    }
  }
  return null;
}

function isApplied(type: Term): boolean {
  return type instanceof Struct && type.functor === APPLY;
}

function sameLabels(a: Struct, b: Struct): boolean {
  const labelOf = (field: Term): Term => (field instanceof Struct ? field.args[0] : field);
  const [left, right] = [a, b].map((type) => itemsIn(type, "record")?.map(labelOf));
  return !left || !right || (left.length === right.length && left.every((label, i) => identical(label, right[i])));
}
