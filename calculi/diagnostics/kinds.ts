// Kind errors in words.
import { deref, Var } from "../../engine/index.ts";
import type { Conflict } from "../../solvers/index.ts";
import type { System } from "../system/system.ts";
import { arrowsOf } from "../types/terms.ts";
import { describeConflict } from "./conflict.ts";
import { type Diagnostic, diagnostic } from "./diagnostic.ts";
import { argumentCount } from "./scope.ts";

export function describeKindConflict(conflict: Conflict, system: System): Diagnostic {
  if (conflict.kind !== "mismatch") return describeConflict(conflict, system);
  const { found, expected, clash, origins } = conflict;
  const [{ span, reason }] = origins;
  const printer = system.printer("elide");
  const [takes, needed] = [arrowsOf(found), arrowsOf(expected)];
  const surplus = takes.parameters.length - needed.parameters.length;
  const lines =
    reason.applied !== undefined && surplus < 0 && !(deref(takes.result) instanceof Var)
      ? [
          `${reason.subject} is applied to ${argumentCount(reason.applied)}, but its kind allows ${takes.parameters.length || "none"}`,
          `its kind: ${printer.type(found)}`,
        ]
      : [
          clash?.occurs
            ? `${reason.subject} would need an infinite kind`
            : `${reason.subject} has the wrong kind${surplus > 0 ? `: it lacks ${argumentCount(surplus)}` : ""}`,
          `expected: ${printer.type(expected)}`,
          `   found: ${printer.type(found)}`,
        ];
  const places = origins.map((origin) => origin.span);
  return diagnostic("type", lines.join("\n  "), span, places);
}
