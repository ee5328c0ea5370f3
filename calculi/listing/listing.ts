import type { Solver } from "../../solvers/index.ts";
import { DEFAULT_SOLVER } from "../bundled.ts";
import type { Told } from "../calculus.ts";
import type { InferOptions } from "../infer.ts";
import type { System } from "../system/system.ts";
import { type Line, Notation } from "./notation.ts";
import { outline } from "./outline.ts";

/** Options for `infer` that add every constraint to `lines`, just before it is solved. */
export function listing(lines: Line[], system: System): InferOptions {
  let notation = new Notation(system);
  const solve: Solver["solve"] = (tree, theory) => {
    for (const line of outline(tree, new Notation(system))) lines.push(line);
    return DEFAULT_SOLVER.solve(tree, theory);
  };
  const onTell = (told: Told): void => {
    if (told.kind === "definition") notation = new Notation(system);
    lines.push(notation.line(told, told.kind === "definition" ? 0 : 1));
  };
  return { system, solver: { ...DEFAULT_SOLVER, solve }, onTell };
}
