import type { Traits } from "./evidence.ts";

/** A suspect that has all these traits gains the weight. */
export type Weight = readonly [weight: number, ...traits: string[]];

export function score(traits: Traits, weights: readonly Weight[]): number {
  let sum = 0;
  for (const [weight, ...needed] of weights) if (needed.every((trait) => traits.has(trait))) sum += weight;
  return sum;
}
