import { deref, list, Struct, struct, type Term, Var } from "../terms/term.ts";

/** The structures that a depth-first walk meets again while inside them. Every cycle passes through one. */
function cycleHeads(term: Term): Map<Struct, Var> {
  const heads = new Map<Struct, Var>();
  const inside = new Map<Struct, boolean>();
  const stack: (Term | { readonly leave: Struct })[] = [term];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === "object" && "leave" in next) {
      inside.set(next.leave, false);
      continue;
    }
    const value = deref(next);
    if (!(value instanceof Struct)) continue;
    if (inside.get(value) && !heads.has(value)) heads.set(value, new Var());
    if (inside.has(value)) continue;
    inside.set(value, true);
    stack.push({ leave: value });
    for (let i = value.args.length - 1; i >= 0; i--) stack.push(value.args[i]);
  }
  return heads;
}

interface Factored {
  /** Finite once each of `heads` is read as its variable. */
  readonly finite: Term;
  readonly heads: ReadonlyMap<Struct, Var>;
  readonly names: ReadonlyMap<Var, string>;
}

/** A cyclic term as SWI-Prolog shows it: `@(Template, [S_1 = Value, …])`. */
export function factorCycles(term: Term): Factored {
  const heads = cycleHeads(term);
  const equations = Array.from(heads, ([head, name]) => struct("=", name, new Struct(head.functor, head.args)));
  const names = new Map(Array.from(heads.values(), (variable, i) => [variable, `S_${i + 1}`]));
  return { finite: struct("@", term, list(equations)), heads, names };
}
