import { Halt } from "./control/state.ts";
import { Engine, type EngineOptions } from "./engine.ts";
import { Program } from "./program/program.ts";
import { readTerm } from "./syntax/reader.ts";
import { writeTerm } from "./syntax/writer.ts";
import { deref, type Term, Var } from "./terms/term.ts";
import type { Source } from "./text/source.ts";

export interface Answer {
  readonly succeeded: boolean;
  /** The goal's variables that have a value, except those named `_…`. Written on demand, as they may be huge. */
  bindings(): { name: string; value: string }[];
  /** The constraints that remain, oldest first. */
  store(): string[];
  /** The status that `halt/1` was given, if that ended the run. */
  readonly halted?: number;
}

const nothing = (): never[] => [];

/** Loads a program and runs a goal for its first solution. */
export function run(source: Source, goal: string, options: EngineOptions = {}): Answer {
  const program = new Program().consult(source);
  const goalSource = { name: "goal", text: goal };
  const { term, variables, span } = readTerm(goalSource, program.operators);
  try {
    const engine = new Engine(program, options);
    const succeeded = engine.tell(term, null, { source: goalSource, span }) === null;
    return succeeded ? answer(engine, variables) : { succeeded, bindings: nothing, store: nothing };
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    return { succeeded: error.status === 0, bindings: nothing, store: nothing, halted: error.status };
  }
}

function answer(engine: Engine, variables: ReadonlyMap<string, Var>): Answer {
  const nameOf = namer(variables);
  const show = (term: Term, priority: number): string =>
    writeTerm(term, engine.program.operators, { quoted: true, numberVars: true, spacing: "next_argument", priority, nameOf });
  return {
    succeeded: true,
    bindings: () =>
      [...variables]
        .filter(([name]) => !name.startsWith("_"))
        .map(([name, variable]) => ({ name, value: show(variable, 699) }))
        .filter(({ name, value }) => name !== value),
    store: () => engine.constraints().map(({ term }) => show(term, 999)),
  };
}

/** Names an unbound variable after the first variable of the goal that it equals, or else `_A`, `_B`… */
export function namer(variables: ReadonlyMap<string, Var>): (variable: Var) => string {
  const names = new Map<Var, string>();
  const ranked = [...variables].sort(([a], [b]) => Number(a.startsWith("_")) - Number(b.startsWith("_")));
  for (const [name, variable] of ranked) {
    const value = deref(variable);
    if (value instanceof Var && !names.has(value)) names.set(value, name);
  }
  let count = 0;
  return (variable) => {
    let name = names.get(variable);
    while (name === undefined || (!names.has(variable) && variables.has(name))) {
      name = `_${String.fromCharCode(65 + (count % 26))}${count < 26 ? "" : Math.floor(count / 26)}`;
      count++;
    }
    names.set(variable, name);
    return name;
  };
}
