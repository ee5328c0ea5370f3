import type { Term } from "../terms/term.ts";
import type { Place } from "../text/source.ts";

/** Why a constraint exists: a `Firing`, or the origin that the host gave with a goal. */
export type Cause = object | null;

let witnessed: Firing[] | null = null;

/** One application of a rule. */
export class Firing {
  /** The first of the origins that it derives from. */
  readonly origin: object | null;

  constructor(
    readonly rule: { readonly name: string; readonly place: Place },
    /** The constraints that matched, in the order of the rule's heads. */
    readonly heads: readonly Term[],
    readonly causes: readonly Cause[],
  ) {
    this.origin = null;
    for (const cause of causes) this.origin ??= cause instanceof Firing ? cause.origin : cause;
    witnessed?.push(this);
  }
}

/** Runs `action` with a list that grows by each firing of an engine that keeps origins. */
export function firingsDuring<T>(action: (firings: readonly Firing[]) => T): T {
  const outer = witnessed;
  witnessed = [];
  try {
    return action(witnessed);
  } finally {
    witnessed = outer;
  }
}

/** The host's origins that a cause derives from, each once, in the order of the heads, within `limit` causes. */
export function originsOf(cause: Cause, limit: number = Infinity): object[] {
  const seen = new Set<object>();
  const origins: object[] = [];
  const pending = [cause];
  for (let next = pending.pop(); next !== undefined && seen.size < limit; next = pending.pop()) {
    if (next === null || seen.has(next)) continue;
    seen.add(next);
    if (next instanceof Firing) pending.push(...next.causes.toReversed());
    else origins.push(next);
  }
  return origins;
}
