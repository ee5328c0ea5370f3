// What each `name/arity` means in a program that may be too broken to load.
import type { Builtin, Builtins } from "../builtins/builtin.ts";
import { BUILTINS } from "../builtins/index.ts";
import { libraryKeys, librarySource } from "../library/index.ts";
import { Machine } from "../machine/machine.ts";
import { isReserved, Procedures } from "../procedures.ts";
import { type Clause, Program } from "../program/program.ts";
import type { Term } from "../terms/term.ts";

/** What the checker must know of whoever will run the program. Predicates are given as `name/arity`. */
export interface Host {
  readonly occursCheck?: boolean;
  /** Whether terms stand for types, so that `\=` in a guard holds only of terms that can never unify. */
  readonly typed?: boolean;
  readonly builtins?: Builtins;
  /** Those of the built-ins that always fail. */
  readonly failures?: readonly string[];
  /** Those that compute their last argument from the others, with an answer that no later binding changes. */
  readonly functions?: readonly string[];
  /** For a functor whose one argument is never unbound nor a partial list, some values that it can have. */
  readonly samples?: ReadonlyMap<string, () => Term[]>;
  /** Constraints that only the host tells, one at a time, to a store in which no rule applies. */
  readonly announcements?: readonly string[];
}

export type Definition =
  | { readonly kind: "constraint" }
  | { readonly kind: "clauses"; readonly clauses: readonly Clause[]; readonly library: boolean }
  /** Needs nothing of a running engine, so the checker can call it. */
  | { readonly kind: "builtin"; readonly builtin: Builtin }
  | { readonly kind: "dynamic" }
  | { readonly kind: "control" }
  | { readonly kind: "undefined" };

export class Definitions {
  private readonly natives: ReadonlySet<string>;
  private readonly library = new Map<string, Definition>();

  constructor(
    readonly program: Program,
    readonly host: Host,
  ) {
    this.natives = new Set(new Procedures(new Machine(program.operators, null, {}), program, {}).nativeKeys());
  }

  /** Whether a guard's unification fails where it would bind a variable of the heads. */
  get guardsFail(): boolean {
    return (this.program.options.get("check_guard_bindings") ?? "on") === "on";
  }

  /** Whether that makes the guard `X \= 1` hold while `X` is unbound. */
  get unboundIsApart(): boolean {
    return this.guardsFail && !this.host.typed;
  }

  /** The library's own clauses do not see what the program and the host define. */
  of(key: string, fromLibrary: boolean = false): Definition {
    const { program } = this;
    const { builtins = {} } = this.host;
    if (!fromLibrary && !isReserved(key)) {
      if (program.constraints.has(key)) return { kind: "constraint" };
      if (program.dynamic.has(key)) return { kind: "dynamic" };
      const clauses = program.predicates.get(key);
      if (clauses) return { kind: "clauses", clauses, library: false };
      if (Object.hasOwn(builtins, key)) return { kind: "builtin", builtin: builtins[key] };
    }
    if (Object.hasOwn(BUILTINS, key)) return { kind: "builtin", builtin: BUILTINS[key] };
    return this.natives.has(key) || isReserved(key) ? { kind: "control" } : this.fromLibrary(key);
  }

  /** Whether the key has its standard meaning. */
  isStandard(key: string): boolean {
    return isReserved(key) || !(this.program.defines(key) || Object.hasOwn(this.host.builtins ?? {}, key));
  }

  /** The program's own first. */
  keys(): string[] {
    const { constraints, predicates, dynamic } = this.program;
    const standard = [...this.natives, ...libraryKeys()].filter((key) => !/^\$|_\//.test(key));
    return [
      ...constraints.keys(),
      ...predicates.keys(),
      ...dynamic,
      ...Object.keys(this.host.builtins ?? {}),
      ...standard,
    ];
  }

  private fromLibrary(key: string): Definition {
    const source = librarySource(key);
    if (source === undefined) return { kind: "undefined" };
    let definition = this.library.get(key);
    if (definition !== undefined) return definition;
    // `dif/2` and its like are rules, and have no clauses.
    const clauses = new Program().consult(source).predicates.get(key);
    definition = clauses ? { kind: "clauses", clauses, library: true } : { kind: "control" };
    this.library.set(key, definition);
    return definition;
  }
}
