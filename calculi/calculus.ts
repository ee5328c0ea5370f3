import type { Builtins, Program, Source, Span, Term } from "../engine/index.ts";
import type { Constraint, Origin, Solver } from "../solvers/index.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import type { Unit } from "./modules/linker.ts";
import type { Module, Name, QualifiedType } from "./syntax/tree.ts";
import type { System } from "./system/system.ts";
import type { TypePrinter } from "./types/printer.ts";

/** The typing rules of a family of systems. A rule file selects one with `:- generator(Name)`. */
export interface Calculus {
  /** Whether written types may use `&`. */
  readonly intersections: boolean;
  /** Refuses the types of a rule file's primitives that the calculus has no room for. */
  checkType?(written: QualifiedType, complain: (message: string, span: Span) => void): void;
  /** The program that a system is to run in place of its own, and more built-ins. The system has no engine yet. */
  prepare?(system: System): { readonly program: Program; readonly builtins: Builtins };
  /**
   * Types a program and reports to `inference`. A `SourceError` placed in the program, or a `LimitError`, ends it and
   * is reported too.
   */
  infer(program: Module, inference: Inference): void;
}

/** One run of a calculus on one program. Bindings and errors may be reported in any order. */
export interface Inference {
  readonly source: Source;
  /** The program and all that it imports, each after those that it needs. The program is the last. */
  readonly units: readonly Unit[];
  /** Its engine has been reset. */
  readonly system: System;
  readonly solver: Solver;
  /** The definition being typed, where a limit is reported. */
  focus: Span;
  /** Reports a top-level binding. `print` is called at once. */
  typed(name: Name, print: (printer: TypePrinter) => string): void;
  /** `source` is the file that the error is in, if that is not the program. */
  report(error: Diagnostic, source?: Source): void;
  /** Set if someone is listening. A calculus that solves as it goes, with no solver, says here what it is about to do. */
  readonly onTell?: (told: Told) => void;
}

export type Told =
  | Constraint
  /** What follows belongs to these top-level definitions. */
  | { readonly kind: "definition"; readonly names: readonly string[] }
  | { readonly kind: "subtype"; readonly found: Term; readonly expected: Term; readonly origin: Origin }
  /** A goal for a rule file's clauses. */
  | { readonly kind: "goal"; readonly term: Term };
