// What ten times the input costs, in the time and the peak memory of the whole process.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FAMILIES } from "../calculi/comparison/suite/families.ts";
import { definitions } from "./definitions.ts";
import { execute, HMX, round, type Sample } from "./measure.ts";

interface Input {
  readonly text: string;
  /** What follows `hmx`, before the file. */
  readonly args: readonly string[];
  /** How the output ends. */
  readonly prints: string;
}

interface Series {
  readonly family: string;
  readonly under: string;
  readonly largest: number;
  input(size: number): Input;
}

const FACTOR = 10;
const DEFINITIONS = 100_000;
const SYSTEMS = ["dm", "records", "classes"];

const CHAIN = `:- chr_constraint link/2.
link(go, Next) <=> Next = go.
chain(0, X, X) :- !.
chain(N, X, Z) :- link(X, Y), M is N - 1, chain(M, Y, Z).
`;

function allSeries(): Series[] {
  const families = FAMILIES.flatMap(({ name, system, source, type }) =>
    SYSTEMS.filter((under) => system === "dm" || system === under).map(
      (under): Series => ({
        family: name,
        under,
        largest: DEFINITIONS,
        input: (n) => ({ text: source(n), args: ["solve", "--system", under], prints: `it :: ${type(n)}\n` }),
      }),
    ),
  );
  const mixed = SYSTEMS.map(
    (under): Series => ({
      family: "mixed definitions",
      under,
      largest: DEFINITIONS,
      input(n: number): Input {
        const { text, types } = definitions("hs", n);
        return { text, args: ["solve", "--system", under], prints: types };
      },
    }),
  );
  const waking: Series = {
    family: "waking chain",
    under: "run",
    largest: 200_000,
    input: (n) => ({ text: CHAIN, args: ["run", "-g", `chain(${n}, A, Z), A = go`], prints: "A = go,\nZ = go.\n" }),
  };
  return [...families, ...mixed, waking];
}

function sample({ family, under, input }: Series, size: number, folder: string): Sample {
  const { text, args, prints } = input(size);
  const file = join(folder, `${size}.${under === "run" ? "chr" : "hs"}`);
  writeFileSync(file, text);
  const execution = execute([...HMX, ...args, file]);
  if (execution.status === 0 && execution.output.endsWith(prints)) return execution;
  throw new Error(`${family} under ${under} has the wrong answer at size ${size}, with status ${execution.status}`);
}

export function benchGrowth(wanted: (name: string) => boolean): void {
  const chosen = allSeries().filter(({ family }) => wanted(family));
  if (chosen.length === 0) return;
  const folder = mkdtempSync(join(tmpdir(), "hmx-"));
  const rows: Record<string, object> = {};
  let [worstTime, worstMemory] = [0, 0];
  try {
    for (const series of chosen) {
      const title = `${series.family}, ${series.under}`;
      console.log(`Running "${title}"...`);
      // One run of each: they take seconds, and the ratios that matter are tens, not percents.
      const [small, large] = [series.largest / FACTOR, series.largest].map((size) => sample(series, size, folder));
      const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
      [worstTime, worstMemory] = [Math.max(worstTime, time), Math.max(worstMemory, memory)];
      rows[title] = {
        size: series.largest,
        s: round(large.seconds, 2),
        MB: round(large.megabytes, 0),
        "time ratio": round(time, 1),
        "memory ratio": round(memory, 1),
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.table(rows);
  console.log(`highest ratios to a tenth of the size: time ${worstTime.toFixed(1)}, memory ${worstMemory.toFixed(1)}`);
}
