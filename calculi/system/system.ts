import { type Atom, Engine, type Program, type RuleStatistics, type RunOptions, Var } from "../../engine/index.ts";
import { Scheme, type Theory } from "../../solvers/index.ts";
import type { Calculus } from "../calculus.ts";
import { schemeOf, type Vocabulary } from "../types/convert.ts";
import { TypePrinter } from "../types/printer.ts";
import { functionOf, tupleOf } from "../types/terms.ts";
import { prelude } from "./prelude.ts";
import { recordField } from "./record-field.ts";
import { TypeErrors } from "./type-error.ts";

/** What one definition may cost unless `maxSteps` is given. Real ones stay far below, and a loop gets there in seconds. */
const DEFAULT_LIMITS = { maxSteps: 3_000_000, maxSeconds: 5 };

/** A loaded type system: a calculus, compiled rules, and an initial environment. It types one program at a time. */
export class System implements Theory, Vocabulary {
  readonly engine: Engine;
  readonly typeErrors = new TypeErrors();
  /** The rule file's primitives, and those of the prelude that have been used. */
  private readonly schemes = new Map<string, Scheme>();

  /** @param kind The constraint behind `e.l`; null if the system has no record syntax. */
  constructor(
    readonly name: string,
    readonly program: Program,
    readonly calculus: Calculus,
    readonly kind: Atom | null,
    options: RunOptions,
  ) {
    const typeError = this.typeErrors.builtin(
      () => this.engine.cause,
      () => this.printer("elide"),
    );
    const builtins = { "type_error/2": typeError, "record_field/3": recordField };
    this.engine = new Engine(program, {
      ...options,
      ...(options.maxSteps === undefined && DEFAULT_LIMITS),
      occursCheck: true,
      origins: true,
      builtins,
    });
  }

  /** Empty unless the option `statistics` is set. */
  get statistics(): RuleStatistics[] {
    return this.engine.statistics;
  }

  get intersections(): boolean {
    return this.calculus.intersections;
  }

  hasPredicate(indicator: string): boolean {
    return this.program.defines(indicator);
  }

  declare(name: string, scheme: Scheme): void {
    this.schemes.set(name, scheme);
  }

  /** The scheme of a name in the initial environment. */
  primitive(name: string): Scheme | null {
    const known = this.schemes.get(name);
    if (known) return known;
    if (/^\(,+\)$/.test(name)) return tupleConstructor(name.length - 1);
    const written = prelude().types.get(name);
    if (!written) return null;
    const scheme = schemeOf(written, this, (message) => {
      throw new Error(`prelude: ${message}`);
    });
    this.declare(name, scheme);
    return scheme;
  }

  primitiveNames(): string[] {
    return [...prelude().types.keys(), ...this.schemes.keys()];
  }

  printer(long: "elide" | "whole"): TypePrinter {
    return new TypePrinter(this.kind, long);
  }

  /** Forgets the last program. */
  reset(): void {
    this.engine.reset();
    this.typeErrors.reset();
  }
}

function tupleConstructor(width: number): Scheme {
  const variables = Array.from({ length: width }, () => new Var());
  return new Scheme(variables, [], functionOf(variables, tupleOf(variables)));
}
