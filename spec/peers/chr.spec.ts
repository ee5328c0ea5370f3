import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "ava";
import fc from "fast-check";
import { SEMANTICS } from "../engine/semantics.ts";
import { outcome } from "../support/chr.ts";
import { keyed, propagating } from "./random-chr.ts";

const seed = Number(process.env.HMX_SEED ?? 2004);
const numRuns = Number(process.env.HMX_RUNS ?? 80);

/** What `main` writes in SWI-Prolog, for each program. They share a process, as modules. */
function swipl(programs) {
  const folder = mkdtempSync(join(tmpdir(), "hmx-"));
  try {
    const goals = programs.flatMap((program, i) => {
      writeFileSync(join(folder, `p${i}.pl`), `:- module(p${i}, []).\n${program}`);
      return ["-g", `use_module(p${i}), \\+ \\+ ignore(p${i}:main), write('#end#')`];
    });
    const options = { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "ignore"], maxBuffer: 1 << 28 };
    return execFileSync("swipl", [...goals, "-t", "halt"], options).split("#end#");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const [name, arbitrary] of Object.entries({ propagating, keyed })) {
  test(`random ${name} programs agree with SWI-Prolog`, (t) => {
    const programs = fc.sample(arbitrary, { seed, numRuns });
    const expected = swipl(programs);
    for (const [i, program] of programs.entries()) t.is(outcome(program, "main").output, expected[i], program);
  });
}

for (const file of readdirSync("spec/peers/programs")) {
  test(`${file} runs as in SWI-Prolog`, (t) => {
    const path = `spec/peers/programs/${file}`;
    const output = execFileSync("swipl", ["-q", "-g", `load_files('${path}', []), main`, "-t", "halt"], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
    });
    t.not(output, "");
    t.deepEqual(outcome(readFileSync(path, "utf8"), "main"), { succeeded: true, output });
  });
}

test("SWI-Prolog confirms the table of the semantics", (t) => {
  const programs = SEMANTICS.map(([, program, goal]) => `:- use_module(library(chr)).\n${program}\nmain :- ${goal}.\n`);
  const outputs = swipl(programs);
  for (const [i, [name, , , output]] of SEMANTICS.entries()) t.is(outputs[i], output, name);
});
