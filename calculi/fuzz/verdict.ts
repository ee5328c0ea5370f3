import { SourceError } from "../../engine/index.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { infer } from "../infer.ts";
import { refusalBy } from "../solving.ts";
import type { System } from "../system/system.ts";

/** What a system says of a term: its type, or its first error. */
export type Verdict =
  { readonly type: string; readonly error: null } | { readonly type: null; readonly error: Diagnostic };

export function verdictOf(system: System, text: string): Verdict {
  try {
    // Most terms are rejected, and every solver gives the same verdict: this one spends nothing on blame.
    const solver = refusalBy(system) ? undefined : "greedy";
    const { bindings, errors } = infer({ name: "<term>", text }, { system, solver, expression: true });
    return errors.length > 0 ? { type: null, error: errors[0] } : { type: bindings[0].type, error: null };
  } catch (error) {
    // The user has not seen the term that broke the rule file.
    throw error instanceof SourceError
      ? new SourceError(`${error.message}\n  while typing ${text}`, error.place)
      : error;
  }
}

/** Whether the system has the term's constructs and names, be it well typed or not. */
export function isRead({ error }: Verdict): boolean {
  return error?.kind !== "syntax" && error?.kind !== "scope";
}
