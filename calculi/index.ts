export { SOLVERS, SYSTEMS } from "./bundled.ts";
export type { Calculus, Inference } from "./calculus.ts";
export { sameType } from "./corpus.ts";
export type { Diagnostic } from "./diagnostics/diagnostic.ts";
export { type InferOptions, infer, type Result } from "./infer.ts";
export { type LoadOptions, loadSystem } from "./system/load.ts";
export type { System } from "./system/system.ts";
