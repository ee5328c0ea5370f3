import { atom, deref, Struct, type Term } from "../terms/term.ts";

const ELLIPSIS = atom("...");
const MAX_NODES = 200;

/** The first nodes of a term, with `...` for the rest. Messages use it, since a term may be huge, shared or cyclic. */
export function abridge(term: Term): Term {
  let left = MAX_NODES;
  const copy = (part: Term): Term => {
    const value = deref(part);
    if (!(value instanceof Struct)) return value;
    return left-- > 0 ? new Struct(value.functor, value.args.map(copy)) : ELLIPSIS;
  };
  return copy(term);
}
