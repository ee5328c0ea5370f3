// The questions that the page can ask about a workspace.
import { type CheckReport, check, elaborate, infer, SOLVERS } from "../../index.ts";
import type { Problem, Workspace } from "../protocol.ts";
import { answer } from "./answer.ts";
import { catalogue } from "./catalogue.ts";
import { figure } from "./figure.ts";
import { read } from "./files.ts";
import { clipped, ofDiagnostics, ofFindings } from "./problems.ts";
import { record } from "./recording.ts";
import { requireSolver, setUp, solverNamed } from "./setup.ts";

interface Verdict {
  readonly solver: string;
  readonly summary: string;
  readonly problems: readonly Problem[];
}

const MAX_PROGRAM = 200_000;

function verdicts(workspace: Workspace): Verdict[] {
  const options = setUp(workspace);
  requireSolver(options);
  return Array.from(SOLVERS, ([solver, { summary = "" }]) => {
    const { errors } = infer(workspace.program, { ...options, solver: solverNamed(solver, workspace) });
    return { solver, summary, problems: ofDiagnostics(workspace, errors) };
  });
}

function checked(workspace: Workspace): Omit<CheckReport, "findings"> & { readonly problems: readonly Problem[] } {
  const { findings, ...report } = check(workspace.rules, { read });
  return { ...report, problems: ofFindings(workspace, findings) };
}

function elaborated(workspace: Workspace): { readonly program: string | null; readonly problems: readonly Problem[] } {
  const { program, errors } = elaborate(workspace.program, setUp(workspace));
  const problems = ofDiagnostics(workspace, errors).map((problem) => ({ ...problem, label: "not elaborated" }));
  return { program: program && clipped(program, MAX_PROGRAM), problems };
}

export const JOBS = { catalogue, answer, record, figure, verdicts, checked, elaborated };

export type Jobs = typeof JOBS;
