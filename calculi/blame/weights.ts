import type { Weight } from "./ranking.ts";

export const WEIGHTS: readonly Weight[] = [
  [2, "cut does best"],
  [1, "has a fix"],
  [1, "is a leaf"],
];
