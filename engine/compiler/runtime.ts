import { evaluate } from "../arithmetic/evaluate.ts";
import * as arithmetic from "../arithmetic/inline.ts";
import { Firing } from "../machine/cause.ts";
import { FAIL, later } from "../machine/frame.ts";
import { Buckets } from "../store/buckets.ts";
import { argument, combine, hash } from "../store/hash.ts";
import { hasFired, recordFiring, younger } from "../store/history.ts";
import { Altered, Inserted, Removed } from "../store/suspension.ts";
import { watch } from "../store/wake.ts";
import { applying } from "../terms/application.ts";
import { identical } from "../terms/order.ts";
import { deref, Struct, tick, Var } from "../terms/term.ts";

/** The names in scope in generated code, beside the parts of the machine that `compile.ts` binds. */
export const RUNTIME: Readonly<Record<string, unknown>> = {
  ...{ Struct, Var, deref, identical, tick, applying },
  ...{ FAIL, later, Firing },
  ...{ Buckets, argument, combine, hash, watch, Altered, Inserted, Removed, hasFired, recordFiring, younger },
  ...{ evaluate, ...arithmetic },
};
