// From an ill-typed definition to its errors: slices, suspects, fixes, a ranking, and the words for the first in it.
import type { Span } from "../../engine/index.ts";
import type { Conflict } from "../../solvers/index.ts";
import { type Diagnostic, diagnostic, type Fix } from "../diagnostics/diagnostic.ts";
import { type Accused, candidatesOf } from "./candidates.ts";
import type { Definition } from "./definition.ts";
import { explain } from "./explanation.ts";
import { withSource } from "./objection.ts";
import { contains } from "./outline.ts";
import { byScore, rank } from "./ranking.ts";
import { reportSlice } from "./slice-report.ts";
import { type Conflicts, conflictsOf, sliceFor, sliceThrough } from "./slices.ts";
import { Speculation } from "./speculation.ts";
import { isPattern } from "./suspects.ts";
import { WEIGHTS } from "./weights.ts";

/** What the solver has made of a conflict. */
export type Verdict = Pick<Conflict, "kind"> & { readonly error: Diagnostic };

/** A longer replacement is left out of the message. */
const MAX_SHOWN = 100;

/** The errors of a definition that has been found ill-typed. The engine must be as it was before that. */
export function blame(
  definition: Definition,
  verdicts: readonly Verdict[],
  heuristics: ReadonlySet<string>,
): Diagnostic[] {
  const speculation = new Speculation(definition);
  const conflicts = conflictsOf(speculation);
  if (conflicts.slices.length === 0) return verdicts.map(({ error }) => error);
  const candidates = candidatesOf(speculation, conflicts, heuristics);
  definition.cx.inference.onCandidates?.(candidates);
  const scored = byScore(candidates, WEIGHTS);
  // Heeren, section 9.2.4: a mistake that a directive foresees comes before any other, wherever it is.
  const foreseen = scored.flatMap(({ fix, isForeseen }) => (isForeseen && fix) || []);
  const fixes = foreseen.length > 0 ? foreseen : scored.flatMap(({ fix }) => fix ?? []);

  // What a rule or a signature objects to is best said in its own words, at its own place.
  const isRanked = heuristics.has("ranking") && verdicts.some(({ kind }) => kind === "mismatch");
  const errors = (isRanked ? rank(candidates, WEIGHTS) : []).flatMap((ranking) => {
    const error = errorOf(speculation, conflicts, ranking, heuristics);
    return error ? [withFix(error, fixes.find(touching(error.span)) ?? foreseen.at(0))] : [];
  });
  const remaining = errors.length === 0 ? verdicts : verdicts.filter(({ kind }) => kind !== "mismatch");
  const kept = remaining.map(({ kind, error }, i): Diagnostic => {
    const isMeant = (conflict: Conflict): boolean => conflict.kind === kind && conflict.origins[0].span === error.span;
    const own = kind === "unsolved" || kind === "refuted" ? sliceFor(speculation, conflicts, isMeant) : null;
    const through = own
      ? { facts: own }
      : conflicts.slices.find(({ facts }) => facts.some(({ says }) => says.origin.span === error.span));
    const isFirst = i === 0 && errors.length === 0;
    const slice = through ?? (isFirst ? conflicts.slices[0] : undefined);
    const fix = isFirst ? (fixes.find(touching(error.span)) ?? fixes.at(0)) : undefined;
    const traced = own ? withSource(speculation, own, error) : error;
    return { ...withFix(traced, fix), ...(slice && { slice: reportSlice(speculation, slice) }) };
  });
  return [...errors, ...kept];
}

/** The error of the conflict that the first in a ranking is blamed for. */
function errorOf(
  speculation: Speculation,
  conflicts: Conflicts,
  ranking: readonly Accused[],
  heuristics: ReadonlySet<string>,
): Diagnostic | null {
  const rivals = ranking.filter(({ conflict }) => conflict === ranking[0].conflict);
  for (const charge of rivals.flatMap(({ charges }) => charges)) {
    const explanation = explain(speculation, conflicts, charge, heuristics);
    if (explanation === null) continue;
    const { lines, notes } = explanation;
    const slice = sliceThrough(conflicts, charge.fact);
    const declared = slice.facts.filter((fact) => isPattern(fact) || fact.says.kind === "rigid");
    const others = [...ranking, ...declared.map(({ says }) => says.origin)].map(({ span }) => span);
    return {
      ...diagnostic("type", lines.join("\n  "), charge.span, others),
      ...(notes.length > 0 && { notes }),
      slice: reportSlice(speculation, slice),
    };
  }
  return null;
}

/** A fix far from the place that is blamed is seldom the one that was meant. */
function touching(place: Span): (fix: Fix) => boolean {
  return ({ span }) => contains(span, place) || contains(place, span);
}

function withFix(error: Diagnostic, fix: Fix | undefined): Diagnostic {
  if (fix === undefined) return error;
  const text = fix.replacement.replace(/\s*\n\s*/g, " ");
  // Advice that quotes a name does not say which use of the name it means.
  const isQuoted = fix.message.includes(`\`${text.trim()}\``);
  const shown = text.length > MAX_SHOWN || isQuoted ? "" : `: ${text}`;
  const note = isQuoted && fix.span !== error.span && { span: fix.span, message: `\`${text.trim()}\` would fit here` };
  const notes = note && { notes: [...(error.notes ?? []).filter(({ span }) => span !== fix.span), note] };
  return { ...error, ...notes, message: `${error.message}\n  help: ${fix.message}${shown}`, fix };
}
