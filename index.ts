export { type Diagnostic, infer, loadSystem, type Result, SOLVERS, SYSTEMS, type System } from "./calculi/index.ts";
export {
  type Answer,
  LimitError,
  Phases,
  type Place,
  type RuleStatistics,
  type RunOptions,
  run,
  type Source,
  SourceError,
  type Span,
  type TracedConstraint,
  type TraceStep,
} from "./engine/index.ts";
