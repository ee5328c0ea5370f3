import type { Span } from "../../engine/index.ts";
import { bySpan, contains } from "./outline.ts";

/** A suspect that has all these traits gains the weight. */
export type Weight = readonly [weight: number, ...traits: string[]];

/** A suspect as the ranking sees it. */
export interface Candidate {
  /** Where the error is placed if it is blamed. */
  readonly span: Span;
  readonly traits: ReadonlySet<string>;
  /** Which of the definition's independent conflicts it can be blamed for. Null if no message could be about it. */
  readonly conflict: number | null;
}

/** For each independent conflict, in the order of the source: the candidate to blame, then all the others, best first. */
export function rank<C extends Candidate>(candidates: readonly C[], weights: readonly Weight[]): C[][] {
  const ranked = byScore(candidates, weights);
  const conflicts = new Set(ranked.flatMap(({ conflict }) => conflict ?? []));
  const leaders = Array.from(conflicts, (number) => {
    const rivals = ranked.filter(({ conflict }) => conflict === number);
    // If parentheses are to move, a message about what they now hold together would only confuse.
    return rivals.find(({ span, traits }) => traits.has("fix: regroup") && contains(span, rivals[0].span)) ?? rivals[0];
  });
  return leaders.sort((a, b) => bySpan(a.span, b.span)).map((leader) => [...new Set([leader, ...ranked])]);
}

export function byScore<C extends Candidate>(candidates: readonly C[], weights: readonly Weight[]): C[] {
  const score = ({ traits }: C): number =>
    weights.reduce((sum, [weight, ...needed]) => (needed.every((trait) => traits.has(trait)) ? sum + weight : sum), 0);
  return candidates
    .map((candidate) => ({ candidate, score: score(candidate) }))
    .sort((a, b) => b.score - a.score)
    .map(({ candidate }) => candidate);
}
