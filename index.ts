export { type Diagnostic, infer, loadSystem, type Result, SOLVERS, SYSTEMS, type System } from "./calculi/index.ts";
export { type Answer, LimitError, type Place, run, type Source, SourceError, type Span } from "./engine/index.ts";
