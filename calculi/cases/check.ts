import { SourceError } from "../../engine/index.ts";
import { type InferOptions, infer, type Result } from "../infer.ts";
import { blameRank } from "./blame.ts";
import type { Case } from "./read.ts";
import { sameType } from "./same-type.ts";

type Unplaced = Omit<Case, "place">;

export interface CaseOutcome {
  readonly result: Result;
  /** How the verdict or the types differ from the case's, in words. Empty if it passes. */
  readonly faults: readonly string[];
  /** Which of the first error's candidates the case blames, from 1. Null if it blames none of them. */
  readonly rank: number | null;
}

/** Types a case's program. `options` must give the system if the case names a rule file. */
export function checkCase(entry: Unplaced, options: Omit<InferOptions, "expression"> = {}): CaseOutcome {
  const result = infer(
    { name: `${entry.id}.${entry.language}`, text: entry.source },
    { system: entry.system, ...options },
  );
  const verdict = wrongVerdict(entry, result);
  const candidates = entry.blame.length > 0 ? result.errors[0]?.candidates : undefined;
  return {
    result,
    faults: verdict === null ? wrongTypes(entry, result) : [verdict],
    rank: candidates ? blameRank(candidates, entry.blame, entry.source) : null,
  };
}

/** A syntax error or a limit is no verdict, so it does not count as the rejection that a case may expect. */
function wrongVerdict({ ok }: Unplaced, { errors, bindings }: Result): string | null {
  const unexpected = errors.find(({ kind }) => ok || kind === "syntax" || kind === "limit");
  if (unexpected) {
    const { kind, message, span } = unexpected;
    const found = `a ${kind} error at ${span[0]}:${span[1]}: ${message}`;
    return `expected ${ok ? "no error" : "a type error"}, but there is ${found}`;
  }
  if (ok || errors.length > 0) return null;
  const typed = bindings.slice(-3).map(({ name, type }) => `\n  ${name} :: ${type}`);
  return `expected a type error, but the program is typed${typed.join("")}`;
}

function wrongTypes({ types, language, source }: Unplaced, { bindings }: Result): string[] {
  const inferred = new Map(bindings.map(({ name, type }) => [name, type]));
  return [...types].flatMap(([name, expected]) => {
    const found = inferred.get(name);
    if (found === undefined) return [`expected a type for \`${name}\`, but none is inferred`];
    const sides = `\n  expected: ${expected}\n  inferred: ${found}`;
    try {
      return sameType(found, expected, language, source) ? [] : [`\`${name}\` has another type${sides}`];
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const which = error.place.source.text === expected ? "expected" : "inferred";
      return [`the ${which} type of \`${name}\` cannot be read: ${error.message}${sides}`];
    }
  });
}
