// Type errors in words.
import { match } from "ts-pattern";
import { argumentsIf, type Clash, deref, Firing, Var } from "../../engine/index.ts";
import type { Conflict, Reason } from "../../solvers/index.ts";
import { describeOverloading } from "../classes/messages.ts";
import type { System } from "../system/system.ts";
import { difference } from "../types/difference.ts";
import type { TypePrinter } from "../types/printer.ts";
import { arrowsOf } from "../types/terms.ts";
import { type Diagnostic, diagnostic } from "./diagnostic.ts";
import { argumentCount } from "./scope.ts";

type Of<Kind> = Extract<Conflict, { kind: Kind }>;

export function describeConflict(
  conflict: Conflict,
  system: System,
  printer: TypePrinter = system.printer("elide"),
): Diagnostic {
  const [{ span, reason }] = conflict.origins;
  const lines =
    describeOverloading(conflict, system, printer) ??
    match(conflict)
      .with({ kind: "mismatch" }, (mismatch) => mismatchLines(mismatch, reason, printer))
      .with({ kind: "refuted" }, (refuted) => describeRefutation(refuted, reason, system))
      .with({ kind: "unsolved" }, ({ predicate }) => [
        `${reason.subject} needs ${printer.type(predicate)}, which cannot be satisfied`,
        "no rule simplifies this constraint, and it is not in solved form",
      ])
      .with({ kind: "specialised" }, ({ declared, actual }) => [
        `${reason.subject} is too general`,
        `declared: ${printer.qualified(declared)}`,
        `  actual: ${system.printer("elide").type(actual)}`,
      ])
      .with({ kind: "escaped" }, ({ declared }) => [
        `${reason.subject} is too general: one of its variables is the type of something bound outside`,
        `declared: ${printer.qualified(declared)}`,
      ])
      .with({ kind: "unentailed" }, ({ declared, predicate }) => [
        `${reason.subject} needs a constraint that the signature does not give`,
        `declared: ${printer.qualified(declared)}`,
        `  needed: ${printer.type(predicate)}`,
      ])
      .exhaustive();
  const places = conflict.origins.flatMap((origin) => (origin.related ? [origin.span, origin.related] : [origin.span]));
  return diagnostic("type", lines.join("\n  "), span, places);
}

export function mismatchLines(
  { found, expected, clash }: Of<"mismatch">,
  reason: Reason,
  printer: TypePrinter,
): string[] {
  const { subject, because, applied } = reason;
  const { parameters, result } = arrowsOf(found);
  const takes = argumentsIf(result, "fn", 2) ? Infinity : parameters.length;
  if (applied !== undefined && takes < applied && !clash?.occurs) {
    const fault = takes === 0 ? "is not a function" : `takes only ${takes}`;
    return [`${subject} is applied to ${argumentCount(applied)}, but ${fault}`, `its type: ${printer.type(found)}`];
  }
  const fault = clash?.occurs ? "would need an infinite type" : "has the wrong type";
  return [
    `${subject} ${fault}${because ? `: ${because}` : ""}`,
    `expected: ${printer.type(expected)}`,
    `   found: ${printer.type(found)}`,
    ...pinpoint({ left: found, right: expected, occurs: clash?.occurs ?? false }, printer),
  ];
}

function describeRefutation({ failure, goals }: Of<"refuted">, reason: Reason, system: System): string[] {
  const message = system.typeErrors.messageOf(failure.cause);
  if (message !== null) return [message];
  const printer = system.printer("elide");
  const needs = goals.map((goal) => printer.type(goal)).join(" and ");
  const lines = [`${reason.subject} needs ${needs}, which cannot ${goals.length > 1 ? "hold together" : "hold"}`];
  if (failure.clash) lines.push(describeClash(failure.clash, printer));
  if (failure.cause instanceof Firing) {
    const { name, place } = failure.cause.rule;
    // The engine calls a rule without a name by a phrase.
    const rule = name.includes(" ") ? "the rule" : `the rule \`${name}\``;
    lines.push(`by ${rule} at ${place.source.name}:${place.span[0]}`);
  }
  return lines;
}

export function describeClash({ left, right, occurs }: Clash, printer: TypePrinter): string {
  if (!occurs) return `${printer.type(left)} does not match ${printer.type(right)}`;
  const [inner, outer] = deref(right) instanceof Var ? [right, left] : [left, right];
  return `${printer.type(inner)} = ${printer.type(outer)} has no finite solution`;
}

/** A line on the parts that clash, unless they are the whole types and so speak for themselves. */
function pinpoint(clash: Clash, printer: TypePrinter): string[] {
  if (clash.occurs) return [describeClash(clash, printer)];
  const [left, right] = difference(clash.left, clash.right) ?? [];
  if (left === undefined || right === undefined || left === deref(clash.left)) return [];
  return [describeClash({ left, right, occurs: false }, printer)];
}
