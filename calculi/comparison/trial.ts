// One solver on one program.
import { Phases, type Span } from "../../engine/index.ts";
import { flatten, inOrderTopFirstPost } from "../../solvers/index.ts";
import type { Told } from "../calculus.ts";
import { type CaseOutcome, checkCase } from "../cases/check.ts";
import { type InferOptions, infer, type Result } from "../infer.ts";
import type { System } from "../system/system.ts";
import { sum } from "./figures.ts";
import type { Subject } from "./plan.ts";
import { NO_SOLVER, PHASES, type Run, type Times } from "./results.ts";

const MAX_EXCERPT = 40;

/** A run, before it is held against the others. */
export interface Trial extends Omit<Run, "verdictAgrees" | "typesAgree" | "milliseconds" | "untimed"> {
  readonly bindings: Result["bindings"];
}

export interface TrialOptions extends Pick<InferOptions, "read"> {
  readonly system: System;
  /** The name of a bundled solver, or `NO_SOLVER`. */
  readonly solver: string;
}

export function unanswered(solver: string, verdict: Run["verdict"], reason: string): Trial {
  return { solver, verdict, notes: [reason], blamed: null, rank: null, constraints: 0, firings: 0, bindings: [] };
}

/** Firings are counted if the system keeps statistics. */
export function trial(subject: Subject, options: TrialOptions): Trial {
  const { system, solver } = options;
  const { solverless } = system.calculus;
  if (solverless !== undefined && solver !== NO_SOLVER) return unanswered(solver, "not applicable", solverless);
  const firings = (): number => sum(system.statistics.map((rule) => rule.firings));
  const before = firings();
  let constraints = 0;
  const onTell = (told: Told): void => {
    constraints += constraintsIn(told);
  };
  const { result, faults, rank } = check(subject, { ...inferOptions(options), onTell });
  const stop = result.errors.find(({ kind }) => kind === "syntax" || kind === "limit");
  if (stop) {
    const reason = `${stop.file === undefined ? "" : `${stop.file}:`}${stop.span[0]}:${stop.span[1]}: ${stop.message}`;
    return unanswered(solver, stop.kind === "limit" ? "limit" : "syntax error", reason);
  }
  const [error] = result.errors;
  return {
    solver,
    verdict: result.ok ? "typed" : "rejected",
    notes: faults,
    blamed: error ? { span: error.span, text: error.file ?? excerpt(subject.source, error.span) } : null,
    rank,
    constraints,
    firings: firings() - before,
    bindings: result.bindings,
  };
}

/** Types the program once, with nothing but the clock listening. */
export function timePhases({ id, language, source, expected }: Subject, options: TrialOptions): Times {
  const phases = new Phases();
  const file = { name: expected ? `${id}.${language}` : id, text: source };
  infer(file, { ...inferOptions(options), read: expected ? undefined : options.read, phases });
  return Object.fromEntries(PHASES.map((phase) => [phase, phases.milliseconds.get(phase) ?? 0])) as Times;
}

function inferOptions(options: TrialOptions): InferOptions {
  return options.solver === NO_SOLVER ? { ...options, solver: undefined } : options;
}

function check(subject: Subject, options: InferOptions): CaseOutcome {
  if (subject.expected) return checkCase({ ...subject, ...subject.expected }, { ...options, read: undefined });
  return { result: infer({ name: subject.id, text: subject.source }, options), faults: [], rank: null };
}

function constraintsIn(told: Told): number {
  if (told.kind !== "tree") return told.kind === "definition" ? 0 : 1;
  const { steps } = flatten(told.tree, { walk: inOrderTopFirstPost, spreading: true });
  return steps.filter(({ kind }) => kind !== "enter" && kind !== "leave").length;
}

function excerpt(source: string, [line, column, endLine, endColumn]: Span): string {
  const characters = [...(source.split(/\r\n?|\n/, line)[line - 1] ?? "")];
  const marked = characters.slice(column - 1, endLine > line ? undefined : endColumn - 1);
  return marked.slice(0, MAX_EXCERPT).join("") + (endLine > line || marked.length > MAX_EXCERPT ? "…" : "");
}
