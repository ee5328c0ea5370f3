// The message for the place that is blamed: the type it has, the type its context needs, and where each comes from.
import { argumentsIf, deref, type Span, type Term, Var } from "../../engine/index.ts";
import type { Reason } from "../../solvers/index.ts";
import { mismatchLines } from "../diagnostics/conflict.ts";
import type { Note } from "../diagnostics/diagnostic.ts";
import { argumentCount } from "../diagnostics/scope.ts";
import * as reasons from "../hm/reasons.ts";
import { difference } from "../types/difference.ts";
import { arrowsOf } from "../types/terms.ts";
import { demandOn, type Fact, type Site } from "./facts.ts";
import { contains } from "./outline.ts";
import type { Conflicts, Slice } from "./slices.ts";
import type { Speculation } from "./speculation.ts";
import { sourcesOf, statement } from "./statements.ts";
import { isPattern, type Mismatch, without } from "./suspects.ts";
import { disagreement, supporters } from "./unifier.ts";

export interface Explanation {
  readonly span: Span;
  readonly lines: readonly string[];
  readonly notes: readonly Note[];
  readonly slice: Slice;
}

/** A fact to be found at fault, on behalf of an expression unless it lies outside them all. */
export interface Charge {
  readonly fact: Fact;
  readonly site: Site | null;
}

/** Null if the two types of the fact do not clash by themselves, as when only a rule objects to them. */
export function explain(
  speculation: Speculation,
  { pool, slices }: Conflicts,
  charge: Charge,
  heuristics: ReadonlySet<string>,
): Explanation | null {
  const { fact, site } = charge;
  const slice = slices.find(({ facts }) => facts.includes(fact)) as Slice;
  const span = site === null || isPattern(fact) ? fact.says.origin.span : site.expression.span;
  const described = (facts: readonly Fact[]): { lines: string[]; sources: Fact[] } | null =>
    without(speculation, facts, fact, (mismatch) =>
      mismatch
        ? {
            lines: wording(speculation, charge, slice, mismatch, heuristics.has("application")),
            sources: sourcesIn(speculation, slice, charge, mismatch),
          }
        : null,
    );
  // The whole definition gives the fullest types, but its other conflicts may hide this one.
  const description = described(pool) ?? described(slice.facts);
  if (description === null) return null;
  const unifies = heuristics.has("unifier");
  const balanced = unifies ? disagreement(speculation, pool, slice, fact) : null;
  if (balanced) return { span, slice, ...balanced };
  const sources = description.sources.flatMap((source) => statement(speculation, source) ?? []);
  const notes = [...(unifies ? supporters(speculation, pool, fact) : []), ...sources];
  const distinct = notes.filter(
    (note, i) => notes.findIndex((other) => contains(other.span, note.span) && other.span[0] === note.span[0]) === i,
  );
  return { span, slice, lines: description.lines, notes: distinct.filter((note) => note.span !== span) };
}

function wording(
  { system }: Speculation,
  { fact, site }: Charge,
  slice: Slice,
  mismatch: Mismatch,
  countsArguments: boolean,
): string[] {
  const printer = system.printer("elide");
  if (site === null || isPattern(fact)) return mismatchLines(mismatch, fact.says.origin.reason, printer);
  const e = site.expression;
  const reason = fact === site.link ? reasonFor(site, slice) : null;
  if (reason !== null && reason.applied === undefined) {
    const missing = countsArguments ? missingArguments(mismatch) : 0;
    const [callee, given] = e.kind === "application" ? [e.callee, e.args.length] : [e, 0];
    if (missing === 0 || callee.kind !== "variable") return mismatchLines(mismatch, reason, printer);
    const headline = `\`${callee.name}\` is given ${argumentCount(given)}, but needs ${given + missing} here`;
    return mismatchLines(mismatch, reason, printer).with(0, headline);
  }
  // The fault lies between a function or operator and its use.
  const head = reason ? e : "operator" in e ? e.operator : e.kind === "application" ? e.callee : e;
  const subject = "name" in head ? `\`${head.name}\`` : "this expression";
  const applied = reason?.applied ?? (e.kind === "application" ? e.args.length : 2);
  const lines = mismatchLines(mismatch, { subject, applied }, printer);
  if (lines[1].startsWith("its type") || mismatch.clash?.occurs) return lines;
  return [
    `${subject} cannot be used with ${misfit(mismatch, applied, e.kind !== "application" && reason === null)}`,
    `its type: ${printer.type(mismatch.found)}`,
    ` used as: ${printer.type(mismatch.expected)}`,
    ...lines.slice(3),
  ];
}

/** Which part of an application does not suit its function. */
function misfit({ found, expected }: Mismatch, applied: number, isOperator: boolean): string {
  const [takes, gets] = [found, expected].map((type) => arrowsOf(type).parameters.slice(0, applied));
  const wrong = takes.flatMap((type, i) => (i < gets.length && difference(type, gets[i]) ? [i] : []));
  const noun = isOperator ? "operand" : "argument";
  if (wrong.length === 0 && difference(found, expected)) return "the type of result that is needed here";
  if (wrong.length !== 1) return applied === 1 ? `this ${noun}` : `these ${noun}s`;
  if (applied === 1) return "this argument";
  return `this ${isOperator ? ["left", "right"][wrong[0]] : reasons.ordinal(wrong[0] + 1)} ${noun}`;
}

/** How many more arguments would turn the type that is found into one like that expected. */
function missingArguments({ found, expected, clash }: Mismatch): number {
  if (clash?.occurs || deref(expected) instanceof Var) return 0;
  const surplus = arrowsOf(found).parameters.length - arrowsOf(expected).parameters.length;
  let result = found;
  for (let i = 0; i < surplus; i++) result = (argumentsIf(result, "fn", 2) as Term[])[1];
  return surplus > 0 && difference(result, expected) === null ? surplus : 0;
}

/** The generator's words for an expression's part in its parent. Its "because" is kept only if the slice bears it out. */
function reasonFor(site: Site, { facts }: Slice): Reason {
  const { expression, parent } = site;
  const demand = demandOn(site, facts);
  if (demand === undefined || demand.origin.reason === reasons.EXPRESSION) {
    const outer = parent?.expression;
    if (outer?.kind === "case" && outer.scrutinee === expression) return reasons.SCRUTINEE;
    if (outer?.kind === "tuple") return reasons.component(outer.elements.indexOf(expression));
    if (expression.kind === "if" && expression.alternative === null) return reasons.LONE_IF;
    return "name" in expression ? { subject: `\`${expression.name}\`` } : reasons.EXPRESSION;
  }
  const { reason, related } = demand.origin;
  if (expression.kind === "if" && expression.alternative === null) return reasons.LONE_IF;
  const isBorneOut = related
    ? facts.some((fact) => !site.covers(fact) && contains(related, fact.says.origin.span))
    : !(demand.expected instanceof Var);
  return isBorneOut ? reason : { ...reason, because: undefined };
}

/** The fact that brings in the type that is needed, and the one that brings in the type found, if it lies elsewhere. */
function sourcesIn(speculation: Speculation, slice: Slice, { fact }: Charge, { found, expected }: Mismatch): Fact[] {
  const parts = difference(found, expected);
  const others = slice.facts.filter((other) => other !== fact);
  if (parts === null) return [];
  const isInside = (other: Fact): boolean => fact === fact.site?.link && fact.site.covers(other);
  const [needed, given] = [parts[1], parts[0]].map((part) => sourcesOf(speculation, others, part));
  const need = needed.findLast((other) => !isInside(other));
  const gift =
    fact.says.kind === "instance" ? undefined : (given.find(isInside) ?? given.find((other) => other !== need));
  return [need, gift].filter((source) => source !== undefined);
}
