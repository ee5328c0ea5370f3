// What is worked out at each edit: the types of a program, or the answer to a goal.

import { infer, run, type Span, signatureLine } from "../../index.ts";
import { count } from "../count.ts";
import { languageOf, type Problem, type Workspace } from "../protocol.ts";
import { clipped, ofDiagnostics } from "./problems.ts";
import { MAX_GOAL_STEPS, setUp } from "./setup.ts";

export interface Typed {
  readonly span: Span;
  readonly type: string;
}

export interface Answer {
  readonly summary: string;
  readonly ok: boolean;
  readonly lines: readonly string[];
  readonly problems: readonly Problem[];
  readonly expressions: readonly Typed[];
  /** What the rules wrote. */
  readonly output: string;
  readonly takesSolver: boolean;
}

/** In characters. */
const MAX_LISTED = 30_000;
const MAX_OUTPUT = 20_000;
const MAX_EXPRESSIONS = 50_000;

export function answer(workspace: Workspace): Answer {
  let output = "";
  const write = (text: string): void => {
    if (output.length <= MAX_OUTPUT) output += text;
  };
  const { lines, ...rest } = (languageOf(workspace.program) === "goal" ? runGoal : typeProgram)(workspace, write);
  return { ...rest, lines: firstOf(lines), output: clipped(output, MAX_OUTPUT) };
}

function firstOf(lines: readonly string[]): string[] {
  const shown: string[] = [];
  for (let length = 0; shown.length < lines.length && length < MAX_LISTED; ) {
    shown.push(clipped(lines[shown.length]));
    length += shown[shown.length - 1].length;
  }
  return shown.length < lines.length ? [...shown, `… and ${lines.length - shown.length} more`] : shown;
}

function typeProgram(workspace: Workspace, write: (text: string) => void): Omit<Answer, "output"> {
  const { program } = workspace;
  const options = setUp(workspace, { write, writeError: write });
  const expressions: Typed[] = [];
  const { ok, bindings, errors } = infer(program, {
    ...options,
    onType: (span, type) => expressions.push({ span, type }),
  });
  return {
    summary: ok ? "Well typed" : count(errors.length, "error"),
    ok,
    lines: bindings.map(({ name, type }) => signatureLine(program.name, name, type)),
    problems: ofDiagnostics(workspace, errors),
    expressions: expressions.slice(0, MAX_EXPRESSIONS),
    takesSolver: options.solver !== undefined,
  };
}

function runGoal({ rules, program }: Workspace, write: (text: string) => void): Omit<Answer, "output"> {
  const { succeeded, bindings, store } = run(rules, program.text, {
    write,
    writeError: write,
    maxSteps: MAX_GOAL_STEPS,
  });
  const lines = [...bindings().map(({ name, value }) => `${name} = ${value}`), ...store()];
  return {
    summary: succeeded ? "Succeeded" : "Failed",
    ok: succeeded,
    lines: lines.length > 0 ? lines : [`${succeeded}`],
    problems: [],
    expressions: [],
    takesSolver: false,
  };
}
