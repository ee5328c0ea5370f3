// Finds and parses the directives of each module: `X.type` beside `X.hs`, and for the program, those that are given.
import { LimitError, once, type Source, SourceError } from "../../engine/index.ts";
import type { Inference } from "../calculus.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import { fixitiesOf, type Reader, type Unit } from "../modules/linker.ts";
import type { Fixity } from "../syntax/tree.ts";
import type { System } from "../system/system.ts";
import { readDirectives } from "./reading/read.ts";
import { type Directive, isAboutClasses } from "./syntax.ts";

/** The units with their directives. A file that has a mistake is reported, and has none. */
export function withDirectives(inference: Inference, given: readonly Source[], read: Reader | undefined): Unit[] {
  const { units, system } = inference;
  if (!system.calculus.takesDirectives) {
    for (const source of given) refuse(inference, source, `\`${system.name}\` takes no directives`);
    return [...units];
  }
  const beside = units.map((unit) =>
    read && !unit.namespace.home.standard ? fileBeside(unit, read, inference) : null,
  );
  // A file that is in force already is not obeyed a second time.
  const seen = new Set(beside.map((source) => source?.text));
  const extra = given.filter(({ text }) => seen.size < seen.add(text).size);
  return units.map((unit, i) => {
    const files = [...(i === units.length - 1 ? extra : []), ...(beside[i] ? [beside[i]] : [])];
    const directives = files.flatMap((source) => parse(source, unit, inference));
    return { ...unit, directives, classDirectives: directives.filter(isAboutClasses) };
  });
}

function fileBeside({ source }: Unit, read: Reader, inference: Inference): Source | null {
  const stem = /([^/\\]+)\.(?!type$)\w+$/.exec(source.name)?.[1];
  try {
    return stem === undefined ? null : read(`${stem}.type`, source);
  } catch (error) {
    if (!(error instanceof Error) || error instanceof LimitError || error instanceof SourceError) throw error;
    if ("exists" in error && error.exists) refuse(inference, source, error.message);
    return null;
  }
}

/** Those of the module's own operators and of those that it imports. */
export function fixitiesIn({ namespace }: Unit, system: System): ReadonlyMap<string, Fixity> {
  return fixitiesOf(namespace.sources.toReversed(), system.fixities);
}

function parse(source: Source, unit: Unit, inference: Inference): Directive[] {
  const { system } = inference;
  const isHaskell = unit.module.language === "haskell";
  const fixities = once(() => fixitiesIn(unit, system));
  try {
    const directives = readDirectives(source, isHaskell ? { records: system.kind !== null, fixities } : null);
    const misplaced = isHaskell && system.classes ? undefined : directives.find(isAboutClasses);
    if (misplaced === undefined) return directives;
    const lacking = isHaskell ? `\`${system.name}\`` : "OCaml";
    throw new SourceError(`\`${misplaced.kind}\` is about classes, and ${lacking} has none`, misplaced);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    inference.report(diagnostic("syntax", error.message, error.place.span), source);
    return [];
  }
}

function refuse(inference: Inference, source: Source, message: string): void {
  inference.report(diagnostic("syntax", message, [1, 1, 1, 1]), source);
}
