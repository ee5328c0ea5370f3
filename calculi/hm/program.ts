import type { Calculus, Inference } from "../calculus.ts";
import type { Module } from "../syntax/tree.ts";
import { typeModules } from "./haskell/modules.ts";
import { typeStructure } from "./ocaml/structure.ts";

/** HM(X): generates one constraint tree for each top-level binding group, and hands it to the solver. */
export const hm: Calculus = {
  intersections: false,
  takesDirectives: true,
  infer(program: Module, inference: Inference): void {
    if (program.language === "ocaml") typeStructure(program, inference);
    else typeModules(inference);
  },
};
