import type { Builtin } from "../builtins/builtin.ts";
import type { Procedure } from "../machine/frame.ts";
import type { Worker } from "../machine/meter.ts";
import type { Item } from "../program/item.ts";
import type { Term } from "../terms/term.ts";
import type { Code } from "./unit.ts";

/** What a goal's `name/arity` stands for. */
export type Target =
  /** A block of the unit being compiled. */
  | { readonly kind: "block"; readonly name: Code }
  | { readonly kind: "builtin"; readonly builtin: Builtin; readonly procedure: Procedure }
  /** It is `native` if the engine defines it, and not the program or the library. */
  | { readonly kind: "procedure"; readonly procedure: Procedure; readonly native?: true };

/** What compiled goals need of the program around them. */
export interface Linker {
  resolve(key: string): Target;
  /** A statement that notes which goal is running, so that an error can be placed. */
  site(item: Item, goal: Term): Code;
  /** A statement that counts a step. */
  step(worker: Worker): Code;
  /** Whether terms stand for types. */
  readonly typed: boolean;
  /** Whether to keep causes and failed equations. */
  readonly origins: boolean;
  /** Whether to report to `m.tracer` and to `m.profiler`. */
  readonly traced: boolean;
  readonly profiled: boolean;
}
