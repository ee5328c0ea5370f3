import {
  Atom,
  argumentsIf,
  argumentsOf,
  deref,
  indicator,
  isCallable,
  type Place,
  Program,
  type RunOptions,
  type Source,
  SourceError,
  Str,
  type Term,
} from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import { DEFAULT_GENERATOR, GENERATORS, SYSTEMS } from "../bundled.ts";
import type { Calculus } from "../calculus.ts";
import { suggestion } from "../diagnostics/suggest.ts";
import { parseType } from "../syntax/haskell/index.ts";
import { schemeOf } from "../types/convert.ts";
import { System } from "./system.ts";

export interface LoadOptions extends RunOptions {
  /**
   * Reads the file that `from` extends by the relative `path`, or throws an `Error` that says why it cannot. One file
   * must always get one name: that is how diamonds and cycles are recognised.
   */
  readonly read?: (path: string, from: Source) => Source;
  /** More calculi for `:- generator(Name)`. */
  readonly generators?: ReadonlyMap<string, Calculus>;
}

/** Loads a bundled system by name, or a rule file. An unknown name is a `RangeError`, a broken file a `SourceError`. */
export function loadSystem(system: string | Source, options: LoadOptions = {}): System {
  const source = typeof system === "string" ? bundled(system) : system;
  if (source === null) throw new RangeError(unknown("system", String(system), SYSTEMS));
  const loader = new Loader(options);
  loader.consult(source);
  return loader.finish(typeof system === "string" ? system : source.name);
}

function bundled(name: string): Source | null {
  const text = SYSTEMS.get(name);
  return text === undefined ? null : { name: `hmx/rules/${name}.chr`, text };
}

function unknown(what: string, name: string, known: ReadonlyMap<string, unknown>): string {
  return `unknown ${what} \`${name}\` (known: ${[...known.keys()].join(", ")})${suggestion(name, known.keys())}`;
}

class Loader {
  private readonly program = new Program();
  private readonly loaded = new Set<string>();
  /** The chain of files being read, outermost first. */
  private readonly open: string[] = [];
  private readonly primitives: { name: string; type: string; place: Place }[] = [];
  private calculus = DEFAULT_GENERATOR;
  private kind: { name: Atom; place: Place } | null = null;

  constructor(private readonly options: LoadOptions) {}

  consult(source: Source): void {
    if (this.loaded.has(source.name)) return;
    this.loaded.add(source.name);
    this.open.push(source.name);
    this.program.consult(source, (directive, place) => this.obey(deref(directive), place));
    this.open.pop();
  }

  /** Types are read last, since they may mention constraints that are declared further down. */
  finish(name: string): System {
    const { program, kind } = this;
    const system = new System(name, program, this.calculus, kind?.name ?? null, this.options);
    if (kind && !system.hasPredicate(`${kind.name.name}/3`)) {
      throw new SourceError(`record_syntax/1 names ${kind.name.name}/3, which is not declared`, kind.place);
    }
    for (const { name, type, place } of this.primitives) system.declare(name, readScheme(name, type, place, system));
    return system;
  }

  private obey(directive: Term, place: Place): boolean {
    if (!isCallable(directive)) return false;
    const [first, second] = argumentsOf(directive);
    switch (indicator(directive)) {
      case "extends/1":
        this.extend(textOf(first, "extends/1 takes a system's name or a quoted path", place), place);
        return true;
      case "primitive/2": {
        const usage = 'primitive/2 takes a name and a quoted type, as in primitive(size, "Size a => a -> Int")';
        this.primitives.push({ name: textOf(first, usage, place), type: textOf(second, usage, place), place });
        return true;
      }
      case "generator/1":
        this.calculus = this.generator(textOf(first, "generator/1 takes a generator's name", place), place);
        return true;
      case "record_syntax/1": {
        const [name, arity] = argumentsIf(first, "/", 2)?.map(deref) ?? [];
        if (!(name instanceof Atom) || arity !== 3) throw new SourceError("record_syntax/1 takes Name/3", place);
        this.kind = { name, place };
        return true;
      }
      default:
        return false;
    }
  }

  private extend(target: string, place: Place): void {
    const source = bundled(target) ?? this.read(target, place);
    if (this.open.includes(source.name)) {
      const cycle = [...this.open.slice(this.open.indexOf(source.name)), source.name];
      throw new SourceError(`a system cannot extend itself: ${cycle.join(" extends ")}`, place);
    }
    this.consult(source);
  }

  private read(path: string, place: Place): Source {
    const { read } = this.options;
    let problem = "no file reader was given";
    try {
      if (read) return read(path, place.source);
    } catch (error) {
      if (!(error instanceof Error) || error instanceof SourceError) throw error;
      problem = error.message;
    }
    const isPath = /[./\\]/.test(path);
    throw new SourceError(isPath ? `cannot extend ${path}: ${problem}` : unknown("system", path, SYSTEMS), place);
  }

  private generator(name: string, place: Place): Calculus {
    const generators = new Map([...GENERATORS, ...(this.options.generators ?? [])]);
    const calculus = generators.get(name);
    if (calculus === undefined) throw new SourceError(unknown("generator", name, generators), place);
    return calculus;
  }
}

function textOf(term: Term, usage: string, place: Place): string {
  const value = deref(term);
  if (value instanceof Atom) return value.name;
  if (value instanceof Str) return value.text;
  throw new SourceError(usage, place);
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
