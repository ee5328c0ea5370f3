// The message for the place that is blamed: the type it has, the type its context needs, and where each comes from.
import { APPLY, argumentsIf, deref, type Span, type Term, Var } from "../../engine/index.ts";
import type { Reason } from "../../solvers/index.ts";
import { mismatchLines } from "../diagnostics/conflict.ts";
import type { Note } from "../diagnostics/diagnostic.ts";
import { argumentCount } from "../diagnostics/scope.ts";
import * as reasons from "../hm/reasons.ts";
import type { Expression } from "../syntax/tree.ts";
import { difference } from "../types/difference.ts";
import { arrowsOf } from "../types/terms.ts";
import { demandOn, type Fact, type Site } from "./facts.ts";
import { contains } from "./outline.ts";
import { shapeOf } from "./shapes.ts";
import { type Conflicts, type Slice, sliceThrough } from "./slices.ts";
import type { Speculation } from "./speculation.ts";
import { sourcesOf, statement } from "./statements.ts";
import { isPattern, type Mismatch, without } from "./suspects.ts";
import { disagreement, supporters } from "./unifier.ts";

export interface Explanation {
  readonly lines: readonly string[];
  readonly notes: readonly Note[];
}

/** A fact to be found at fault. */
export interface Charge {
  readonly fact: Fact;
  /** The expression that answers for it. Null for a pattern that is blamed by itself, or a definition's shape. */
  readonly site: Site | null;
  readonly span: Span;
}

/** Null if the two types of the fact do not clash by themselves, as when only a rule objects to them. */
export function explain(
  speculation: Speculation,
  conflicts: Conflicts,
  charge: Charge,
  heuristics: ReadonlySet<string>,
): Explanation | null {
  const { fact, span } = charge;
  const { pool } = conflicts;
  const slice = sliceThrough(conflicts, fact);
  const described = (facts: readonly Fact[]): { lines: string[]; sources: Fact[]; clash: string } | null =>
    without(speculation, facts, fact, (mismatch) =>
      mismatch
        ? {
            lines: wording(speculation, charge, slice, mismatch, heuristics.has("application")),
            sources: sourcesIn(speculation, slice, charge, mismatch),
            clash: `${difference(mismatch.found, mismatch.expected)?.map(shapeOf)}`,
          }
        : null,
    );
  // The whole definition gives the fullest types, but its other conflicts may hide this one.
  const [whole, part] = [described(pool), described(slice.facts)];
  const description =
    part === null || (whole !== null && (whole.clash === part.clash || conflicts.count === 1)) ? whole : part;
  if (description === null) return null;
  const unifies = heuristics.has("unifier");
  const balanced = unifies ? disagreement(speculation, pool, slice, fact) : null;
  if (balanced) return balanced;
  const sources = [...(isPattern(fact) ? [fact] : []), ...description.sources];
  const notes = [
    ...(unifies ? supporters(speculation, pool, fact) : []),
    ...sources.flatMap((source) => statement(speculation, source) ?? []),
  ];
  const isNews = (note: Note, i: number): boolean =>
    note.span !== span && notes.slice(0, i).every((other) => !contains(other.span, note.span));
  return { lines: description.lines, notes: notes.filter(isNews) };
}

function wording(
  { system }: Speculation,
  { fact, site }: Charge,
  slice: Slice,
  mismatch: Mismatch,
  countsArguments: boolean,
): string[] {
  const printer = system.printer("elide");
  if (site === null) return mismatchLines(mismatch, fact.says.origin.reason, printer);
  const e = site.expression;
  if (isPattern(fact)) {
    const construct = e.kind === "let" ? "this `let`" : e.kind === "case" ? "this match" : reasons.subjectOf(e);
    const [headline, ...types] = mismatchLines(mismatch, reasons.PATTERN, printer);
    const [pattern, value] = [mismatch.found, mismatch.expected].map((type) => printer.type(type));
    if (mismatch.clash?.occurs) return [headline.replace("this pattern", `a pattern of ${construct}`), ...types];
    return [
      `a pattern of ${construct} does not fit its value`,
      `pattern: ${pattern}`,
      `  value: ${value}`,
      ...types.slice(2),
    ];
  }
  const reason = fact === site.link ? reasonFor(site, slice) : null;
  if (reason !== null && reason.applied === undefined) {
    const missing = countsArguments ? missingArguments(mismatch) : 0;
    const [callee, given] = e.kind === "application" ? [e.callee, e.args.length] : [e, 0];
    if (missing === 0 || callee.kind !== "variable") return mismatchLines(mismatch, reason, printer);
    const headline = `\`${callee.name}\` is given ${argumentCount(given)}, but needs ${given + missing} here`;
    return mismatchLines(mismatch, reason, printer).with(0, headline);
  }
  // The fault lies between a function or operator and its use.
  const head = reason ? e : headOf(e);
  const subject = reasons.subjectOf(head);
  const applied = reason?.applied ?? (e.kind === "application" ? e.args.length : 2);
  const lines = mismatchLines(mismatch, { subject, applied }, printer);
  if (lines[1].startsWith("its type") || mismatch.clash?.occurs) return lines;
  return [
    `${subject} ${misfit(mismatch, applied, e.kind !== "application" && reason === null)}`,
    `its type: ${printer.type(mismatch.found)}`,
    ` used as: ${printer.type(mismatch.expected)}`,
    ...lines.slice(3),
  ];
}

function headOf(e: Expression): Expression {
  if (e.kind === "infix" || e.kind === "section") return e.operator;
  return e.kind === "application" ? e.callee : e;
}

/** How a function fails to suit its application. */
function misfit({ found, expected }: Mismatch, applied: number, isOperator: boolean): string {
  const [takes, gets] = [found, expected].map((type) => arrowsOf(type).parameters.slice(0, applied));
  const wrong = takes.flatMap((type, i) => (i < gets.length && difference(type, gets[i]) ? [i] : []));
  const noun = isOperator ? "operand" : "argument";
  if (wrong.length === 0 && difference(found, expected)) return "gives the wrong type of result here";
  if (wrong.length !== 1) return `cannot be used with ${applied === 1 ? `this ${noun}` : `these ${noun}s`}`;
  if (applied === 1) return "cannot be used with this argument";
  return `cannot be used with this ${isOperator ? ["left", "right"][wrong[0]] : reasons.ordinal(wrong[0] + 1)} ${noun}`;
}

/** How many more arguments would turn the type that is found into one like that expected. */
function missingArguments({ found, expected, clash }: Mismatch): number {
  if (clash?.occurs || deref(expected) instanceof Var || argumentsIf(expected, APPLY.name, 2)) return 0;
  const surplus = arrowsOf(found).parameters.length - arrowsOf(expected).parameters.length;
  let result = found;
  for (let i = 0; i < surplus; i++) result = (argumentsIf(result, "fn", 2) as Term[])[1];
  return surplus > 0 && difference(result, expected) === null ? surplus : 0;
}

/** The generator's words for an expression's part in its parent. Its "because" is kept only if the slice bears it out. */
function reasonFor(site: Site, { facts }: Slice): Reason {
  const { expression, parent } = site;
  if (expression.kind === "if" && expression.alternative === null) return reasons.LONE_IF;
  const demand = demandOn(site, facts);
  if (demand === undefined || demand.origin.reason === reasons.EXPRESSION) {
    const outer = parent?.expression;
    if (outer?.kind === "case" && outer.scrutinee === expression) return reasons.SCRUTINEE;
    if (outer?.kind === "tuple") return reasons.component(outer.elements.indexOf(expression));
    return { subject: reasons.subjectOf(expression) };
  }
  const { reason, related } = demand.origin;
  const isAgainst = (other: Span): boolean =>
    other !== expression.span && facts.some((fact) => !site.covers(fact) && contains(other, fact.says.origin.span));
  const isBorneOut = !(demand.expected instanceof Var) || (related !== undefined && isAgainst(related));
  return isBorneOut ? reason : { ...reason, because: undefined };
}

/** The facts that bring in the two types that clash, except where the message shows as much. */
function sourcesIn(
  speculation: Speculation,
  slice: Slice,
  { fact, site }: Charge,
  { found, expected }: Mismatch,
): Fact[] {
  const parts = difference(found, expected);
  if (parts === null) return [];
  const isInside = (other: Fact): boolean => fact === fact.site?.link && fact.site.covers(other);
  const others = slice.facts.filter((other) => other !== fact);
  const [given, needed] = parts.map((part) => sourcesOf(speculation, others, part));
  const need = needed.findLast((other) => !isInside(other));
  const gift = given.find(isInside) ?? given.find((other) => other !== need);
  const isAboutHead = site !== null && fact !== site.link && !isPattern(fact);
  const isShown = (source: Fact): boolean =>
    isAboutHead &&
    ((source.says.origin.reason.applied !== undefined && source.site === site) ||
      (source.site === fact.site && source.site !== site));
  return [need, gift].filter((source): source is Fact => source !== undefined && !isShown(source));
}
