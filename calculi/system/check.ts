// What the checker must be told of a type system: its directives, its built-ins and the solver's protocol.
import {
  argumentsIf,
  argumentsOf,
  atom,
  type CheckReport,
  checkProgram,
  finding,
  indicator,
  isCallable,
  lintConstraint,
  list,
  NIL,
  type Program,
  type Source,
  struct,
  Var,
} from "../../engine/index.ts";
import { ANNOUNCEMENTS } from "../../solvers/index.ts";
import { inspectSystem } from "./inspect.ts";
import type { LoadOptions } from "./loader.ts";

export interface CheckOptions extends Pick<LoadOptions, "read" | "generators" | "builtins"> {
  /** The work allowed for each critical pair. */
  readonly maxSteps?: number;
}

/** The solver calls these with a constraint as the first argument. */
const HOOKS = ["solved/1", "dependencies/2"];

/** Checks a CHR program, a rule file or a bundled system. A file that cannot be read to its end is a `SourceError`. */
export function check(system: string | Source, { maxSteps, ...options }: CheckOptions = {}): CheckReport {
  const { program, builtins, hasDirectives, faults } = inspectSystem(system, options);
  if (!hasDirectives && !looksLikeSystem(program)) return checkProgram(program, { maxSteps });
  const hooks = HOOKS.flatMap((key) => program.predicates.get(key) ?? []);
  const circular = program.rules.flatMap(({ heads, item }) =>
    heads.flatMap(({ term }) => (argumentsIf(term, "circular", 1) ? [{ head: term, item }] : [])),
  );
  return checkProgram(program, {
    maxSteps,
    occursCheck: true,
    typed: true,
    builtins,
    failures: ["type_error/2"],
    functions: ["record_field/3"],
    samples: new Map([["record/1", () => [NIL, list([struct("-", atom("a"), new Var())])]]]),
    announcements: ANNOUNCEMENTS,
    findings: [
      ...faults.map(({ place, message }) => finding("declaration", place, message)),
      ...[...hooks, ...circular].flatMap(({ head, item }) => lintConstraint(program, argumentsOf(head)[0], item)),
    ],
  });
}

/** A system needs no directive, but then it says which of its constraints are solved. */
function looksLikeSystem({ predicates, constraints }: Program): boolean {
  return (predicates.get("solved/1") ?? []).some(({ head }) => {
    const [solved] = argumentsOf(head);
    return solved !== undefined && isCallable(solved) && constraints.has(indicator(solved));
  });
}
