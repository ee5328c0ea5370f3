// How the commands that infer types show them, and their errors.
import {
  chooseSolver,
  type Diagnostic,
  LimitError,
  type Place,
  type Result,
  type Source,
  signatureLine,
} from "../index.ts";
import { readSource } from "./files.ts";
import { stdout } from "./output.ts";
import { type Problem, report, reportSlice } from "./report.ts";
import { raiseStatus, Status } from "./status.ts";

const ERRORS: Record<Diagnostic["kind"], { label: string; status: number }> = {
  type: { label: "type error", status: Status.rejected },
  scope: { label: "scope error", status: Status.rejected },
  syntax: { label: "syntax error", status: Status.badInput },
  limit: { label: "limit", status: Status.limit },
};

/** In the language of `file`. */
export function printBindings(bindings: Result["bindings"], file: string = ""): void {
  for (const { name, type } of bindings) stdout.line(signatureLine(file, name, type));
}

export function raiseStatusFor({ kind }: Pick<Diagnostic, "kind">): void {
  raiseStatus(ERRORS[kind].status);
}

/** Reports an error in a program, and sets the exit status. */
export function reportError(
  kind: Diagnostic["kind"],
  message: string,
  place: Place,
  notes?: Diagnostic["notes"],
): void {
  // What is wrong with a directive file need not be its syntax.
  report(place.source.name.endsWith(".type") ? "error" : ERRORS[kind].label, message, place, notes);
  raiseStatusFor({ kind });
}

/** Reports the errors of a program, and of the files that it imports. */
export function reportErrors(errors: readonly Diagnostic[], program: Source, explain: boolean = false): void {
  for (const { kind, message, span, file, notes, slice } of errors) {
    const source = file === undefined ? program : readSource(file);
    reportError(kind, message, { source, span }, notes);
    if (explain && slice) reportSlice(source, slice);
  }
}

/** JSON has a line for every file, even one that could not be read. */
export function unanswered(
  file: string,
  { system, solver = chooseSolver({}).name }: { readonly system: string; readonly solver?: string },
  problem: Problem,
): Result {
  const kind = problem instanceof LimitError ? "limit" : "syntax";
  const place = "place" in problem ? problem.place : undefined;
  const span = place?.source.name === file ? place.span : ([1, 1, 1, 1] as const);
  return {
    file,
    system,
    solver,
    ok: false,
    bindings: [],
    errors: [{ kind, message: problem.message, span, candidates: [span] }],
  };
}
