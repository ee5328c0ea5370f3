import type { Tree } from "../../solvers/index.ts";
import type { Context } from "../hm/context.ts";

/** A top-level group whose constraint can be generated again, as written or with an edit. */
export interface Definition<Syntax extends object = object> {
  readonly cx: Context;
  readonly syntax: Syntax;
  /** Whether solving it may bind variables that earlier definitions have left open. */
  readonly sharesVariables: boolean;
  /** Shares no variable or binder with an earlier call, and leaves the names in scope as they were. */
  generate(syntax: Syntax): Tree;
}
