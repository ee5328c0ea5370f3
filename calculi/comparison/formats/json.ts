import type { Results } from "../results.ts";
import { tallies } from "../summary.ts";

/** The results and their summary, on one line. JSON lets some control characters through, and a terminal obeys them. */
export function json(results: Results): string {
  const { format, version, fingerprint, solvers, total, shard, machines, rows } = results;
  const all = { format, version, fingerprint, solvers, total, shard, machines, summary: tallies(results), rows };
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(all).replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, escaped)}\n`;
}
