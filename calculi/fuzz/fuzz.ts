import { sameType } from "../cases/same-type.ts";
import type { System } from "../system/system.ts";
import { constantOf } from "./constants.ts";
import type { Expr } from "./expr.ts";
import { type Language, languageOf } from "./language.ts";
import { readType } from "./meaning.ts";
import { print } from "./notation.ts";
import { type Coverage, Search, type Trial } from "./search.ts";
import { goesWrong } from "./soundness.ts";
import { isRead, type Verdict, verdictOf } from "./verdict.ts";

export interface FuzzOptions {
  /** Looks for a term on which this system differs, instead of one that goes wrong. */
  readonly against?: System;
  readonly seed?: number;
  /** How many random terms are tried, after the enumerated ones. */
  readonly runs?: number;
}

export const FUZZ_DEFAULTS = { seed: 1, runs: 12_000 } as const;

type Fault = {
  /** What the system says of the term, and then what `against` says. */
  readonly verdicts: readonly Verdict[];
} & ({ readonly kind: "wrong"; readonly how: string } | { readonly kind: "verdict" | "type" | "construct" | "limit" });

export type Counterexample = Fault & { readonly term: string };

export interface FuzzResult extends Coverage {
  readonly counterexample: Counterexample | null;
  /** The rule files' primitives that terms were built from. They have types but no meaning. */
  readonly primitives: readonly string[];
  /** The constructs that were left out, because a system has no rule for them. */
  readonly omitted: readonly string[];
}

type Examiner = (term: Expr, text: string) => Trial<Fault>;

/** Searches for a smallest closed term that `system` accepts and that goes wrong, or on which two systems differ. */
export function fuzz(system: System, options: FuzzOptions = {}): FuzzResult {
  const { against, seed = FUZZ_DEFAULTS.seed, runs = FUZZ_DEFAULTS.runs } = options;
  const systems = against ? [system, against] : [system];
  const language = languageOf(systems);
  const examine = against ? comparing(systems) : evaluating(system, language);
  const search = new Search(language, { seed, runs }, examine, ({ kind }) => kind === "type");
  const found = search.run();
  const { tried, accepted, exhausted } = search;
  const counterexample = found ? { ...found.fault, term: print(found.term) } : oneSided(systems, language);
  const { primitives, omitted } = language;
  return { counterexample, tried, accepted, exhausted, primitives, omitted: [...omitted.keys()] };
}

/** A construct that only one system has would hide every other difference, so it comes last. */
function oneSided(systems: readonly System[], { omitted }: Language): Counterexample | null {
  const term = systems.length > 1 ? [...omitted.values()].find((example) => example !== undefined) : undefined;
  return term ? { kind: "construct", term, verdicts: systems.map((system) => verdictOf(system, term)) } : null;
}

function evaluating(system: System, { types }: Language): Examiner {
  const constants = new Map([...types].map(([name, type]) => [name, constantOf(name, type)]));
  return (term, text) => {
    const verdicts = [verdictOf(system, text)];
    const [{ type }] = verdicts;
    const how = type && goesWrong(term, type, constants);
    return { type, fault: how ? { kind: "wrong", how, verdicts } : limit(verdicts) };
  };
}

function comparing(systems: readonly System[]): Examiner {
  return (_, text) => {
    const verdicts = systems.map((system) => verdictOf(system, text));
    const [{ type }, { type: other }] = verdicts;
    if (type !== null && other !== null) return { type, fault: alike(type, other) ? null : { kind: "type", verdicts } };
    const differ = type !== other && verdicts.every(isRead);
    return { type: null, fault: limit(verdicts) ?? (differ ? { kind: "verdict", verdicts } : null) };
  };
}

/** On terms this small, only rules that loop reach a limit. */
function limit(verdicts: readonly Verdict[]): Fault | null {
  return verdicts.some(({ error }) => error?.kind === "limit") ? { kind: "limit", verdicts } : null;
}

function alike(left: string, right: string): boolean {
  return left === right || (readType(left) !== null && readType(right) !== null && sameType(left, right));
}
