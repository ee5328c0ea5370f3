import { Atom, argumentsIf, type Builtin, deref, det, Struct, type Term } from "../../engine/index.ts";

const indexes = new WeakMap<Struct, ReadonlyMap<Term, Term>>();

/** `record_field(+Fields, +Label, ?Type)`: looks a label up in a list of `Label-Type`, in amortised constant time. */
export const recordField: Builtin = det((context, fields, label, type) => {
  const found = fields instanceof Struct ? (indexes.get(fields) ?? index(fields)).get(label) : undefined;
  return found !== undefined && context.unify(found, type);
});

function index(fields: Struct): ReadonlyMap<Term, Term> {
  const types = new Map<Term, Term>();
  // An index is kept only if it was read through no variable, whose binding could come or go.
  let permanent = true;
  const partsOf = (term: Term, name: string): readonly Term[] | null => {
    permanent &&= term instanceof Struct || term instanceof Atom;
    return argumentsIf(term, name, 2);
  };
  for (let cell = partsOf(fields, "[|]"); cell !== null; cell = partsOf(cell[1], "[|]")) {
    const pair = partsOf(cell[0], "-");
    if (pair === null) continue;
    permanent &&= pair[0] instanceof Atom;
    const label = deref(pair[0]);
    if (!types.has(label)) types.set(label, pair[1]);
  }
  if (permanent) indexes.set(fields, types);
  return types;
}
