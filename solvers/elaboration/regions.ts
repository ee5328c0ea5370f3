// What elaboration needs beyond a verdict. It is read off the solution, so a solver has nothing to record for it.
import { deref, Struct, type Term, Var } from "../../engine/index.ts";
import type { Binder } from "../constraint.ts";
import type { Scheme } from "../scheme.ts";

/** The definition of a `let`, or the whole constraint, without the definitions inside it. */
export class Region {
  readonly introduced: Term[] = [];
  readonly inner: Region[] = [];
  /** The variables of the solution that nothing outside has. Those of the schemes come first. */
  readonly young: Var[] = [];

  constructor(readonly binders: readonly Binder[] = []) {}
}

/** Gives each variable to the outermost region that reaches it, unless a scheme has quantified it. */
export function findYoung(regions: readonly Region[]): void {
  const seen = new Set<Term>();
  const claim = (region: Region, roots: readonly Term[]): void => {
    const pending = roots.toReversed();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const type = deref(next);
      if (seen.has(type)) continue;
      seen.add(type);
      if (type instanceof Var) region.young.push(type);
      else if (type instanceof Struct) for (let i = type.args.length - 1; i >= 0; i--) pending.push(type.args[i]);
    }
  };
  for (const region of regions) {
    claim(region, region.introduced);
    for (const inner of region.inner) {
      const schemes = inner.binders.map(({ scheme }) => scheme as Scheme);
      for (const { variables } of schemes) claim(inner, variables);
      // What a value restriction has kept out of a scheme belongs outside.
      for (const { type } of schemes) claim(region, [type]);
    }
  }
}

/** What the quantified variables stand for in `instance`, which the solver has made an instance of the scheme. */
export function witnesses({ variables, type }: Scheme, instance: Term): Term[] {
  const matched = new Map<Term, Term>();
  const pending = variables.length === 0 ? [] : [[type, instance]];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [general, particular] = pair.map(deref);
    if (general === particular || matched.has(general)) continue;
    matched.set(general, particular);
    if (!(general instanceof Struct && particular instanceof Struct)) continue;
    for (const [i, argument] of general.args.entries()) pending.push([argument, particular.args[i]]);
  }
  return variables.map((variable) => matched.get(variable) ?? variable);
}
