import { evaluate } from "../arithmetic/evaluate.ts";
import * as arithmetic from "../arithmetic/inline.ts";
import { Firing } from "../machine/cause.ts";
import { FAIL, later } from "../machine/frame.ts";
import { Buckets } from "../store/buckets.ts";
import { argument, combine, hash } from "../store/hash.ts";
import { hasFired, recordFiring, younger } from "../store/history.ts";
import { Altered, following, Inserted, Removed } from "../store/suspension.ts";
import { watch } from "../store/wake.ts";
import { applying } from "../terms/application.ts";
import { identical } from "../terms/order.ts";
import { type Atom, deref, now, Struct, type Term, tick, Var } from "../terms/term.ts";

function mayBe(term: Term, constant: Term): boolean {
  const value = deref(term);
  return value === constant || value instanceof Var;
}

function mayHaveFunctor(term: Term, functor: Atom): boolean {
  const value = deref(term);
  return value instanceof Struct ? value.functor === functor : value instanceof Var;
}

/** The names in scope in generated code, beside the parts of the machine that `compile.ts` binds. */
export const RUNTIME: Readonly<Record<string, unknown>> = {
  ...{ Struct, Var, deref, identical, now, tick, applying, mayBe, mayHaveFunctor },
  ...{ FAIL, later, Firing },
  ...{
    Buckets,
    argument,
    combine,
    hash,
    watch,
    following,
    Altered,
    Inserted,
    Removed,
    hasFired,
    recordFiring,
    younger,
  },
  ...{ evaluate, ...arithmetic },
};
