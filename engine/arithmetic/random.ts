// Marsaglia's xorshift128, since `Math.random` cannot be seeded. Like SWI-Prolog's, it is one for the whole process.
import { type Integer, integer } from "../terms/term.ts";
import { bitLength } from "./integers.ts";

const state = new Uint32Array(4);

export function seedRandom(seed: number): void {
  state.set([seed, seed / 2 ** 32, 0x9e3779b9, 0x7f4a7c15]);
  // Close seeds start alike: let them drift apart.
  for (let i = 0; i < 64; i++) nextWord();
}

seedRandom(Math.random() * 2 ** 53);

function nextWord(): number {
  const mixed = state[0] ^ (state[0] << 11);
  state.copyWithin(0, 1);
  state[3] ^= (state[3] >>> 19) ^ mixed ^ (mixed >>> 8);
  return state[3];
}

/** Strictly between 0 and 1. */
export function randomFloat(): number {
  return ((nextWord() >>> 12) * 2 ** 32 + nextWord() + 0.5) / 2 ** 52;
}

/** From 0 up to a positive `limit`, which is excluded. */
export function randomBelow(limit: Integer): Integer {
  if (limit <= 2 ** 32) return Math.floor(randomFloat() * Number(limit));
  const words = Array.from({ length: bitLength(limit) / 32 + 3 }, () => nextWord().toString(16).padStart(8, "0"));
  return integer(BigInt(`0x${words.join("")}`) % BigInt(limit));
}
