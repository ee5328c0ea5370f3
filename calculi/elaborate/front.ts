import { type Source, SourceError } from "../../engine/index.ts";
import { hm } from "../hm/program.ts";
import { type InferOptions, inferWith, type Result } from "../infer.ts";
import { lowerProgram } from "./blocks.ts";
import type { Program } from "./core.ts";
import { languageOf } from "./language.ts";
import { Lowerer } from "./lower.ts";

export interface Use {
  /** What messages call it. */
  readonly purpose: string;
  readonly printsTypes: boolean;
  /** Whether a program with type errors is handed on too. */
  readonly illTyped: boolean;
}

/** Types a program as `infer` does, which finds its errors and words them, and then hands it on in the core language. */
export function onCore(
  text: Source | string,
  options: InferOptions,
  use: Use,
  next: (core: Program, cx: Lowerer) => void,
): Result {
  return inferWith(text, options, {
    printsTypes: use.printsTypes,
    before({ source, system }): void {
      if (system.calculus === hm && system.program.constraints.size === 0) return;
      const message = `${use.purpose} covers Damas-Milner only, and \`${system.name}\` is another system`;
      throw new SourceError(message, { source, span: [1, 1, 1, 1] });
    },
    after(inference, errors): void {
      if (errors.some(({ kind }) => kind !== "type" || !use.illTyped)) return;
      const { module } = inference.units[inference.units.length - 1];
      const cx = new Lowerer(inference, languageOf(module, inference), use.purpose);
      next(lowerProgram(cx, module), cx);
    },
  });
}
