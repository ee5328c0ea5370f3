// Each suspect with its evidence, its fix, and the facts at which it can be found at fault.
import type { Fix } from "../diagnostics/diagnostic.ts";
import { directedRepairs } from "../directives/hints.ts";
import { Evidence } from "./evidence.ts";
import type { Charge } from "./explanation.ts";
import type { Site } from "./facts.ts";
import { fixesOf, isForeseen } from "./fixes.ts";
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

  const all = expressions.flatMap(omissionsOf);
  const fewest = (among: readonly Omission[], omission: Omission): number =>
    Math.min(...among.filter((other) => conflictOf(other) === conflictOf(omission)).map(({ left }) => left));
  // Heeren, example 8.7: a function's patterns are blamed only where no expression does as well.
  const isOutside = outside !== null && outside.left < fewest(all, outside);
  const partsOf = (whole: Site | null): Omission[] =>
    expressions.filter(({ site }) => site.parent === whole).flatMap(omissionsOf);
  // Whatever the weights say, where one branch or element is the odd one out, neither another nor the whole is blamed.
  const isWorthBlaming = (site: Site, omission: Omission): boolean => {
    if (isOutside && conflictOf(omission) === conflictOf(outside)) return false;
    if (unifiesParts(site) && omission.fact === site.link && omission.left > 0 && fewest(partsOf(site), omission) === 0)
      return false;
    return !unifiesParts(site.parent) || omission.left === fewest(partsOf(site.parent), omission);
  };

  const accused = expressions.map((suspect): Accused => {
    const { site } = suspect;
    const found = fixes.get(site);
    const fix = found?.fix;
    const omissions = inOrder(suspect, fix !== undefined).filter((omission) => isWorthBlaming(site, omission));
    const charges = omissions.map(({ fact }): Charge => {
      // A pattern that others speak against is at fault by itself. Otherwise it and the matched value are in it together.
      const isAlone = isPattern(fact) && supporters(speculation, conflicts.pool, fact).length > 0;
      return isAlone ? { fact, site: null, span: fact.says.origin.span } : { fact, site, span: site.expression.span };
    });
    const conflict = omissions.length > 0 ? conflictOf(omissions[0]) : null;
    const { span } = charges[0] ?? site.expression;
    return { span, traits: evidence.of(suspect), conflict, charges, fix, isForeseen: found && isForeseen(found) };
  });
  if (!isOutside) return accused;
  const { span } = outside.fact.says.origin;
  const charges = [{ fact: outside.fact, site: null, span }];
  return [...accused, { span, traits: new Set(), conflict: conflictOf(outside), charges, fix: undefined }];
}

/** Outside every expression are the equations of a function. */
function unifiesParts(site: Site | null): boolean {
  return site === null || /^(?:list|array|if|case|cases|try)$/.test(site.expression.kind);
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
