import { readFileSync } from "node:fs";
import test from "ava";
import { checkCase, infer, readCorpus } from "../../index.ts";

const name = "../shared/corpora/novice-ml-errors.jsonl";
const outcomes = readCorpus({ name, text: readFileSync(name, "utf8") }).map((entry) => ({
  entry,
  ...checkCase(entry),
}));

// The weights were fitted to these programs, so this guards against a regression. `npm run fit` gives the fair figures.
test("the default solver blames what the students changed", (t) => {
  const top = (k) => outcomes.filter(({ rank }) => rank !== null && rank <= k).length / outcomes.length;
  t.true(top(1) >= 0.8, `top-1 is ${top(1)}`);
  t.true(top(3) >= 0.95, `top-3 is ${top(3)}`);
});

test("the text of every fix takes its error away", (t) => {
  const fixable = outcomes.filter(({ result }) => result.errors[0].fix);
  t.true(fixable.length > 400);
  const failed = fixable.filter(({ entry, result: { errors } }) => {
    const { span, replacement } = errors[0].fix;
    const lines = entry.source.split("\n");
    const edited = lines[span[0] - 1].slice(0, span[1] - 1) + replacement + lines[span[2] - 1].slice(span[3] - 1);
    const text = lines.toSpliced(span[0] - 1, span[2] - span[0] + 1, edited).join("\n");
    return infer({ name: "fixed.ml", text }).errors.length >= errors.length;
  });
  t.deepEqual(
    failed.map(({ entry }) => entry.id),
    [],
  );
});
