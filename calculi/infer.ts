import { byStart, LimitError, type Phases, type Source, SourceError, type Span } from "../engine/index.ts";
import type { Solver } from "../solvers/index.ts";
import { Annotations, soundAmong } from "./annotations.ts";
import type { Inference } from "./calculus.ts";
import { type Diagnostic, diagnostic } from "./diagnostics/diagnostic.ts";
import { withDirectives } from "./directives/files.ts";
import { link, type Reader, type Unit } from "./modules/linker.ts";
import { chooseSolver, refusalBy } from "./solving.ts";
import type { Name } from "./syntax/tree.ts";
import { loadSystem } from "./system/load.ts";
import type { System } from "./system/system.ts";
import type { TypePrinter } from "./types/printer.ts";

export interface InferOptions {
  /** A loaded system, or the name of a bundled one. The default is `dm`. */
  readonly system?: System | string;
  /** A solver, or the name of a bundled one. The default is `switching`. A system that takes none reports an error. */
  readonly solver?: Solver | string;
  /** Whether the source is one expression, to be bound to `it`. */
  readonly expression?: boolean;
  /** Allows types that contain themselves. */
  readonly rectypes?: boolean;
  /** Reads the files that the program imports. Without it, only the standard modules can be imported. */
  readonly read?: Reader;
  /** Directive files for the program, besides the `X.type` that `read` finds beside each module. */
  readonly directives?: readonly (Source | string)[];
  /** Receives the time of parsing, generating, solving, blaming and printing. */
  readonly phases?: Phases;
  readonly onTell?: Inference["onTell"];
  /** Receives, in the order of the source, the type of each expression and bound name of the well-typed definitions. */
  readonly onType?: (span: Span, type: string) => void;
}

export interface Result {
  readonly file: string;
  readonly system: string;
  /** `none`, for a system that takes no solver. */
  readonly solver: string;
  readonly ok: boolean;
  /** In the order of the source. A binding that has an error, or whose type depends on one, is left out. */
  readonly bindings: readonly { readonly name: string; readonly type: string }[];
  /** In the order of the source, after those of the files that it imports. */
  readonly errors: readonly Diagnostic[];
}

/** Whatever is wrong with the program is in the result. Only an error in the rule file is thrown, as a `SourceError`. */
export function infer(text: Source | string, options: InferOptions = {}): Result {
  return inferWith(text, options, { printsTypes: true });
}

/** More work on a program, whose errors are reported as those of its inference are. */
export interface Extension {
  readonly printsTypes: boolean;
  /** Set at a prompt, where the program's names hide the standard ones. `query` names the expression to be typed. */
  readonly prompt?: { readonly query?: string };
  before?(inference: Inference): void;
  after?(inference: Inference, errors: readonly Diagnostic[]): void;
}

export function inferWith(text: Source | string, options: InferOptions, extension: Extension): Result {
  const { system: wanted = "dm", expression = false, read, phases } = options;
  const source = sourceOf(text, "<input>");
  const system = typeof wanted === "string" ? bundledSystem(wanted) : wanted;
  const solver = typeof options.solver === "object" ? options.solver : chooseSolver({ solver: options.solver });
  const refusal = refusalBy(system);
  const time: Phases["time"] = phases ? phases.time.bind(phases) : (_, action) => action();
  const timed: Solver = { ...solver, solve: (...args) => time("solve", () => solver.solve(...args)) };
  const run = new Run(source, system, phases ? timed : solver, time, options.onTell, extension.printsTypes);
  const { calculus } = system;
  system.reset(options.rectypes);
  const query = expression ? "it" : extension.prompt?.query;
  run.isQuery = ({ name, span }) =>
    name === query &&
    run.units.at(-1)?.module.declarations.some((one) => one.kind === "function" && one.name.span === span) === true;
  run.annotations = options.onType && new Annotations(system);
  system.onLeave = run.annotations?.noteStore;
  try {
    extension.before?.(run);
    if (refusal && options.solver !== undefined) throw new SourceError(refusal, { source, span: run.focus });
    if (options.rectypes && calculus.finite) {
      throw new SourceError(`\`${system.name}\` has no recursive types: ${calculus.finite}`, {
        source,
        span: run.focus,
      });
    }
    const linking = {
      records: system.kind !== null,
      fixities: system.fixities,
      library: extension.prompt ? system.library.lenient() : system.library,
      expression,
      read,
      report: run.report.bind(run),
    };
    const program = time("parse", () => {
      if (!calculus.read) run.units = link(source, linking);
      const given = (options.directives ?? []).map((file) => sourceOf(file, "<directives>"));
      run.units = withDirectives(run, given, read);
      if (calculus.read) return calculus.read(source, { expression, system });
      return run.units[run.units.length - 1].module;
    });
    time("generate", () => calculus.infer(program, run));
    extension.after?.(run, run.errors);
    if (options.onType) run.annotations?.print(run.soundDeclarations(), options.onType);
  } catch (error) {
    if (error instanceof LimitError) {
      run.report(diagnostic("limit", error.message, error.place?.source === source ? error.place.span : run.focus));
    } else if (error instanceof SourceError && run.owns(error.place.source)) {
      run.report(diagnostic("syntax", error.message, error.place.span), error.place.source);
    } else throw error;
  }
  return {
    file: source.name,
    system: system.name,
    solver: refusal ? "none" : solver.name,
    ok: run.errors.length === 0,
    bindings: run.bindings.sort(byPlace).map(({ name, type }) => ({ name, type })),
    errors: run.sortedErrors(),
  };
}

const bundled = new Map<string, System>();

function bundledSystem(name: string): System {
  const system = bundled.get(name) ?? loadSystem(name);
  bundled.set(name, system);
  return system;
}

function sourceOf(text: Source | string, name: string): Source {
  return typeof text === "string" ? { name, text } : text;
}

function byPlace(a: { span: Span }, b: { span: Span }): number {
  return byStart(a.span, b.span);
}

class Run implements Inference {
  private definition: Span = [1, 1, 1, 1];
  units: readonly Unit[] = [];
  annotations?: Annotations;
  isQuery?: Inference["isQuery"];
  readonly bindings: { name: string; span: Span; type: string }[] = [];
  readonly errors: Diagnostic[] = [];

  constructor(
    readonly source: Source,
    readonly system: System,
    readonly solver: Solver,
    readonly time: Phases["time"],
    readonly onTell: Inference["onTell"],
    private readonly printsTypes: boolean,
  ) {}

  get focus(): Span {
    return this.definition;
  }

  /** The limit on steps holds for each definition. */
  set focus(span: Span) {
    this.definition = span;
    this.system.engine.resetSteps();
  }

  typed({ name, span }: Name, print: (printer: TypePrinter) => string): void {
    if (!this.printsTypes) return;
    try {
      this.bindings.push({ name, span, type: this.time("print", () => print(this.system.printer("whole"))) });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.report(diagnostic("limit", error.message, span));
    }
  }

  report(error: Diagnostic, source: Source = this.source): void {
    // Like a mistake in a rule file, one in a directive file is bad input, and no verdict on the program.
    const kind = !this.owns(source) && this.isDirectiveFile(source) ? "syntax" : error.kind;
    this.errors.push(source === this.source ? error : { ...error, kind, file: source.name });
  }

  private isDirectiveFile(source: Source): boolean {
    return this.units.some(({ directives }) => directives?.some((directive) => directive.source === source));
  }

  owns(source: Source): boolean {
    return source === this.source || this.units.some((unit) => unit.source === source);
  }

  soundDeclarations(): Span[] {
    const spans = (items: readonly { span: Span }[]): Span[] => items.map(({ span }) => span);
    const errors = this.errors.filter(({ file }) => file === undefined);
    return soundAmong(spans(this.units.at(-1)?.module.declarations ?? []), spans(this.bindings), spans(errors));
  }

  sortedErrors(): Diagnostic[] {
    const order = new Map(this.units.map(({ source }, i) => [source === this.source ? undefined : source.name, i]));
    const rank = ({ file }: Diagnostic): number => order.get(file) ?? -1;
    return this.errors.sort((a, b) => rank(a) - rank(b) || byPlace(a, b));
  }
}
