import { LimitError, type Source, SourceError, suggestion } from "../../engine/index.ts";
import type { ClassDirective } from "../classes/directives.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Directive } from "../directives/syntax.ts";
import { readProgram } from "../read.ts";
import type { Fixity, Import, Module, Name } from "../syntax/tree.ts";
import type { Complain } from "../types/convert.ts";
import { declaredBy, type Entities, PRELUDE, preludeEntities } from "./entities.ts";
import { exportedBy, importedBy } from "./lists.ts";
import { type Imported, Namespace } from "./namespace.ts";
import type { Library } from "./standard.ts";

/** Reads the file at `path`, relative to `from`, or throws an `Error` that says why it cannot. One file gets one name. */
export type Reader = (path: string, from: Source) => Source;

/** A parsed file, and what its top-level names mean. */
export interface Unit {
  readonly source: Source;
  readonly module: Module;
  readonly namespace: Namespace;
  readonly exports: Entities;
  /** The module's own, without those of its imports. They are obeyed before its definitions are typed. */
  readonly classDirectives?: readonly ClassDirective[];
  /** All of its own, those included. */
  readonly directives?: readonly Directive[];
}

export interface LinkOptions {
  readonly records: boolean;
  readonly library: Library;
  /** Those of the system's own operators. */
  readonly fixities: ReadonlyMap<string, Fixity>;
  /** Whether the program is one expression. */
  readonly expression: boolean;
  readonly read?: Reader;
  report(error: Diagnostic, source: Source): void;
}

/** An import is read in the middle of parsing its importer, which needs its fixities. So chains use the stack. */
const MAX_CHAIN = 250;

const DEFAULT_FIXITY: Fixity = { associativity: "left", precedence: 9 };

/** Parses a program and all that it imports. Each unit comes after those that it needs, so the program is the last. */
export function link(program: Source, options: LinkOptions): Unit[] {
  const linker = new Linker(program, options);
  linker.load(program, "Main", false);
  return linker.units;
}

class Linker {
  readonly units: Unit[] = [];
  /** By the name of the source. Null for a file with a syntax error. */
  private readonly loaded = new Map<string, Unit | null>();
  /** The chain of files being read, outermost first. */
  private readonly open: string[] = [];

  constructor(
    private readonly program: Source,
    private readonly options: LinkOptions,
  ) {}

  load(source: Source, name: string, standard: boolean): Unit {
    const { records, expression, report, library } = this.options;
    const complain: Complain = (message, span) => report(diagnostic("scope", message, span), source);
    const prelude = (): Entities => preludeEntities(library.prelude(), standard);
    let imports: Imported[] = [];
    const fixities = (declarations: readonly Import[]): ReadonlyMap<string, Fixity> => {
      imports = declarations.map((declaration) => this.import(declaration, prelude, standard, complain));
      if (!declarations.some(({ module }) => module.name === PRELUDE.name)) {
        imports.unshift({ qualifier: PRELUDE.name, qualified: false, entities: prelude() });
      }
      return fixitiesOf(imports, this.options.fixities);
    };
    this.open.push(source.name);
    let module: Module;
    try {
      module = readProgram(source, {
        records: records && !standard,
        expression: expression && source === this.program,
        fixities,
      });
    } finally {
      this.open.pop();
    }
    const home = { name: module.name?.name ?? name, standard };
    const namespace = new Namespace(home, declaredBy(module, home), imports, library);
    const exports = module.exports ? exportedBy(module.exports, namespace, complain) : namespace.own;
    const unit = { source, module, namespace, exports };
    this.units.push(unit);
    return unit;
  }

  private import(declaration: Import, prelude: () => Entities, inLibrary: boolean, complain: Complain): Imported {
    const { module, alias, qualified } = declaration;
    const offered = module.name === PRELUDE.name ? prelude() : this.unitOf(module, inLibrary, complain)?.exports;
    return {
      qualifier: (alias ?? module).name,
      qualified,
      entities: offered ? importedBy(declaration, offered, complain) : null,
    };
  }

  private unitOf({ name, span }: Name, inLibrary: boolean, complain: Complain): Unit | null {
    const { library } = this.options;
    const sibling = inLibrary ? "it is no standard module" : this.sibling(name);
    const standard = typeof sibling === "string";
    const source = standard ? library.module(name) : sibling;
    if (source === null) {
      complain(`cannot import \`${name}\`: ${sibling}${suggestion(name, library.names())}`, span);
      return null;
    }
    if (this.open.includes(source.name)) {
      const cycle = [...this.open.slice(this.open.indexOf(source.name)), source.name];
      complain(`modules cannot import each other: ${cycle.join(" imports ")}`, span);
      return null;
    }
    if (this.open.length > MAX_CHAIN) throw new LimitError(`a chain of imports is longer than ${MAX_CHAIN} modules`);
    if (!this.loaded.has(source.name)) this.loaded.set(source.name, this.attempt(source, name, standard));
    const unit = this.loaded.get(source.name) ?? null;
    if (unit === null || standard || unit.namespace.home.name === name) return unit;
    complain(`${source.name} holds the module \`${unit.namespace.home.name}\`, not \`${name}\``, span);
    return null;
  }

  private attempt(source: Source, name: string, standard: boolean): Unit | null {
    try {
      return this.load(source, name, standard);
    } catch (error) {
      if (!(error instanceof SourceError && error.place.source === source)) throw error;
      this.options.report(diagnostic("syntax", error.message, error.place.span), source);
      return null;
    }
  }

  /** The file of `A.B` is `A/B.hs`, from the program's folder or from one above it. Otherwise, why there is none. */
  private sibling(name: string): Source | string {
    const { read, library } = this.options;
    const parts = name.split(".");
    // `Data.List` is never the file `List.hs`.
    const paths = library.module(name) ? [parts] : parts.map((_, i) => parts.slice(i));
    let problem: string | undefined;
    for (const path of paths) {
      try {
        if (read) return read(`${path.join("/")}.hs`, this.program);
      } catch (error) {
        if (!(error instanceof Error) || error instanceof LimitError || error instanceof SourceError) throw error;
        problem ??= error.message;
      }
    }
    return problem ?? "it is no standard module, and no file reader was given";
  }
}

/** The program's own modules come last, since the standard ones give way to them. */
export function fixitiesOf(imports: readonly Imported[], system: ReadonlyMap<string, Fixity>): Map<string, Fixity> {
  const fixities = new Map<string, Fixity>();
  for (const standard of [true, false]) {
    if (!standard) for (const [name, fixity] of system) fixities.set(name, fixity);
    for (const { qualifier, qualified, entities } of imports) {
      for (const { name, home, fixity } of entities?.values.values() ?? []) {
        if (home.standard !== standard || (standard && fixity === undefined)) continue;
        fixities.set(`${qualifier}.${name}`, fixity ?? DEFAULT_FIXITY);
        if (!qualified) fixities.set(name, fixity ?? DEFAULT_FIXITY);
      }
    }
  }
  return fixities;
}
