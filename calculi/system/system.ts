import {
  type Atom,
  atom,
  type Builtins,
  det,
  Engine,
  type HostPredicates,
  hostBuiltins,
  keySuggestion,
  type Program,
  permissionError,
  type RuleStatistics,
  type RunOptions,
  type Term,
  test,
  Var,
} from "../../engine/index.ts";
import { Scheme, type Theory } from "../../solvers/index.ts";
import type { Calculus } from "../calculus.ts";
import { Classes } from "../classes/classes.ts";
import { overloadedLibrary } from "../classes/library.ts";
import { withClasses } from "../classes/notation.ts";
import { type Library, PLAIN_LIBRARY } from "../modules/standard.ts";
import type { Fixity } from "../syntax/tree.ts";
import type { Vocabulary } from "../types/convert.ts";
import { HASKELL } from "../types/haskell.ts";
import type { Notation } from "../types/notation.ts";
import { TypePrinter } from "../types/printer.ts";
import { functionOf, tupleOf } from "../types/terms.ts";
import { Constructors } from "./constructors.ts";
import { Interpreted } from "./interpreted.ts";
import { mentions } from "./mentions.ts";
import { preludeFixities } from "./prelude.ts";
import { recordField } from "./record-field.ts";
import { TypeErrors } from "./type-error.ts";

/** What one definition may cost unless `maxSteps` is given. Real ones stay far below, and a loop gets there in seconds. */
const DEFAULT_LIMITS = { maxSteps: 3_000_000, maxSeconds: 5 };

const refuseToHalt = det(() => {
  throw permissionError("halt", "while_typing", atom("programs"));
});

/** What the rule files of a system say. */
export interface Description {
  readonly name: string;
  readonly program: Program;
  readonly calculus: Calculus;
  /** The constraint behind `e.l`; null if the system has no record syntax. */
  readonly kind: Atom | null;
  /** The constraint behind `Eq a`; null if the system has no class syntax. */
  readonly overloading: Atom | null;
  /** Those of the rule files. The prelude has more. */
  readonly fixities: ReadonlyMap<string, Fixity>;
  /** By `name/arity`, the constraint that gives a type constructor its equations. */
  readonly interpreted: ReadonlyMap<string, Atom>;
}

export interface SystemOptions extends RunOptions {
  /** Predicates in JavaScript that the rules may call. */
  readonly builtins?: HostPredicates;
}

/** A loaded type system: a calculus, compiled rules, and an initial environment. It types one program at a time. */
export class System implements Theory, Vocabulary {
  readonly name: string;
  readonly program: Program;
  readonly calculus: Calculus;
  readonly kind: Atom | null;
  readonly fixities: ReadonlyMap<string, Fixity>;
  readonly classes: Classes | null;
  readonly library: Library;
  readonly interpreted: Interpreted;
  readonly builtins: Builtins;
  readonly engine: Engine;
  readonly constructors = new Constructors();
  readonly typeErrors = new TypeErrors();
  /** The names that the rule files declare with `primitive/2`. */
  readonly ownPrimitives = new Set<string>();
  /** That of the program being typed. */
  notation: Notation = HASKELL;
  onLeave: Theory["onLeave"];
  /** Of the rule files' primitives. */
  private readonly schemes = new Map<string, Scheme>();
  private mentioned: ReadonlySet<string> | null = null;

  constructor(
    { name, program, calculus, kind, overloading, fixities, interpreted }: Description,
    options: SystemOptions,
  ) {
    this.name = name;
    this.program = program;
    this.calculus = calculus;
    this.kind = kind;
    this.classes = overloading && new Classes(overloading, this);
    this.library = overloading ? overloadedLibrary(overloading) : PLAIN_LIBRARY;
    this.fixities = fixities;
    this.interpreted = new Interpreted(interpreted);
    const typeError = this.typeErrors.builtin(
      () => this.engine.cause,
      () => this.describer(),
    );
    const prepared = calculus.prepare?.(this);
    this.builtins = {
      "type_error/2": typeError,
      "entailed/1": test((_, goal) => this.engine.entails(goal)),
      "record_field/3": recordField,
      "constructor/3": this.constructors.builtin,
      "halt/0": refuseToHalt,
      "halt/1": refuseToHalt,
      ...prepared?.builtins,
      ...hostBuiltins(options.builtins ?? {}),
    };
    this.engine = new Engine(prepared?.program ?? program, {
      ...options,
      ...(options.maxSteps === undefined && DEFAULT_LIMITS),
      occursCheck: true,
      origins: true,
      builtins: this.builtins,
    });
  }

  /** Empty unless the option `statistics` is set. */
  get statistics(): RuleStatistics[] {
    return this.engine.statistics;
  }

  get intersections(): boolean {
    return this.calculus.intersections;
  }

  get rectypes(): boolean {
    return this.engine.rationalTrees;
  }

  hasPredicate(indicator: string): boolean {
    return this.program.defines(indicator);
  }

  suggestPredicate(indicator: string): string {
    return keySuggestion(indicator, [...this.program.constraints.keys(), ...this.program.dynamic]);
  }

  declare(name: string, scheme: Scheme): void {
    this.ownPrimitives.add(name);
    this.schemes.set(name, scheme);
  }

  /** The scheme of a name in the initial environment. */
  primitive(name: string): Scheme | null {
    const known = this.schemes.get(name);
    if (known) return known;
    if (/^\(,+\)$/.test(name)) return tupleConstructor(name.length - 1);
    return this.library.prelude().value(name)?.scheme ?? null;
  }

  /** Whether the rule files use a term, given by its name or as `name/arity`, where a type may stand. */
  mentions(key: string): boolean {
    this.mentioned ??= mentions(this.program, this.schemes.values());
    return this.mentioned.has(key);
  }

  allFixities(): Map<string, Fixity> {
    return new Map([...preludeFixities(), ...this.fixities]);
  }

  primitiveNames(): string[] {
    const prelude = this.library.prelude();
    return [...[...prelude.names()].filter((name) => !prelude.hidden.has(name)), ...this.schemes.keys()];
  }

  printer(long: "elide" | "whole"): TypePrinter {
    const { kind, classes, engine } = this;
    const notation = classes ? withClasses(this.notation, classes.constraint) : this.notation;
    return new TypePrinter(notation, kind, long, (type) => this.interpreted.fold(type, engine), this.rectypes);
  }

  /** Prints the types of one message, while the constraints on them are in the store. */
  describer(): (type: Term) => string {
    const printer = this.printer("elide");
    return (type) => printer.type(this.interpreted.foldStored(type, this.engine));
  }

  /** Forgets the last program. */
  reset(rectypes: boolean = false): void {
    this.engine.reset(rectypes);
    this.typeErrors.reset();
    this.constructors.reset();
    this.classes?.reset();
    this.notation = HASKELL;
    this.onLeave = undefined;
  }
}

function tupleConstructor(width: number): Scheme {
  const variables = Array.from({ length: width }, () => new Var());
  return new Scheme(variables, [], functionOf(variables, tupleOf(variables)));
}
