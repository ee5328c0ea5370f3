import { type Builtins, isReserved, Program, type Source, type SourceError } from "../../engine/index.ts";
import { Loader, type LoadOptions, sourceOf } from "./loader.ts";

export interface Inspection {
  readonly program: Program;
  readonly builtins: Builtins;
  readonly hasDirectives: boolean;
  /** What is wrong with those directives. */
  readonly faults: readonly SourceError[];
}

/** Reads a system for the checker: its rules are not compiled, no goal is run, and a fault does not stop it. */
export function inspectSystem(system: string | Source, options: LoadOptions): Inspection {
  const faults: SourceError[] = [];
  const loader = new Loader(options, (fault) => faults.push(fault));
  const typing = loader.consult(sourceOf(system));
  const { program, hasDirectives } = loader;
  const { builtins } = loader.finish("", typing, clausesOnly(program));
  return { program, builtins, hasDirectives, faults };
}

/** Defines the same names as a program, and loads whatever is wrong with that one's rules and declarations. */
function clausesOnly({ operators, predicates, dynamic, constraints }: Program): Program {
  return Object.assign(new Program(), {
    operators,
    predicates: new Map([...predicates].filter(([key]) => !isReserved(key))),
    dynamic: new Set([...dynamic, ...constraints.keys()]),
  });
}
