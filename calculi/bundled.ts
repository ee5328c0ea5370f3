// Everything that can be chosen by name.
import dm from "../rules/dm.chr";
import f from "../rules/f.chr";
import fm from "../rules/fm.chr";
import rank2Rules from "../rules/rank2.chr";
import records from "../rules/records.chr";
import { greedy, type Solver } from "../solvers/index.ts";
import type { Calculus } from "./calculus.ts";
import { systemF } from "./f/program.ts";
import { systemFM } from "./fm/program.ts";
import { hm } from "./hm/program.ts";
import { rank2 } from "./rank2/program.ts";

/** The rule files, by the name that `--system` and `extends` take. */
export const SYSTEMS: ReadonlyMap<string, string> = new Map([
  ["dm", dm],
  ["records", records],
  ["rank2", rank2Rules],
  ["f", f],
  ["fm", fm],
]);

/** By the name that `:- generator(Name)` takes. */
export const GENERATORS: ReadonlyMap<string, Calculus> = new Map<string, Calculus>([
  ["hm", hm],
  ["rank2", rank2],
  ["f", systemF],
  ["fm", systemFM],
]);
export const DEFAULT_GENERATOR: Calculus = hm;

export const SOLVERS: ReadonlyMap<string, Solver> = new Map([[greedy.name, greedy]]);
export const DEFAULT_SOLVER: Solver = greedy;
