import type { Builtins, Phases, Program, Source, Span, Term } from "../engine/index.ts";
import type { Constraint, Origin, Solver, Tree } from "../solvers/index.ts";
import type { Annotations } from "./annotations.ts";
import type { Candidate } from "./blame/ranking.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import type { Context, Rule } from "./hm/context.ts";
import type { Unit } from "./modules/linker.ts";
import type { Expression, Name, QualifiedType } from "./syntax/tree.ts";
import type { System } from "./system/system.ts";
import type { TypePrinter } from "./types/printer.ts";

/** The typing rules of a family of systems. A rule file selects one with `:- generator(Name)`. */
export interface Calculus<Syntax = unknown> {
  /** Whether written types may use `&`. */
  readonly intersections: boolean;
  /** Whether it obeys the directives of `.type` files. */
  readonly takesDirectives?: boolean;
  /** Why the calculus has no recursive types, if it has none. */
  readonly finite?: string;
  /** Why the calculus has no use for a solver, if it has none. */
  readonly solverless?: string;
  /** Reads a syntax of its own. Without this, `infer` gets the `Module` of a Haskell or OCaml program. */
  read?(source: Source, options: { readonly expression: boolean; readonly system: System }): Syntax;
  /** Refuses the types of a rule file's primitives that the calculus has no room for. */
  checkType?(written: QualifiedType, complain: (message: string, span: Span) => void): void;
  /** The program that a system is to run in place of its own, and more built-ins. The system has no engine yet. */
  prepare?(system: System): { readonly program: Program; readonly builtins: Builtins };
  /** For a variant of HM(X): the rule for an expression, or null for the standard one. */
  ownRule?(cx: Context, expression: Expression, type: Term): Rule | null;
  /**
   * Types a program and reports to `inference`. A `SourceError` placed in the program, or a `LimitError`, ends it and
   * is reported too.
   */
  infer(program: Syntax, inference: Inference): void;
}

/** One run of a calculus on one program. Bindings and errors may be reported in any order. */
export interface Inference {
  readonly source: Source;
  /** The program and all that it imports, each after those that it needs. The program is the last. Empty after `read`. */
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
  /** Counts the time of `action` under a phase of its own. */
  readonly time?: Phases["time"];
  /** Whether a binding only gives a name to an expression that is to be typed. */
  readonly isQuery?: (name: Name) => boolean;
  /** Set if someone is listening. A calculus says here what it is about to solve. */
  readonly onTell?: (told: Told) => void;
  /** Set if someone wants the types of subexpressions. */
  readonly annotations?: Annotations;
  /** Hears the places that are ranked for each ill-typed definition. The weights are fitted to these. */
  readonly onCandidates?: (candidates: readonly Candidate[]) => void;
}

export type Told =
  | Constraint
  /** All the constraints of a top-level group, for a solver. The others are from calculi that solve as they go. */
  | { readonly kind: "tree"; readonly tree: Tree }
  /** What follows belongs to these top-level definitions. */
  | { readonly kind: "definition"; readonly names: readonly string[] }
  | { readonly kind: "subtype"; readonly found: Term; readonly expected: Term; readonly origin: Origin }
  /** A goal for a rule file's clauses. */
  | { readonly kind: "goal"; readonly term: Term };
