// What the weights are fitted to: the candidates of each program's first error, and which of them its author changed.
import type { Candidate } from "../../calculi/blame/ranking.ts";
import { DEFAULT_SOLVER } from "../../calculi/bundled.ts";
import { blameRank } from "../../calculi/cases/blame.ts";
import type { Case } from "../../calculi/cases/read.ts";
import { inferWith } from "../../calculi/infer.ts";

export interface Example {
  /** The name and the text of the ill-typed definition. They group the examples, and are no evidence. */
  readonly exercise: string;
  readonly text: string;
  readonly candidates: readonly (Candidate & { readonly hit: boolean })[];
}

export function exampleOf({ id, language, system, source, blame }: Case): Example {
  let first: readonly Candidate[] | undefined;
  const onCandidates = (candidates: readonly Candidate[]): void => {
    first ??= candidates;
  };
  const { errors } = inferWith(
    { name: `${id}.${language}`, text: source },
    { system, solver: DEFAULT_SOLVER },
    { printsTypes: true, before: (inference) => void Object.assign(inference, { onCandidates }) },
  );
  const candidates = (errors[0]?.kind === "type" ? (first ?? []) : []).map(({ span, traits, conflict }) => ({
    span,
    traits,
    conflict,
    hit: blameRank([span], blame, source) !== null,
  }));
  return { ...definitionAt(source, errors[0]?.span[0] ?? 1), candidates };
}

/** The top-level definition around a line. It starts in the first column, and goes on until the next that does. */
function definitionAt(source: string, line: number): Pick<Example, "exercise" | "text"> {
  const lines = source.split("\n");
  const names = lines.map((text) => /^(?:let (?:rec )?)?([\p{L}_][\p{L}\p{N}_']*)/u.exec(text)?.[1]);
  const start = names.findLastIndex((name, i) => name !== undefined && i < line);
  const end = names.findIndex((name, i) => name !== undefined && i >= line);
  return { exercise: names[start] ?? "", text: lines.slice(Math.max(0, start), end < 0 ? undefined : end).join("\n") };
}
