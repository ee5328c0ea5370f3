// Diagnostics, findings and exceptions, in the one form that the page shows.
import { type Diagnostic, type Finding, LimitError, SourceError, type Span } from "../../index.ts";
import { type Problem, type Remark, unplaced, type Workspace } from "../protocol.ts";
import { Inapplicable } from "./setup.ts";

const MAX_PROBLEMS = 100;
const MAX_LENGTH = 4000;

/** The page has to lay out whatever it is sent. */
export function clipped(text: string, length: number = MAX_LENGTH): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export function remark({ rules, program }: Workspace, file: string, span: Span, message: string): Remark {
  const pane = file === program.name ? "program" : file === rules.name ? "rules" : undefined;
  const where = `${file.split("/").at(-1)}:${span[0]}:${span[1]}`;
  return { message: clipped(message), where, location: pane && { pane, span } };
}

export function ofDiagnostics(workspace: Workspace, errors: readonly Diagnostic[]): Problem[] {
  return errors.slice(0, MAX_PROBLEMS).map(({ kind, message, span, file, notes = [], slice, fix }) => {
    const here = (note: { span: Span; message: string }): Remark =>
      remark(workspace, file ?? workspace.program.name, note.span, note.message);
    const fired = slice?.rules.map((rule) =>
      remark(workspace, rule.file, rule.span, `\`${rule.name}\` fires on ${rule.heads.join(" ∧ ")}`),
    );
    return {
      ...here({ span, message }),
      label: kind === "limit" ? kind : `${kind} error`,
      severity: "error",
      notes: notes.map(here),
      slice: [...(slice?.places.map(here) ?? []), ...(fired ?? [])].slice(0, MAX_PROBLEMS),
      fix: file === undefined ? fix : undefined,
    };
  });
}

export function ofFindings(workspace: Workspace, findings: readonly Finding[]): Problem[] {
  return findings.slice(0, MAX_PROBLEMS).map(({ severity, message, place, pair }) => ({
    ...remark(workspace, place.source.name, place.span, message),
    label: severity,
    severity: severity === "error" ? severity : "warning",
    notes: pair?.rules.map(({ name, place }) => remark(workspace, place.source.name, place.span, `\`${name}\``)),
  }));
}

export function ofException(workspace: Workspace, error: unknown): Problem {
  const message = clipped(error instanceof Error ? error.message : String(error));
  if (error instanceof Inapplicable) return { ...unplaced("", message), severity: "warning" };
  const problem = unplaced(error instanceof LimitError ? "limit" : "error", message);
  const place = error instanceof SourceError || error instanceof LimitError ? error.place : undefined;
  if (place === undefined) return problem;
  // `run` has its own name for the goal.
  const file = place.source.name === "goal" ? workspace.program.name : place.source.name;
  return { ...problem, ...remark(workspace, file, place.span, message) };
}
