import { type Command, Option } from "commander";
import {
  type Derivation,
  derive,
  dot,
  draw,
  type InferOptions,
  infer,
  type Line,
  listing,
  type Picture,
  pictures,
  type Result,
  type Solver,
  type Source,
  type System,
} from "../../index.ts";
import { readRelative, readSource } from "../files.ts";
import { positiveInteger, runOptions } from "../observe.ts";
import { complain, stderr, stdout } from "../output.ts";
import { isProblem, reportProblem } from "../report.ts";
import { printBindings, raiseStatusFor, reportErrors, unanswered } from "../results.ts";
import { type SolverOptions, solverOf, withSolverOptions } from "../solving.ts";
import { UsageError } from "../status.ts";
import { openSystem } from "../systems.ts";

interface Options extends SolverOptions {
  readonly system: string;
  readonly expression?: string;
  readonly maxSteps?: number;
  readonly rectypes?: boolean;
  readonly steps?: boolean;
  readonly dot?: Parameters<typeof draw>[1];
  readonly json?: boolean;
}

/** Deeper lines are indented no further, and longer ones do not push the others' reasons aside. */
const MAX_DEPTH = 30;
const MAX_WIDTH = 56;

export function addConstraints(program: Command): void {
  const command = program
    .command("constraints")
    .description("show the constraints that programs generate")
    .argument("[files...]", "programs, or - for standard input")
    .option("-s, --system <name|file.chr>", "the type system", "dm")
    .option("-e, --expression <expr>", "take one expression, as `it`")
    .option("--steps", "rewrite each constraint to solved form, one rule at a time")
    .addOption(
      new Option("--dot <picture>", "write the constraint tree, the type graph or its error paths for Graphviz")
        .choices(["tree", "graph", "path"])
        .conflicts(["steps", "json"]),
    )
    .option("--rectypes", "allow types that contain themselves")
    .option("--max-steps <n>", "the firings and calls allowed for each definition", positiveInteger)
    .option("--json", "print one line of JSON for each program");
  withSolverOptions(command).action(showAll);
}

function showAll(files: string[], options: Options): void {
  const { expression, json } = options;
  if ((expression === undefined) === (files.length === 0)) {
    throw new UsageError("constraints takes either files, - for standard input, or -e EXPR");
  }
  if (options.dot && files.length > 1) throw new UsageError("--dot draws one program at a time");
  const system = openSystem(options.system, runOptions(options));
  const solver = solverOf(options, system);
  if (solver && options.steps)
    throw new UsageError("--steps rewrites by rules of its own: it takes no solver or ordering");
  for (const file of expression === undefined ? files : ["<expression>"]) {
    if (files.length > 1 && !json) stdout.line(stdout.colours.dim(`-- ${file}`));
    const constraints: Line[] = [];
    try {
      const source = expression === undefined ? readSource(file) : { name: file, text: expression };
      if (options.steps) showSteps(source, system, options);
      else if (options.dot) showDot(source, system, solver, options.dot, options);
      else show(source, system, solver, constraints, options);
    } catch (error) {
      if (!isProblem(error)) throw error;
      // What led up to an error in the rules is worth seeing.
      if (json) stdout.line(JSON.stringify({ ...unanswered(file, options, error), constraints }));
      else print(constraints);
      reportProblem(error);
    }
  }
}

function reading({ expression, rectypes }: Options): Pick<InferOptions, "rectypes" | "read" | "expression"> {
  return { rectypes, read: readRelative, expression: expression !== undefined };
}

function showSteps(source: Source, system: System, options: Options): void {
  const result = derive(source, { ...reading(options), system });
  result.errors.forEach(raiseStatusFor);
  if (options.json) {
    stdout.line(JSON.stringify(result));
    return;
  }
  result.derivations.forEach(printDerivation);
  printBindings(result.bindings);
  reportErrors(result.errors, source);
}

function printDerivation({ goal, steps }: Derivation): void {
  const { bold, dim } = stdout.colours;
  stdout.line(bold(`⟦${goal}⟧`));
  for (const [i, { rule, constraint }] of steps.entries()) {
    stdout.line(i === 0 ? `= ${constraint}` : `≡ ${constraint}   ${dim(`-- ${rule}`)}`);
  }
  stdout.line();
}

function showDot(
  source: Source,
  system: System,
  solver: Solver | undefined,
  what: Required<Options>["dot"],
  options: Options,
): void {
  const { solverless } = system.calculus;
  if (solverless) throw new UsageError(`\`${system.name}\` has no constraint tree to draw: ${solverless}`);
  const all: Picture[] = [];
  const onTell = pictures(all, system, solver);
  const { errors } = infer(source, { ...reading(options), system, solver, onTell });
  errors.forEach(raiseStatusFor);
  stdout.write(dot(all.map((picture) => draw(picture, what)).filter(({ nodes }) => nodes.length > 0)));
  reportErrors(errors, source);
}

function show(source: Source, system: System, solver: Solver | undefined, constraints: Line[], options: Options): void {
  const result = infer(source, {
    ...reading(options),
    system,
    solver,
    onTell: listing(constraints, system, solver?.ordering),
  });
  result.errors.forEach(raiseStatusFor);
  if (options.json) {
    stdout.line(JSON.stringify({ ...result, constraints }));
    return;
  }
  print(constraints);
  reportErrors(result.errors, source);
  const remark = remarkOn(constraints, result);
  if (remark) complain(stderr.colours.dim(`-- ${remark}`));
}

function remarkOn(constraints: readonly Line[], { ok, bindings }: Result): string | null {
  if (constraints.some(({ kind }) => kind === "goal")) {
    return "Horn clauses tell constraints as they run these goals: see `hmx solve --trace`";
  }
  if (!ok || constraints.some(({ kind }) => kind !== "definition")) return null;
  return bindings.length === 0 ? "no value is defined" : "this system's typing rules needed no constraints";
}

function print(lines: readonly Line[]): void {
  const { bold, dim } = stdout.colours;
  const indented = lines.map(({ depth, text }) => "  ".repeat(Math.min(depth, MAX_DEPTH)) + text);
  const places = lines.map(({ span }) => (span ? `${span[0]}:${span[1]}-${span[2]}:${span[3]}` : ""));
  const widest = (texts: readonly string[]): number =>
    texts.reduce((most, { length }, i) => (places[i] && length <= MAX_WIDTH ? Math.max(most, length) : most), 0);
  const [textWidth, placeWidth] = [widest(indented), widest(places)];
  for (const [i, { depth, reason }] of lines.entries()) {
    if (depth === 0 && i > 0 && lines[i].kind !== "in" && lines[i - 1].depth > 0) stdout.line();
    const text = places[i] ? indented[i].padEnd(textWidth) : indented[i];
    const note = places[i] && dim(`  ${places[i].padEnd(placeWidth)}  ${reason}`);
    stdout.line(`${depth === 0 ? bold(text) : text}${note}`);
  }
}
