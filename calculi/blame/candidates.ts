// Each suspect with its evidence, its fix, and the facts at which it can be found at fault.
import type { Fix } from "../diagnostics/diagnostic.ts";
import { directedRepairs } from "../directives/hints.ts";
import { Evidence } from "./evidence.ts";
import type { Charge } from "./explanation.ts";
import { fixesOf } from "./fixes.ts";
import type { Candidate } from "./ranking.ts";
import { REPAIRS } from "./repairs/index.ts";
import { type Conflicts, sliceThrough } from "./slices.ts";
import type { Speculation } from "./speculation.ts";
import { isPattern, type Omission, type Suspect, suspectsOf } from "./suspects.ts";
import { supporters } from "./unifier.ts";

export interface Accused extends Candidate {
  readonly charges: readonly Charge[];
  readonly fix: Fix | undefined;
  /** Whether the fix comes from a directive. */
  readonly isForeseen?: boolean;
}

export function candidatesOf(
  speculation: Speculation,
  conflicts: Conflicts,
  heuristics: ReadonlySet<string>,
): Accused[] {
  const { expressions, outside } = suspectsOf(speculation, conflicts);
  const repairs = [...directedRepairs(speculation), ...REPAIRS].filter(({ heuristic }) => heuristics.has(heuristic));
  const fixes = fixesOf(speculation, expressions, repairs);
  const evidence = new Evidence(speculation, conflicts, expressions, fixes);
  const conflictOf = ({ fact }: Omission): number => sliceThrough(conflicts, fact).conflict;

  // Heeren, example 8.7: a function's patterns are blamed only where no expression does as well.
  const isOutdone = (omission: Omission): boolean =>
    outside !== null && conflictOf(omission) === conflictOf(outside) && outside.left < omission.left;
  const isOutside =
    outside !== null &&
    expressions
      .flatMap(omissionsOf)
      .every((omission) => conflictOf(omission) !== conflictOf(outside) || isOutdone(omission));

  const accused = expressions.map((suspect): Accused => {
    const { site } = suspect;
    const fix = fixes.get(site)?.fix;
    const omissions = inOrder(suspect, fix !== undefined).filter((omission) => !(isOutside && isOutdone(omission)));
    const charges = omissions.map(({ fact }): Charge => {
      // A pattern that others outvote is at fault by itself. Otherwise it and the matched value are in it together.
      const isAlone = isPattern(fact) && supporters(speculation, conflicts.pool, fact).length > 1;
      return isAlone ? { fact, site: null, span: fact.says.origin.span } : { fact, site, span: site.expression.span };
    });
    const conflict = omissions.length > 0 ? conflictOf(omissions[0]) : null;
    const { span } = charges[0] ?? site.expression;
    const isForeseen = /^(?:sibling|repair)$/.test(fixes.get(site)?.sort ?? "");
    return { span, traits: evidence.of(suspect), conflict, charges, fix, isForeseen };
  });
  if (!isOutside) return accused;
  const { span } = outside.fact.says.origin;
  const charges = [{ fact: outside.fact, site: null, span }];
  return [...accused, { span, traits: new Set(), conflict: conflictOf(outside), charges, fix: undefined }];
}

function omissionsOf({ cut, own }: Suspect): Omission[] {
  return [cut, own].filter((omission) => omission !== null);
}

/** The ways to find a suspect at fault, the most telling first. */
function inOrder(suspect: Suspect, hasFix: boolean): Omission[] {
  const { cut, own } = suspect;
  // A fix changes the inside of an expression, unless the expression is a function that waits for an argument.
  const isInside = cut && own && (own.left < cut.left || (own.left === cut.left && hasFix && cut.found !== "function"));
  return isInside ? [own, cut] : omissionsOf(suspect);
}
