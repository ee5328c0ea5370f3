import { Halt } from "./control/state.ts";
import { Engine, type RunOptions } from "./engine.ts";
import { Phases } from "./observe/phases.ts";
import type { RuleStatistics } from "./observe/profiler.ts";
import { Program } from "./program/program.ts";
import { VariableNames } from "./syntax/names.ts";
import { readTerm } from "./syntax/reader.ts";
import { writeTerm } from "./syntax/writer.ts";
import type { Term, Var } from "./terms/term.ts";
import type { Source } from "./text/source.ts";

export interface Answer {
  readonly succeeded: boolean;
  /** The goal's variables that have a value, except those named `_…`. Written on demand, as they may be huge. */
  bindings(): { name: string; value: string }[];
  /** The constraints that remain, oldest first, and then the goals that still wait. */
  store(): string[];
  /** Empty unless the option `statistics` is set. */
  readonly statistics: readonly RuleStatistics[];
  /** The status that `halt/1` was given, if that ended the run. */
  readonly halted?: number;
}

const nothing = (): never[] => [];

/** Loads a program and runs a goal for its first solution. */
export function run(source: Source, goal: string, options: RunOptions & { readonly phases?: Phases } = {}): Answer {
  const { phases = new Phases() } = options;
  const program = phases.time("parse", () => new Program().consult(source));
  const goalSource = { name: "goal", text: goal };
  const { term, variables, span } = readTerm(goalSource, program.operators);
  let engine: Engine | undefined;
  const ended = (succeeded: boolean): Answer => ({
    succeeded,
    bindings: nothing,
    store: nothing,
    statistics: engine?.statistics ?? [],
  });
  try {
    engine = phases.time("compile", () => new Engine(program, { ...options, onlyGoal: term }));
    engine.nameVariables(variables);
    const failure = phases.time("run", () => engine?.tell(term, null, { source: goalSource, span }));
    return failure ? ended(false) : { ...ended(true), ...solution(engine, variables) };
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    return { ...ended(error.status === 0), halted: error.status };
  }
}

function solution(engine: Engine, variables: ReadonlyMap<string, Var>): Pick<Answer, "bindings" | "store"> {
  const { nameOf } = new VariableNames().adopt(variables);
  const show = (term: Term, priority: number): string =>
    writeTerm(term, engine.program.operators, {
      quoted: true,
      numberVars: true,
      spacing: "next_argument",
      priority,
      nameOf,
    });
  return {
    bindings: () =>
      [...variables]
        .filter(([name]) => !name.startsWith("_"))
        .map(([name, variable]) => ({ name, value: show(variable, 699) }))
        .filter(({ name, value }) => name !== value),
    store: () => [...engine.constraints(), ...engine.delayed()].map(({ term }) => show(term, 999)),
  };
}
