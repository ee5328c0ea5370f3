// Reads a rule file and those that it extends, and gathers what their directives declare.
import { match } from "ts-pattern";
import {
  type Atom,
  indicator,
  isCallable,
  LimitError,
  type Place,
  Program,
  type Source,
  SourceError,
  suggestion,
} from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import { DEFAULT_GENERATOR, GENERATORS, SYSTEMS } from "../bundled.ts";
import type { Calculus } from "../calculus.ts";
import { expandShorthand } from "../classes/shorthand.ts";
import type { Judgement } from "../horn/judgement.ts";
import { Horn } from "../horn/program.ts";
import { parseType } from "../syntax/haskell/index.ts";
import type { Fixity } from "../syntax/tree.ts";
import { schemeOf } from "../types/convert.ts";
import { type Directive, readDirective, refuseMisspelt } from "./directives.ts";
import { System, type SystemOptions } from "./system.ts";

export interface LoadOptions extends SystemOptions {
  /**
   * Reads the file that `from` extends by the relative `path`, or throws an `Error` that says why it cannot. One file
   * must always get one name: that is how diamonds and cycles are recognised.
   */
  readonly read?: (path: string, from: Source) => Source;
  /** More generators, by the name that `:- generator(Name)` takes. */
  readonly generators?: Readonly<Record<string, Calculus>>;
}

/** The typing rules of a file: a generator, or the judgements of the system's own clauses. */
type Typing = Calculus | "judgements";

/** A file that is being read. */
interface Reading {
  readonly name: string;
  own: Typing | null;
  inherited: Typing;
}

export class Loader {
  readonly program = new Program();
  hasDirectives = false;
  private readonly loaded = new Map<string, Typing>();
  /** The chain of files being read, outermost first. */
  private readonly open: Reading[] = [];
  private readonly primitives = new Map<string, { type: string; place: Place }>();
  private readonly fixities = new Map<string, Fixity>();
  private readonly judgements = new Map<string, Judgement>();
  private readonly interpreted = new Map<string, Atom>();
  private kind: Atom | null = null;
  private classes: { constraint: Atom; place: Place } | null = null;
  /** The constraints that directives name, which may be declared further down. */
  private readonly named: { directive: string; key: string; place: Place }[] = [];

  /** @param tolerate Takes the faults that loading can go on after. Without it they are thrown. */
  constructor(
    private readonly options: LoadOptions,
    private readonly tolerate?: (fault: SourceError) => void,
  ) {}

  consult(source: Source): Typing {
    const known = this.loaded.get(source.name);
    if (known) return known;
    const file: Reading = { name: source.name, own: null, inherited: DEFAULT_GENERATOR };
    this.open.push(file);
    this.program.consult(source, (term, place) => {
      const directive = readDirective(term, place);
      if (directive) this.obey(directive, file, place);
      this.hasDirectives ||= directive !== null;
      return directive !== null;
    });
    this.open.pop();
    this.loaded.set(source.name, file.own ?? file.inherited);
    return file.own ?? file.inherited;
  }

  /** Types are read last, since they may mention constraints that are declared further down. */
  finish(name: string, typing: Typing, program: Program = this.program): System {
    const { kind, fixities, interpreted } = this;
    for (const { directive, key, place } of this.named) {
      this.attempt(() => {
        if (!program.defines(key)) throw new SourceError(`${directive} names ${key}, which is not declared`, place);
      });
    }
    for (const { goal, item } of this.program.goals) {
      if (isCallable(goal) && !program.defines(indicator(goal))) this.attempt(() => refuseMisspelt(goal, item.place));
    }
    const { classes } = this;
    if (classes) expandShorthand(this.program, classes.constraint);
    this.attempt(() => {
      const key = `${classes?.constraint.name}/2`;
      if (classes === null || this.program.dynamicConstraints.has(key)) return;
      throw new SourceError(`class_syntax/1 names ${key}, which needs \`:- chr_dynamic(${key}).\``, classes.place);
    });
    const calculus = typing === "judgements" ? new Horn([...this.judgements.values()]) : typing;
    const system = new System(
      { name, program, calculus, kind, overloading: classes?.constraint ?? null, fixities, interpreted },
      this.options,
    );
    for (const [name, { type, place }] of this.primitives) {
      this.attempt(() => system.declare(name, readScheme(name, type, place, system)));
    }
    return system;
  }

  private attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof SourceError && this.tolerate)) throw error;
      this.tolerate(error);
    }
  }

  private obey(directive: Directive, file: Reading, place: Place): void {
    match(directive)
      .with({ kind: "extends" }, ({ target }) => {
        const typing = this.extend(target, place);
        // Most systems come down to `dm`, so its generator must not undo another parent's.
        if (typing !== DEFAULT_GENERATOR) file.inherited = typing;
      })
      .with({ kind: "generator" }, ({ name }) => {
        file.own = this.generator(name, place);
      })
      .with({ kind: "judgement" }, ({ judgement }) => {
        file.own = "judgements";
        this.judgements.set(judgement.key, judgement);
      })
      .with({ kind: "primitive" }, ({ names, type }) => {
        for (const name of names) this.attempt(() => this.addPrimitive(name, type, place));
      })
      .with({ kind: "fixity" }, ({ names, fixity }) => {
        for (const name of names) this.fixities.set(name, fixity);
      })
      .with({ kind: "record_syntax" }, ({ constraint }) => {
        this.kind = constraint;
        this.named.push({ directive: "record_syntax/1", key: `${constraint.name}/3`, place });
      })
      .with({ kind: "class_syntax" }, ({ constraint }) => {
        this.classes = { constraint, place };
        this.named.push({ directive: "class_syntax/1", key: `${constraint.name}/2`, place });
      })
      .with({ kind: "interpreted" }, ({ constraint, constructors }) => {
        for (const key of constructors) this.interpreted.set(key, constraint);
        this.named.push({ directive: "interpreted/2", key: `${constraint.name}/2`, place });
      })
      .exhaustive();
  }

  /** A file's own primitive stands over those of the files that it extends, wherever its `extends` is written. */
  private addPrimitive(name: string, type: string, place: Place): void {
    const earlier = this.primitives.get(name)?.place;
    if (earlier?.source === place.source) {
      throw new SourceError(`the primitive \`${name}\` is already declared, at line ${earlier.span[0]}`, place);
    }
    if (!this.open.some((file) => file.name === earlier?.source.name)) this.primitives.set(name, { type, place });
  }

  private extend(target: string, place: Place): Typing {
    const source = bundled(target) ?? this.read(target, place);
    const chain = this.open.map(({ name }) => name);
    if (chain.includes(source.name)) {
      const cycle = [...chain.slice(chain.indexOf(source.name)), source.name];
      throw new SourceError(`a system cannot extend itself: ${cycle.join(" extends ")}`, place);
    }
    return this.consult(source);
  }

  private read(path: string, place: Place): Source {
    const { read } = this.options;
    let problem = "no file reader was given";
    try {
      if (read) return read(path, place.source);
    } catch (error) {
      if (!(error instanceof Error) || error instanceof SourceError || error instanceof LimitError) throw error;
      problem = error.message;
    }
    if (/[./\\]/.test(path)) throw new SourceError(`cannot extend ${path}: ${problem}`, place);
    const asFile = `a file is named by its path, as in extends('${path}.chr')`;
    throw new SourceError(`${unknown("system", path, SYSTEMS)}\n  ${asFile}`, place);
  }

  private generator(name: string, place: Place): Calculus {
    const generators = new Map([...GENERATORS, ...Object.entries(this.options.generators ?? {})]);
    const calculus = generators.get(name);
    if (calculus === undefined) throw new SourceError(unknown("generator", name, generators), place);
    return calculus;
  }
}

export function sourceOf(system: string | Source): Source {
  const source = typeof system === "string" ? bundled(system) : system;
  if (source === null) throw new RangeError(unknown("system", String(system), SYSTEMS));
  return source;
}

function bundled(name: string): Source | null {
  const text = SYSTEMS.get(name);
  return text === undefined ? null : { name: `hmx/rules/${name}.chr`, text };
}

function unknown(what: string, name: string, known: ReadonlyMap<string, unknown>): string {
  return `unknown ${what} \`${name}\` (known: ${[...known.keys()].join(", ")})${suggestion(name, known.keys())}`;
}

function readScheme(name: string, text: string, place: Place, system: System): Scheme {
  const complain = (message: string): never => {
    throw new SourceError(`in the type of \`${name}\`: ${message}`, place);
  };
  const source = { name, text };
  try {
    const written = parseType(source);
    system.calculus.checkType?.(written, complain);
    return schemeOf(written, system, complain);
  } catch (error) {
    if (error instanceof SourceError && error.place.source === source) complain(error.message);
    throw error;
  }
}
