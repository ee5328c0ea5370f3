export { type Co, type Lazy, map } from "./co.ts";
export { all, and, assume, def, eq, exist, instance, letn, pure } from "./combinators.ts";
export type { Output } from "./decoder.ts";
export { type Elaborator, elaborator, type Solution, type Unknown } from "./elaborator.ts";
export { solve } from "./solve.ts";
