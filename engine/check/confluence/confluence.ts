// Confluence by critical pairs (Abdennadher, Frühwirth and Meuss).
import type { Rule } from "../../program/rule.ts";
import { type Finding, finding, mention } from "../finding.ts";
import type { Semantics } from "../symbolic/semantics.ts";
import { Announcements } from "./announcements.ts";
import { overlapsOf } from "./overlaps.ts";
import { CriticalPair } from "./pair.ts";
import { findEffect, findInstability } from "./stability.ts";

/** No findings means that the rules are confluent if they terminate. Two rules get one finding at most. */
export function checkConfluence(semantics: Semantics): { findings: Finding[]; pairs: number } {
  const announcements = new Announcements(semantics);
  const findings: Finding[] = [];
  let pairs = 0;
  const limit = (rule: Rule, what: string): Finding =>
    finding("limit", rule.place, `${what} than fit in ${semantics.maxSteps} steps`);

  const compare = (first: Rule, second: Rule): Finding | null => {
    const overlaps = semantics.limited(() => overlapsOf(semantics, first, second));
    if (overlaps === null)
      return limit(second, `${mention(second)} overlaps with ${mention(first, second.place)} in more ways`);
    let doubt: Finding | null = null;
    let doubts = 0;
    for (const overlap of overlaps) {
      const verdict = new CriticalPair(semantics, announcements, overlap).decide();
      if (verdict !== "impossible") pairs++;
      if (typeof verdict === "string") continue;
      if (verdict.severity === "error") return verdict;
      doubt ??= verdict;
      if (++doubts === MAX_DOUBTS) break;
    }
    return doubt;
  };

  const { occurrences } = semantics;
  for (const rule of semantics.rules) {
    const rivals = occurrences.rulesFor(rule.heads.map(({ term }) => term));
    for (const rival of rivals.slice(0, rivals.indexOf(rule) + 1)) {
      const found = compare(rival, rule);
      if (found) findings.push(found);
    }

    // Nothing is bound after a quiet announcement.
    const isSteady = announcements.quiet && announcements.answers(rule);
    const own = semantics.limited(() =>
      [findEffect(semantics, rule) ?? (isSteady ? null : findInstability(semantics, rule)) ?? []].flat(),
    );
    findings.push(...(own ?? [limit(rule, `${mention(rule)} has more cases`)]));
  }
  return { findings, pairs };
}

/** Undecided overlaps are the costly ones. After this many between two rules, the larger ones are not tried. */
const MAX_DOUBTS = 4;
