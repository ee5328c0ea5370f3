// npm run fit -- CORPUS…: refits the weights of the blame ranking, and says how they do on programs left out of the fit.
import { readFileSync, writeFileSync } from "node:fs";
import type { Weight } from "../../calculi/blame/ranking.ts";
import { readCorpus, SourceError } from "../../index.ts";
import { type Example, exampleOf } from "./examples.ts";
import { fitWeights } from "./model.ts";
import { accuracy, byAttempt, byExercise, crossValidate, foldsOf, rankOf } from "./validate.ts";

const WEIGHTS = 80;
const FOLDS = 5;
const TARGET = new URL("../../calculi/blame/weights.ts", import.meta.url);

function moduleOf(weights: readonly Weight[]): string {
  const rows = weights.map(
    ([weight, ...traits]) => `  [${weight}, ${traits.map((t) => JSON.stringify(t)).join(", ")}],`,
  );
  return [
    "// Written by `npm run fit`. The traits are those of evidence.ts.",
    'import type { Weight } from "./ranking.ts";',
    "",
    "export const WEIGHTS: readonly Weight[] = [",
    ...rows,
    "];",
    "",
  ].join("\n");
}

function refit(files: readonly string[]): void {
  const cases = files.flatMap((name) => readCorpus({ name, text: readFileSync(name, "utf8") }));
  const examples = cases.filter(({ blame }) => blame.length > 0).map(exampleOf);
  if (examples.length < WEIGHTS)
    throw new RangeError(`usage: npm run fit -- CORPUS…, with ${WEIGHTS} or more cases that have "blame"`);
  const train = (some: readonly Example[]): Weight[] => fitWeights(some, WEIGHTS);
  const weights = train(examples);
  writeFileSync(TARGET, moduleOf(weights));
  console.log(`${weights.length} weights from ${examples.length} programs`);
  console.log(`on those programs: ${accuracy(examples.map((example) => rankOf(example, weights)))}`);
  for (const [name, grouping] of Object.entries({ "similar programs": byAttempt, exercises: byExercise })) {
    const groups = grouping(examples);
    const ranks = crossValidate(foldsOf(groups, FOLDS), train);
    console.log(`left out, in ${FOLDS} folds of ${groups.length} groups of ${name}: ${accuracy(ranks)}`);
  }
}

try {
  refit(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof Error)) throw error;
  const place = error instanceof SourceError ? `${error.place.source.name}:${error.place.span[0]}: ` : "";
  console.error(`fit: ${place}${error.message}`);
  process.exitCode = 2;
}
