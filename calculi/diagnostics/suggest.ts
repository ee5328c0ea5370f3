import { distance } from "fastest-levenshtein";

/** "; did you mean …?" if a known name is a slip away from `name`, or else nothing. */
export function suggestion(name: string, known: Iterable<string>): string {
  const letters = (text: string): string => [...text.toLowerCase()].sort().join("");
  let best: string | null = null;
  let least = Math.floor(name.length / 3) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    // Two swapped letters are one slip.
    const slips = edits === 2 && letters(name) === letters(candidate) ? 1 : edits;
    if (slips < least) [best, least] = [candidate, slips];
  }
  return best === null ? "" : `; did you mean \`${best}\`?`;
}
