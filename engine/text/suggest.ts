import { distance } from "fastest-levenshtein";

/** "; did you mean …?" if a known name is a slip away from `name`, or else nothing. */
export function suggestion(name: string, known: Iterable<string>): string {
  const best = nearest(name, known);
  return best === null ? "" : `; did you mean \`${best}\`?`;
}

/** The same for `name/arity`. One that has the name and another arity is nearest of all. */
export function keySuggestion(key: string, known: readonly string[]): string {
  const names = known.map(nameIn);
  const best = names.includes(nameIn(key)) ? nameIn(key) : nearest(nameIn(key), names);
  const meant = [...new Set(known.filter((_, i) => names[i] === best))];
  return meant.length === 0 ? "" : `; did you mean ${meant.map((other) => `\`${other}\``).join(" or ")}?`;
}

/** The name of `name/arity`. */
export function nameIn(key: string): string {
  return key.slice(0, key.lastIndexOf("/"));
}

function nearest(name: string, known: Iterable<string>): string | null {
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
  return best;
}
