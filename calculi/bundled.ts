// Everything that can be chosen by name.
import classes from "../rules/classes.chr";
import dm from "../rules/dm.chr";
import f from "../rules/f.chr";
import fm from "../rules/fm.chr";
import rank2Rules from "../rules/rank2.chr";
import records from "../rules/records.chr";
import { greedy, m, type Solver, switching, typegraph, unordered, w } from "../solvers/index.ts";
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
  ["classes", classes],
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

/** The default comes first. */
export const SOLVERS: ReadonlyMap<string, Solver> = new Map(
  [
    { ...switching, summary: "greedy, and typegraph for a definition that fails (the default)" },
    { ...greedy, summary: "takes the constraints in order, and blames the first that fails" },
    { ...w, summary: "greedy, bottom-up: fails where Milner's algorithm W does" },
    { ...m, summary: "greedy, top-down: fails where the folklore algorithm M does" },
    { ...unordered, summary: "takes any constraint whose side condition holds, and generalises last" },
    { ...typegraph, summary: "keeps every equation as an edge, and chooses what to blame on the error paths" },
  ].map((solver) => [solver.name, solver]),
);
export const DEFAULT_SOLVER: Solver = switching;
