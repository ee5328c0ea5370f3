// How the commands that infer types show them, and their errors.
import { type Diagnostic, LimitError, type Place, type Result, type Source, signatureLine } from "../index.ts";
import { readSource } from "./files.ts";
import { stdout } from "./output.ts";
import { type Problem, report } from "./report.ts";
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
export function reportError(kind: Diagnostic["kind"], message: string, place: Place): void {
  report(ERRORS[kind].label, message, place);
  raiseStatusFor({ kind });
}

/** Reports the errors of a program, and of the files that it imports. */
export function reportErrors(errors: readonly Diagnostic[], program: Source): void {
  for (const { kind, message, span, file } of errors) {
    reportError(kind, message, { source: file === undefined ? program : readSource(file), span });
  }
}

/** JSON has a line for every file, even one that could not be read. */
export function unanswered(
  file: string,
  { system, solver }: Pick<Result, "system" | "solver">,
  problem: Problem,
): Result {
  const kind = problem instanceof LimitError ? "limit" : "syntax";
  const span = [1, 1, 1, 1] as const;
  return {
    file,
    system,
    solver,
    ok: false,
    bindings: [],
    errors: [{ kind, message: problem.message, span, candidates: [span] }],
  };
}
