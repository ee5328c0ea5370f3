import { Halt } from "../control/state.ts";
import { Engine, type RunOptions } from "../engine.ts";
import { Program } from "../program/program.ts";
import { readTerm } from "../syntax/reader.ts";
import { defaultName, writeTerm } from "../syntax/writer.ts";
import { deref, type Term, Var } from "../terms/term.ts";
import { substitute } from "../terms/traverse.ts";
import { type Source, SourceError } from "../text/source.ts";
import { type HostPredicates, hostBuiltins } from "./host.ts";
import { toTerm, toValue, type Value, variableIn } from "./value.ts";

export interface ChrOptions extends RunOptions {
  readonly builtins?: HostPredicates;
  /** Gives `=` the occurs check. */
  readonly occursCheck?: boolean;
}

/** By the name of a variable. */
export type Bindings = Readonly<Record<string, Value>>;

/**
 * A CHR program and its store, for a host to drive. A variable that a goal names is the same in all later goals.
 * An error in the rules or in a goal is a `SourceError`, and a limit a `LimitError`. Neither changes the store.
 */
export class Chr {
  private readonly engine: Engine;
  /** Those that goals have named. */
  private readonly named = new Map<string, Var>();
  /** Those that the rules made and the host has seen, so that it can give them back. */
  private readonly shown = new Map<string, Var>();
  private running = false;

  constructor(rules: string | Source, options: ChrOptions = {}) {
    const program = new Program().consult(typeof rules === "string" ? { name: "rules", text: rules } : rules);
    this.engine = new Engine(program, { ...options, builtins: hostBuiltins(options.builtins ?? {}) });
  }

  /** Runs a goal, with `values` in place of those variables. If it fails, nothing has changed. */
  add(goal: string, values: Bindings = {}): boolean {
    const checkpoint = this.engine.checkpoint();
    let variables: ReadonlyMap<string, Var> | null = null;
    try {
      variables = this.solve(goal, values);
    } finally {
      if (variables === null) this.engine.rollback(checkpoint);
      else this.engine.commit(checkpoint);
    }
    for (const [name, variable] of variables ?? []) if (!name.startsWith("_")) this.named.set(name, variable);
    return variables !== null;
  }

  /** The bindings of a goal's first solution, or null. Nothing changes. */
  ask(goal: string, values: Bindings = {}): Bindings | null {
    const checkpoint = this.engine.checkpoint();
    try {
      const variables = this.solve(goal, values);
      return variables && this.bindingsOf(variables);
    } finally {
      this.engine.rollback(checkpoint);
    }
  }

  /** The constraints in the store, oldest first. */
  store(): Value[] {
    const nameOf = this.namer(this.named);
    return this.engine.constraints().map(({ term }) => toValue(term, nameOf));
  }

  /** The named variables that have a value, or equal one that was named earlier. */
  bindings(): Bindings {
    return this.bindingsOf(this.named);
  }

  /** A value in Prolog's notation, with the program's operators. */
  show(value: Value): string {
    const variables = new Map<string, Var>();
    const term = toTerm(value, (name) => variableIn(variables, name, () => new Var()));
    const names = new Map([...variables].map(([name, variable]) => [variable, name]));
    const nameOf = (variable: Var): string => names.get(variable) as string;
    return writeTerm(term, this.engine.program.operators, { quoted: true, spacing: "next_argument", nameOf });
  }

  /** Goes back to the state just after loading. */
  reset(): void {
    this.refuseReentry();
    this.named.clear();
    this.shown.clear();
    this.engine.reset();
  }

  /** Gives the goal's variables, or null if it fails. */
  private solve(text: string, values: Bindings): Map<string, Var> | null {
    const { engine } = this;
    this.refuseReentry();
    const source = { name: "goal", text };
    const { term, variables: written, span } = readTerm(source, engine.program.operators);
    const stray = Object.keys(values).find((name) => !written.has(name));
    if (stray !== undefined) throw new SourceError(`this goal has no variable ${stray}`, { source, span });

    const variables = new Map<string, Var>();
    const variableOf = (name: string): Var =>
      variableIn(variables, name, () => this.named.get(name) ?? this.shown.get(name) ?? engine.fresh());
    const meanings = new Map<Var, Term>();
    for (const [name, variable] of written) {
      meanings.set(variable, Object.hasOwn(values, name) ? toTerm(values[name], variableOf) : variableOf(name));
    }
    const goal = substitute(term, (variable) => meanings.get(variable) ?? variable);

    engine.resetSteps();
    engine.nameVariables(variables);
    this.running = true;
    try {
      return engine.tell(goal, null, { source, span }) === null ? variables : null;
    } catch (error) {
      throw error instanceof Halt ? new SourceError("an embedded program cannot halt", { source, span }) : error;
    } finally {
      this.running = false;
    }
  }

  private refuseReentry(): void {
    if (this.running) throw new Error("a built-in cannot drive the Chr that is calling it");
  }

  private bindingsOf(variables: ReadonlyMap<string, Var>): Bindings {
    const nameOf = this.namer(variables === this.named ? variables : new Map([...this.named, ...variables]));
    const bound = [...variables].filter(([name, variable]) => {
      const value = deref(variable);
      return !name.startsWith("_") && !(value instanceof Var && nameOf(value) === name);
    });
    return Object.fromEntries(bound.map(([name, variable]) => [name, toValue(variable, nameOf)]));
  }

  /** An unbound variable goes by the first name that it has. */
  private namer(variables: ReadonlyMap<string, Var>): (variable: Var) => string {
    const names = new Map([...variables].reverse().map(([name, variable]) => [deref(variable), name]));
    return (variable) => {
      const name = names.get(variable) ?? defaultName(variable);
      if (!names.has(variable)) this.shown.set(name, variable);
      return name;
    };
  }
}
