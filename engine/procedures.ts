// What each `name/arity` means: the program's own definition, else the host's, else a built-in, else the library's.
import { Activation } from "./added/activation.ts";
import { AddedRules } from "./added/rules.ts";
import type { Builtin, Builtins } from "./builtins/builtin.ts";
import { BUILTINS } from "./builtins/index.ts";
import {
  type Compiled,
  compileLibrary,
  compileProgram,
  type External,
  type Site,
  type Use,
} from "./compiler/compile.ts";
import type { Target } from "./compiler/linker.ts";
import { controlProcedures } from "./control/control.ts";
import { Database, splitKey } from "./control/database.ts";
import { Interpreter } from "./control/interpreter.ts";
import { asProcedure } from "./control/solutions.ts";
import { type State, stateBuiltins } from "./control/state.ts";
import { librarySource } from "./library/index.ts";
import type { Procedure } from "./machine/frame.ts";
import type { Machine } from "./machine/machine.ts";
import { type Clause, Program } from "./program/program.ts";
import type { Table } from "./store/suspension.ts";

/** The compiler gives these their meaning, so a program cannot. */
const RESERVED = new Set([
  ",/2",
  ";/2",
  "->/2",
  "*->/2",
  "!/0",
  "\\+/1",
  "=/2",
  "is/2",
  ":/2",
  "true/0",
  "fail/0",
  "false/0",
  "call/1",
]);

export function isReserved(key: string): boolean {
  return RESERVED.has(key);
}

/** A longer predicate is a table, and is better served by the database's index. */
const MAX_COMPILED_CLAUSES = 64;

export class Procedures {
  readonly interpreter: Interpreter;
  readonly state: State = { globals: new Map(), tables: [] };
  /** The tables of the library's own constraints, such as `dif/2`. */
  readonly delayed: Table[] = [];
  readonly added: AddedRules = new AddedRules();
  private readonly database: Database;
  private readonly builtins: ReadonlyMap<string, Builtin>;
  private readonly controls: ReadonlyMap<string, Procedure>;
  private readonly library = new Map<string, Procedure>();
  private readonly clauses = new Map<string, readonly Clause[]>();
  private compiled: Compiled["procedures"] = new Map();

  constructor(
    private readonly machine: Machine,
    private readonly program: Program,
    private readonly host: Builtins,
  ) {
    this.interpreter = new Interpreter(machine, ({ name }, arity) => {
      const key = `${name}/${arity}`;
      return this.compiled.get(key) ?? this.forProgram(key).procedure;
    });
    const isStatic = (key: string): boolean =>
      !program.dynamic.has(key) && (program.defines(key) || isReserved(key) || this.controls.has(key));
    this.database = new Database(machine, this.interpreter, {
      clauses: this.clauses,
      dynamic: program.dynamic,
      isStatic,
    });
    this.builtins = new Map(Object.entries({ ...BUILTINS, ...stateBuiltins(machine, this.state) }));
    this.controls = new Map(
      Object.entries({ ...controlProcedures(machine, this.interpreter), ...this.database.procedures() }),
    );
  }

  /** Compiles the program, given its clauses with the grammar rules translated. Gives its sites. */
  load(clauses: ReadonlyMap<string, readonly Clause[]>, use: Use): readonly Site[] {
    for (const [key, definition] of clauses) this.clauses.set(key, definition);
    const fixed = [...clauses].filter(
      ([key, { length }]) => length <= MAX_COMPILED_CLAUSES && !this.program.dynamic.has(key),
    );
    const external = this.external((key) => this.forProgram(key));
    const compiled = compileProgram(this.machine, this.program, new Map(fixed), external, use);
    this.compiled = compiled.procedures;
    this.state.tables = compiled.tables;
    return compiled.sites;
  }

  reset(): void {
    this.database.reset();
    this.added.clear();
    this.state.globals.clear();
    for (const table of [...this.state.tables, ...this.delayed]) table.clear();
  }

  /** The predicates that are not written in Prolog. */
  nativeKeys(): string[] {
    return [...this.builtins.keys(), ...this.controls.keys()];
  }

  /** A predicate as the library sees it, whatever the program defines. */
  standard(key: string): Procedure {
    return this.forLibrary(key).procedure;
  }

  private external(resolve: External["resolve"]): External {
    const { machine, interpreter, added, state } = this;
    return { resolve, interpret: interpreter.interpret, added: new Activation(machine, interpreter, added, state) };
  }

  private forProgram(key: string): Outside {
    const { name, arity } = splitKey(key);
    if (this.program.defines(key)) return { kind: "procedure", procedure: this.database.procedure(name, arity) };
    if (Object.hasOwn(this.host, key)) return this.builtin(this.host[key]);
    return (
      this.native(key) ?? { kind: "procedure", procedure: this.database.procedure(name, arity, this.fromLibrary(key)) }
    );
  }

  private forLibrary(key: string): Outside {
    const { name, arity } = splitKey(key);
    return (
      this.native(key) ?? {
        kind: "procedure",
        procedure: this.fromLibrary(key) ?? this.database.procedure(name, arity),
      }
    );
  }

  private native(key: string): Outside | undefined {
    const procedure = this.controls.get(key);
    if (procedure) return { kind: "procedure", procedure, native: true };
    const builtin = this.builtins.get(key);
    return builtin && this.builtin(builtin);
  }

  private builtin(builtin: Builtin): Outside {
    return { kind: "builtin", builtin, procedure: asProcedure(this.machine, builtin) };
  }

  /** A library predicate is read and compiled when it is first called. */
  private fromLibrary(key: string): Procedure | undefined {
    const source = librarySource(key);
    if (source === undefined || this.library.has(key)) return this.library.get(key);
    let compiled: Procedure | undefined;
    const compile = (): Procedure => {
      const external = this.external((callee) => this.forLibrary(callee));
      const { procedures, tables } = compileLibrary(this.machine, new Program().consult(source), external);
      this.delayed.push(...tables);
      return procedures.get(key) as Procedure;
    };
    this.library.set(key, (next, depth, ...args) => {
      compiled ??= compile();
      return compiled(next, depth, ...args);
    });
    return this.library.get(key);
  }
}

type Outside = Exclude<Target, { kind: "block" }>;
