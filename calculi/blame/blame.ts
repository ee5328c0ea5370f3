// From an ill-typed definition to its error: slices, suspects, fixes, a ranking, and the words for the first in it.
import type { Span } from "../../engine/index.ts";
import type { Conflict } from "../../solvers/index.ts";
import { type Diagnostic, diagnostic, type Fix } from "../diagnostics/diagnostic.ts";
import type { Definition } from "./definition.ts";
import { Evidence, type Traits } from "./evidence.ts";
import { type Charge, explain } from "./explanation.ts";
import { fixesOf } from "./fixes.ts";
import { contains } from "./outline.ts";
import { score } from "./ranking.ts";
import { REPAIRS } from "./repairs/index.ts";
import { reportSlice } from "./slice-report.ts";
import { type Conflicts, conflictsOf } from "./slices.ts";
import { Speculation } from "./speculation.ts";
import { isPattern, type Omission, type Suspect, suspectsOf } from "./suspects.ts";
import { WEIGHTS } from "./weights.ts";

/** A suspect as the ranking sees it. */
export interface Candidate {
  /** Where the error is placed if it is blamed. */
  readonly span: Span;
  readonly traits: Traits;
  /** Whether a message can be about it. Any other is never first. */
  readonly chargeable: boolean;
}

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
  const { expressions, outside } = suspectsOf(speculation, conflicts);
  const repairs = REPAIRS.filter(({ heuristic }) => heuristics.has(heuristic));
  const fixes = fixesOf(speculation, expressions, repairs);

  const evidence = new Evidence(speculation, conflicts, expressions, fixes);
  const candidates = expressions.map((suspect) => {
    const omissions = omissionsOf(suspect, fixes.has(suspect.site));
    const traits = evidence.of(suspect);
    const { span } = suspect.site.expression;
    return { ...suspect, omissions, span, traits, chargeable: omissions.length > 0, score: score(traits, WEIGHTS) };
  });
  definition.cx.inference.onCandidates?.(candidates);
  const ranked = candidates.toSorted((a, b) => b.score - a.score);
  const found = ranked.flatMap(({ site }) => fixes.get(site)?.fix ?? []);

  // What a rule or a signature objects to is best said in its own words, at its own place.
  if (heuristics.has("ranking") && verdicts[0].kind === "mismatch") {
    const charges: Charge[] = ranked.flatMap(({ site, omissions }) => omissions.map(({ fact }) => ({ site, fact })));
    // Heeren, example 8.7: a pattern is blamed only where no expression does as well.
    if (outside && ranked.every(({ omissions }) => omissions.every(({ left }) => left > outside.left))) {
      charges.unshift({ site: null, fact: outside.fact });
    }
    for (const charge of charges) {
      const explanation = explain(speculation, conflicts, charge, heuristics);
      if (explanation === null) continue;
      const { span, lines, notes, slice } = explanation;
      const error = diagnostic("type", lines.join("\n  "), span, [
        ...ranked.map(({ span }) => span),
        ...declared(conflicts),
      ]);
      return [{ ...withFix(error, found), ...(notes.length > 0 && { notes }), slice: reportSlice(speculation, slice) }];
    }
  }
  return verdicts.map(({ error }, i) => {
    const through = conflicts.slices.find(({ facts }) => facts.some(({ says }) => says.origin.span === error.span));
    const slice = through ?? (i === 0 ? conflicts.slices[0] : undefined);
    return { ...(i === 0 ? withFix(error, found) : error), ...(slice && { slice: reportSlice(speculation, slice) }) };
  });
}

/** The ways to find a suspect at fault, the most telling first. */
function omissionsOf({ cut, own }: Suspect, hasFix: boolean): Omission[] {
  if (cut === null || own === null) return [cut ?? own].filter((omission) => omission !== null);
  // A fix changes the inside of an expression, unless the expression is a function that waits for an argument.
  const isInside = own.left < cut.left || (own.left === cut.left && hasFix && cut.found !== "function");
  return isInside ? [own, cut] : [cut, own];
}

/** The patterns and signatures that take part, which may be at fault too. */
function declared({ slices }: Conflicts): Span[] {
  const facts = slices.flatMap((slice) => slice.facts).filter((fact) => isPattern(fact) || fact.says.kind === "rigid");
  return facts.map(({ says }) => says.origin.span);
}

/** Takes the first fix at, around or inside the error's place, or else the first of all. */
function withFix(error: Diagnostic, fixes: readonly Fix[]): Diagnostic {
  const fix = fixes.find(({ span }) => contains(span, error.span) || contains(error.span, span)) ?? fixes.at(0);
  if (fix === undefined) return error;
  const text = fix.replacement.replace(/\s*\n\s*/g, " ");
  const shown = text.length > MAX_SHOWN ? "" : `: ${text}`;
  return { ...error, message: `${error.message}\n  help: ${fix.message}${shown}`, fix };
}
