import type { Rule } from "../program/rule.ts";
import type { Place } from "../text/source.ts";

const SEVERITIES = {
  declaration: "error",
  undefined: "error",
  "guard-calls": "error",
  "non-joinable": "error",
  singleton: "warning",
  "guard-binds": "warning",
  "never-fires": "warning",
  undecided: "undecided",
  limit: "undecided",
} as const;

export type FindingKind = keyof typeof SEVERITIES;

/** Two rules that apply to one state. Terms are as the rule file would write them. */
export interface PairReport {
  readonly rules: readonly { readonly name: string; readonly place: Place }[];
  readonly state: string;
  /** Where each rule leads, if the pair does not join. */
  readonly results?: readonly string[];
}

export interface Finding {
  readonly kind: FindingKind;
  readonly severity: (typeof SEVERITIES)[FindingKind];
  /** A headline, then any details on indented lines. */
  readonly message: string;
  readonly place: Place;
  readonly pair?: PairReport;
}

export function finding(kind: FindingKind, place: Place, headline: string, ...details: string[]): Finding {
  return { kind, severity: SEVERITIES[kind], message: [headline, ...details].join("\n  "), place };
}

/** A rule as a sentence names it. One from another file than `here` comes with that file. */
export function mention({ name, place }: Rule, here: Place = place): string {
  const named = name.startsWith("the rule at line ") ? name : `\`${name}\``;
  return place.source === here.source ? named : `${named} of ${place.source.name}`;
}
