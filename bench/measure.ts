import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import benny from "benny";

export const HMX: readonly string[] = [process.execPath, fileURLToPath(new URL("../dist/hmx.js", import.meta.url))];

/** GNU time reports peak memory. Without it the memory columns stay empty. */
const TIME = "/usr/bin/time";
const SAMPLES = 5;

export interface Sample {
  readonly seconds: number;
  readonly megabytes: number;
}

export interface Execution extends Sample {
  readonly status: number | null;
  readonly output: string;
  readonly errors: string;
}

/** Runs a command in a process of its own, so that each sample pays for its own warm-up. */
export function execute(command: readonly string[]): Execution {
  const timed = process.platform === "linux" && existsSync(TIME);
  const [file, ...args] = timed ? [TIME, "-f", "peak=%M", ...command] : command;
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(file, args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (error || status === 127) throw new Error(`cannot run ${command[0]}: is it installed?`);
  return {
    seconds,
    megabytes: Number(/peak=(\d+)\s*$/.exec(stderr)?.[1]) / 1024,
    status,
    output: stdout,
    errors: stderr,
  };
}

/** A sample that counts only if the command gives the right answer. */
export function checked(command: readonly string[], output: string, status: number = 0): Sample {
  const found = execute(command);
  if (found.status === status && found.output === output) return found;
  const fault = found.status === status ? "printed the wrong answer" : `ended with status ${found.status}`;
  throw new Error(`${command.join(" ")} ${fault}`);
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Has benny sample each contender, and gives the medians of what the samples themselves report. */
export async function measure<Name extends string>(
  title: string,
  contenders: Record<Name, () => Sample>,
): Promise<Record<Name, Sample>> {
  const entries = Object.entries<() => Sample>(contenders).map(([name, take]) => ({
    name,
    take,
    samples: [] as Sample[],
  }));
  const options = { minSamples: SAMPLES, maxTime: 0, minTime: 1e-9, initCount: 1 };
  await benny.suite(
    title,
    ...entries.map(({ name, take, samples }) => benny.add(name, () => void samples.push(take()), options)),
  );
  const medians = entries.map(({ name, samples }) => [
    name,
    {
      seconds: median(samples.map(({ seconds }) => seconds)),
      megabytes: median(samples.map(({ megabytes }) => megabytes)),
    },
  ]);
  return Object.fromEntries(medians);
}

export function round(value: number, digits: number): number | null {
  return Number.isNaN(value) ? null : Number(value.toFixed(digits));
}
