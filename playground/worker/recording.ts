// A trace, with the patches that lead from each state to the next and back.
import { enablePatches, type Patch, produceWithPatches } from "immer";
import { infer, run, type TracedConstraint, type TraceStep } from "../../index.ts";
import { languageOf, type Problem, type Remark, unplaced, type Workspace } from "../protocol.ts";
import { textOf } from "./files.ts";
import { clipped, ofDiagnostics, ofException, remark } from "./problems.ts";
import { MAX_GOAL_STEPS, setUp } from "./setup.ts";

export interface Snapshot {
  /** By id. */
  readonly store: Readonly<Record<number, string>>;
  readonly bindings: NonNullable<TraceStep["bound"]>;
}

export interface Frame {
  readonly step: TraceStep;
  /** The rule that fired. Its message is its text. */
  readonly rule?: Remark;
  readonly forwards: readonly Patch[];
  readonly backwards: readonly Patch[];
}

export interface Recording {
  readonly start: Snapshot;
  readonly frames: readonly Frame[];
  /** How it ended, if not well. */
  readonly problems: readonly Problem[];
}

const MAX_FRAMES = 2000;
const MAX_TEXT = 600;

class Full extends Error {}

export function record(workspace: Workspace): Recording {
  enablePatches();
  const snapshots: Snapshot[] = [{ store: {}, bindings: [] }];
  const frames: Frame[] = [];
  let isNewDefinition = false;

  const trace = (whole: TraceStep): void => {
    if (frames.length === MAX_FRAMES) throw new Full();
    const step = shortened(whole);
    // Steps are numbered from the last reset, and the rules' directives may have run before that.
    const restored = step.to === undefined ? undefined : snapshots[step.to + snapshots.length - step.step];
    const [next, forwards, backwards] = produceWithPatches(snapshots[frames.length], (draft) => {
      const put = ({ id, text }: TracedConstraint): void => {
        draft.store[id] = text;
      };
      if (restored) draft.store = restored.store;
      else {
        for (const constraint of [...step.heads, ...step.added]) put(constraint);
        for (const { id } of step.removed) delete draft.store[id];
      }
      if (restored) draft.bindings = restored.bindings as typeof draft.bindings;
      else if (isNewDefinition) draft.bindings = [];
      for (const [variable, value] of step.bound ?? []) draft.bindings.push([variable, value]);
    });
    isNewDefinition &&= restored !== undefined;
    snapshots.push(next);
    frames.push({ step, rule: step.rule && quote(workspace, step.rule), forwards, backwards });
  };
  const onTell = ({ kind }: { kind: string }): void => {
    isNewDefinition ||= kind === "tree" || kind === "definition";
  };

  const problems = (): Problem[] => {
    const { rules, program } = workspace;
    if (languageOf(program) !== "goal") {
      return ofDiagnostics(workspace, infer(program, { ...setUp(workspace, { trace }), onTell }).errors);
    }
    return run(rules, program.text, { trace, maxSteps: MAX_GOAL_STEPS }).succeeded
      ? []
      : [unplaced("failure", "the goal fails")];
  };
  const [start] = snapshots;
  try {
    return { start, frames, problems: problems() };
  } catch (error) {
    const full = unplaced("limit", `only the first ${MAX_FRAMES} steps are recorded`);
    return { start, frames, problems: [error instanceof Full ? full : ofException(workspace, error)] };
  }
}

function shortened(step: TraceStep): TraceStep {
  return JSON.parse(JSON.stringify(step), (_, value) => (typeof value === "string" ? clipped(value, MAX_TEXT) : value));
}

function quote(workspace: Workspace, { name, file, span }: Required<TraceStep>["rule"]): Remark {
  const text = [workspace.rules, workspace.program].find(({ name }) => name === file)?.text ?? textOf(file) ?? "";
  const lines = text.split("\n", span[2]).slice(span[0] - 1);
  return remark(workspace, file, span, clipped(lines.join("\n") || name, MAX_TEXT));
}
