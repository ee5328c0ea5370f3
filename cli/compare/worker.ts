// What a worker thread can be asked to do. This is an entry of its own in the build.
import type { MessagePort } from "node:worker_threads";
import { comparison, infer, LimitError, onPulse, SourceError, type System } from "../../index.ts";
import { readRelative } from "../files.ts";
import { checkMemory } from "../memory.ts";
import { openSystem } from "../systems.ts";

export interface Job {
  readonly subject: comparison.Subject;
  readonly system: string;
  readonly solver: string;
  /** Hears when a run of the program begins. */
  readonly clock: MessagePort;
}

export interface Jobs {
  readonly check: comparison.Trial;
  readonly warmUp: comparison.Times;
  readonly time: comparison.Times;
}

export interface Loss {
  readonly loss: "timeout" | "limit" | "crash";
  readonly reason: string;
}

/** benny repeats a short run until a sample lasts `minTime` seconds. */
const SAMPLING = { minSamples: 2, maxTime: 0, minTime: 0.002, initCount: 1 };

// benny announces every suite, and standard output is the report's.
console.log = (): void => {};

onPulse(checkMemory);

const systems = new Map<string, System>();

function prepare({ subject, system: name, solver }: Job, statistics: boolean): comparison.TrialOptions {
  const key = JSON.stringify([name, statistics, subject.language]);
  let system = systems.get(key);
  if (system === undefined) {
    const discard = (): void => {};
    system = openSystem(name, { statistics, write: discard, writeError: discard, poll: checkMemory });
    // The grammar and the prelude load at their first use, which is not to count against a case.
    infer({ name: `empty.${subject.language}`, text: "" }, { system });
    systems.set(key, system);
  }
  return { system, solver, read: readRelative };
}

function lossOf(error: unknown): Loss {
  // A system that was stopped half-way may be in any state.
  systems.clear();
  if (error instanceof LimitError) return { loss: "limit", reason: error.message };
  if (!(error instanceof SourceError)) return { loss: "crash", reason: String(error) };
  const { source, span } = error.place;
  return { loss: "crash", reason: `${source.name}:${span[0]}:${span[1]}: ${error.message}` };
}

function once<T>(
  job: Job,
  statistics: boolean,
  run: (subject: comparison.Subject, options: comparison.TrialOptions) => T,
): T | Loss {
  try {
    const options = prepare(job, statistics);
    job.clock.postMessage(null);
    return run(job.subject, options);
  } catch (error) {
    return lossOf(error);
  }
}

export function check(job: Job): Jobs["check"] | Loss {
  return once(job, true, comparison.trial);
}

export function warmUp(job: Job): Jobs["warmUp"] | Loss {
  return once(job, false, comparison.timePhases);
}

export async function time(job: Job): Promise<Jobs["time"] | Loss> {
  const { default: benny } = await import("benny");
  const runs: comparison.Times[] = [];
  let loss: Loss | undefined;
  const sample = (): void => {
    const run = loss ?? warmUp(job);
    if ("loss" in run) loss = run;
    else runs.push(run);
  };
  await benny.suite("", benny.add("", sample, SAMPLING));
  return loss ?? comparison.medianTimes(runs);
}
