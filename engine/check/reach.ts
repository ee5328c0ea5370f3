// All that a goal may come to call, and what that means for reasoning about it.
import { CLOCK } from "../builtins/clock.ts";
import { COMPARISON } from "../builtins/comparison.ts";
import { COUNTERS } from "../builtins/counters.ts";
import { OUTPUT } from "../builtins/output.ts";
import { TYPE_TESTS } from "../builtins/types.ts";
import { indicator, isCallable, Struct, type Term } from "../terms/term.ts";
import { nameIn } from "../text/suggest.ts";
import { type Call, COMPUTED, callsIn, callsOf } from "./calls.ts";
import type { Definitions } from "./definitions.ts";

export interface Reach {
  /** A constraint that it may call. */
  readonly constraint: string | null;
  /** Something that it may call which reads or changes more than its arguments. */
  readonly effect: string | null;
  /** A binding may turn its success into failure. */
  readonly fragile: boolean;
  /** A binding may change its outcome in either direction. */
  readonly sensitive: boolean;
  readonly keys: ReadonlySet<string>;
}

const words = (text: string): string[] => text.split(" ");

/** The engine's own predicates that depend on their arguments alone. */
const PURE_CONTROL = words(
  ", ; -> *-> ! \\+ = : true otherwise fail false call not once ignore forall findall catch throw repeat memberchk unify_with_occurs_check with_output_to",
);
const STATEFUL = words("attvar term_attvars op current_op set_random");
/** Tests whose success lasts. */
const MONOTONE = words(
  "nonvar atom callable number integer rational float string atomic compound is_list ground == ?=",
);
const COMMITTING = words(
  "-> *-> ! \\+ not once ignore forall findall catch memberchk copy_term copy_term_nat duplicate_term term_variables numbervars term_hash sort msort keysort list_to_set term_to_atom term_string",
);
const VOLATILE_FUNCTIONS = words("random/1 random_float/0 cputime/0 realtime/0");

export const ARITHMETIC: readonly string[] = words("is/2 =:=/2 =\\=/2 </2 =</2 >/2 >=/2");

export function isOutput(key: string): boolean {
  const isWriter = Object.hasOwn(OUTPUT, key) && key !== "current_output/1" && key !== "normalize_space/2";
  return isWriter || ["format/1", "format/2", "print_message/2", "debug/3"].includes(key);
}

export class CallGraph {
  private readonly callees = new Map<string, readonly Call[]>();
  private readonly recursive = new Map<string, boolean>();

  constructor(private readonly definitions: Definitions) {}

  reach(goal: Term): Reach {
    return this.from(callsIn(this.definitions, goal));
  }

  isRecursive(key: string): boolean {
    const found = this.recursive.get(key) ?? this.from(this.calledBy(key)).keys.has(key);
    this.recursive.set(key, found);
    return found;
  }

  from(roots: readonly Call[]): Reach {
    const { definitions } = this;
    const keys = new Set<string>();
    const calls = [...roots];
    for (const { key } of calls) {
      if (!keys.has(key)) for (const call of this.calledBy(key)) calls.push(call);
      keys.add(key);
    }
    const standard = [...keys].filter((key) => definitions.isStandard(key));
    const tests = standard.filter((key) => Object.hasOwn(TYPE_TESTS, key) || Object.hasOwn(COMPARISON, key));
    const committing = standard.some((key) => COMMITTING.includes(nameIn(key)));
    const lasts = (key: string): boolean =>
      key === "\\=/2" ? !definitions.unboundIsApart : MONOTONE.includes(nameIn(key));
    return {
      constraint: [...keys].find((key) => definitions.of(key).kind === "constraint") ?? null,
      effect: [...keys].find((key) => this.isEffect(key)) ?? calls.map(volatileIn).find((key) => key) ?? null,
      fragile: committing || !tests.every(lasts),
      sensitive: committing || tests.length > 0,
      keys,
    };
  }

  isEffect(key: string): boolean {
    const { kind } = this.definitions.of(key);
    if (kind === "control") return !PURE_CONTROL.includes(nameIn(key));
    if (kind !== "builtin") return kind === "dynamic" || kind === "undefined";
    const { failures = [], functions = [] } = this.definitions.host;
    if (!this.definitions.isStandard(key)) return !failures.includes(key) && !functions.includes(key);
    // Those that start with `$` only keep a library predicate's own count.
    if (Object.hasOwn(COUNTERS, key)) return !key.startsWith("$");
    return Object.hasOwn(CLOCK, key) || STATEFUL.includes(nameIn(key));
  }

  private calledBy(key: string): readonly Call[] {
    let calls = this.callees.get(key);
    if (calls !== undefined) return calls;
    const definition = this.definitions.of(key);
    calls = [];
    if (definition.kind === "clauses" && !(definition.library && isOutput(key))) {
      // The goals that the library is handed are found where they are written.
      calls = definition.clauses
        .flatMap((clause) => callsOf(this.definitions, clause))
        .filter((call) => !definition.library || call.key !== COMPUTED);
    }
    this.callees.set(key, calls);
    return calls;
  }
}

/** An arithmetic function whose value changes from call to call. */
export function volatileIn({ goal, key }: Call): string | undefined {
  const parts = new Set<Term>(ARITHMETIC.includes(key) ? [goal] : []);
  for (const part of parts) {
    if (isCallable(part) && VOLATILE_FUNCTIONS.includes(indicator(part))) return indicator(part);
    if (part instanceof Struct) for (const argument of part.args) parts.add(argument);
  }
  return undefined;
}
