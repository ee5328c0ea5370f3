import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "ava";
import fc from "fast-check";
import { writeTerm } from "../../engine/index.ts";
import { Operators } from "../../engine/syntax/operators.ts";
import program from "../engine/answers.chr";
import { answers, query } from "../engine/answers.ts";
import * as topics from "../engine/builtins.cases.ts";
import { term } from "../engine/operator-terms.ts";

/** Each goal with what SWI-Prolog answers, from one process. */
function answersOfSwipl(goals) {
  const folder = mkdtempSync(join(tmpdir(), "hmx-"));
  const file = join(folder, "goals.pl");
  try {
    writeFileSync(file, `${program}\n${goals.map((goal) => `goal(${query(goal)}).\n`).join("")}`);
    const main = "forall(goal(Goal), (Goal, write('\\n---\\n')))";
    const options = { encoding: "utf8", env: { ...process.env, LC_ALL: "C.UTF-8" } };
    const outputs = execFileSync("swipl", ["-q", "-g", main, "-t", "halt", file], options).split("\n---\n");
    return goals.map((goal, i) => [goal, outputs[i]]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test("SWI-Prolog gives the answers in the table", (t) => {
  const cases = Object.values(topics).flat();
  t.deepEqual(answersOfSwipl(cases.map(([goal]) => goal)), cases);
});

function agree(t, goals) {
  for (const [goal, expected] of answersOfSwipl(goals)) t.is(answers(goal), expected, goal);
}

test("random terms are written as SWI-Prolog writes them", (t) => {
  const operators = new Operators();
  const canonical = (value) => writeTerm(value, operators, { quoted: true, ignoreOps: true });
  const goals = fc.sample(term, { seed: 2, numRuns: 400 }).map((value) => `writeq(${canonical(value)})`);
  agree(t, goals);
});

test("random integer expressions have SWI-Prolog's values", (t) => {
  const operator = fc.constantFrom(..."+ - * // mod rem div /\\ \\/ xor gcd max min".split(" "));
  const nearLimit = fc.tuple(
    fc.constantFrom("", "-"),
    fc.constantFrom(3, 31, 32, 53, 70),
    fc.integer({ min: -2, max: 2 }),
  );
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      nearLimit.map(([sign, bits, offset]) => `${sign}${2n ** BigInt(bits) + BigInt(offset)}`),
      fc.tuple(operator, tie("expression"), tie("expression")).map(([name, a, b]) => `${name}(${a},${b})`),
      fc.tuple(operator, tie("expression"), tie("expression")).map(([name, a, b]) => `${name}(${a},${b})`),
    ),
  }));
  const goals = fc.sample(expression, { seed: 3, numRuns: 400 }).map((text) => `X is ${text}`);
  agree(t, goals);
});
