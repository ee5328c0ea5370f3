import type { Program } from "../program/program.ts";
import { byStart } from "../text/source.ts";
import { checkConfluence } from "./confluence/confluence.ts";
import { Definitions, type Host } from "./definitions.ts";
import type { Finding } from "./finding.ts";
import { lintDead } from "./lints/dead.ts";
import { lintGuard } from "./lints/guards.ts";
import { lintNames } from "./lints/names.ts";
import { lintSingletons } from "./lints/singletons.ts";
import { Semantics } from "./symbolic/semantics.ts";

export interface CheckReport {
  /** By file and place. */
  readonly findings: readonly Finding[];
  /** `confluent` holds provided that the rules terminate, which is not checked. */
  readonly confluence: "confluent" | "not confluent" | "undecided";
  readonly rules: number;
  /** How many critical pairs were examined. */
  readonly pairs: number;
}

export interface CheckSettings extends Host {
  /** The work allowed for each critical pair. */
  readonly maxSteps?: number;
  /** What the host has found by itself. */
  readonly findings?: readonly Finding[];
}

const DEFAULT_STEPS = 100_000;

/** Looks for mistakes in a program, which need not be one that loads. Nothing in it is run for its effects. */
export function checkProgram(program: Program, settings: CheckSettings = {}): CheckReport {
  const definitions = new Definitions(program, settings);
  const semantics = new Semantics(definitions, settings.maxSteps ?? DEFAULT_STEPS);
  const given = settings.findings ?? [];
  // The host knows better what an unknown directive of its own was meant to be.
  const isNew = ({ place }: Finding): boolean =>
    !given.some(
      (other) =>
        other.kind === "declaration" && other.place.source === place.source && other.place.span[0] === place.span[0],
    );
  const lints = [
    ...given,
    ...lintNames(definitions).filter(isNew),
    ...lintSingletons(program),
    ...program.rules.flatMap((rule) => [...lintGuard(semantics, rule), ...lintDead(semantics, rule)]),
  ];
  const { findings, pairs } = checkConfluence(semantics);
  const refuted = findings.filter(({ severity }) => severity === "error");
  // Where there are errors to mend first, most doubts only repeat them.
  const isBroken = lints.some(({ severity }) => severity === "error");
  return {
    findings: inOrder([...lints, ...(isBroken ? refuted : findings)]),
    confluence: refuted.length > 0 ? "not confluent" : isBroken || findings.length > 0 ? "undecided" : "confluent",
    rules: program.rules.length,
    pairs,
  };
}

function inOrder(findings: Finding[]): Finding[] {
  const sources = [...new Set(findings.map(({ place }) => place.source))];
  return findings.sort(
    ({ place: a }, { place: b }) => sources.indexOf(a.source) - sources.indexOf(b.source) || byStart(a.span, b.span),
  );
}
