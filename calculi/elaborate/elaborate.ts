import type { Source } from "../../engine/index.ts";
import { solve } from "../../solvers/elaboration/index.ts";
import type { InferOptions, Result } from "../infer.ts";
import { onCore } from "./front.ts";
import { Elaboration } from "./hastype.ts";
import { print } from "./print.ts";

export interface Elaborated extends Omit<Result, "bindings"> {
  /** In the syntax that the system `f` reads. Null if there are errors. */
  readonly program: string | null;
}

// A type that is too large to print is no obstacle, since the output abbreviates it.
const USE = { purpose: "elaboration", printsTypes: false, illTyped: false };

/** Translates a program to System F. An ill-typed one gets the errors that `infer` gives it. */
export function elaborate(text: Source | string, options: InferOptions = {}): Elaborated {
  let program: string | null = null;
  const { bindings: _, ...result } = onCore(text, options, USE, (core, cx) => {
    const { solver, system } = cx.inference;
    const refuse = (what: string): never => cx.refuse({ kind: "module", span: [1, 1, 1, 1] }, what);
    const outcome = solve(new Elaboration(cx.language).program(core), solver, system);
    const definitions = "value" in outcome ? outcome.value : refuse("constructors that take several arguments at once");
    program = print(core.primitives, definitions, (type) => refuse(`the type ${system.printer("elide").type(type)}`));
  });
  return { ...result, program };
}
