// The engine beside SWI-Prolog. Both time the goal alone, by the wall clock, after loading and compiling the program.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execute, geometricMean, HMX, measure, round, type Sample } from "./measure.ts";

const inFolder = (name: string): string => fileURLToPath(new URL(`chr/${name}`, import.meta.url));

function timeGoal(command: readonly string[], expected: string): Sample {
  const { output, megabytes } = execute(command);
  const [printed, seconds] = output.trim().split("\n");
  if (printed !== expected) throw new Error(`${command.join(" ")} printed "${printed}" instead of "${expected}"`);
  return { seconds: Number(seconds), megabytes };
}

/** The program as someone who declares nothing would write it. SWI-Prolog always gets the declarations. */
function withoutModes(program: string): string {
  return program
    .replace(/^:- chr_option.*$/gm, "")
    .replace(/^:- chr_constraint.*$/gm, (line) => line.replace(/[+?]\w+/g, "?"));
}

export async function benchChr(wanted: (name: string) => boolean): Promise<void> {
  const sizes: Record<string, { n: number; prints: string }> = JSON.parse(readFileSync(inFolder("sizes.json"), "utf8"));
  const rows: Record<string, object> = {};
  const ratios: number[] = [];
  const scratch = mkdtempSync(join(tmpdir(), "hmx-"));
  process.on("exit", () => rmSync(scratch, { recursive: true }));
  for (const [name, { n, prints }] of Object.entries(sizes).filter(([name]) => wanted(name))) {
    const file = inFolder(`${name}.chr`);
    const goal = `get_time(Start), main(${n}), get_time(End), Time is End - Start, writeln(Time)`;
    const bare = join(scratch, `${name}.chr`);
    writeFileSync(bare, withoutModes(readFileSync(file, "utf8")));
    const { hmx, modeless, swipl } = await measure(name, {
      modeless: () => timeGoal([...HMX, "run", bare, "-q", "-g", goal], prints),
      hmx: () => timeGoal([...HMX, "run", file, "-q", "-g", goal], prints),
      swipl: () => timeGoal(["swipl", "-O", "--stack-limit=4g", "-g", goal, "-t", "halt", "-s", file], prints),
    });
    ratios.push(swipl.seconds / hmx.seconds);
    rows[name] = {
      "swipl s": round(swipl.seconds, 3),
      "hmx s": round(hmx.seconds, 3),
      "times faster": round(swipl.seconds / hmx.seconds, 1),
      "without modes": round(swipl.seconds / modeless.seconds, 1),
      "swipl MB": round(swipl.megabytes, 0),
      "hmx MB": round(hmx.megabytes, 0),
    };
  }
  if (ratios.length === 0) return;
  console.table(rows);
  console.log(`geometric mean ${geometricMean(ratios).toFixed(1)}, lowest ${Math.min(...ratios).toFixed(1)}`);
}
