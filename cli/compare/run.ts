// Runs a comparison: first the answers, on every core, and then the times, on one thread with the others gone.
import { availableParallelism, cpus } from "node:os";
import { comparison, SOLVERS, SYSTEMS } from "../../index.ts";
import manifest from "../../package.json" with { type: "json" };
import { filesRead, readText } from "../files.ts";
import { UsageError } from "../status.ts";
import { openSystem } from "../systems.ts";
import type { Options } from "./options.ts";
import { type Limits, Pool } from "./pool.ts";
import { startProgress } from "./progress.ts";
import { canonical } from "./subjects.ts";

type Task = comparison.Task;
type Row = comparison.Row;

const DEFAULTS = { timeout: 10, memory: 2048, timed: 30 };
/** A worker needs about this much to start. */
const MIN_MEGABYTES = 64;

export async function runComparison(
  subjects: readonly comparison.Subject[],
  options: Options,
): Promise<comparison.Results> {
  const { solvers = [...SOLVERS.keys()], jobs = availableParallelism(), shard = null } = options;
  const { timeout, memory, timed } = { ...DEFAULTS, ...options };
  if (memory < MIN_MEGABYTES) throw new UsageError(`--memory must be at least ${MIN_MEGABYTES}`);
  const limits = { seconds: timeout, megabytes: memory };
  const all = comparison.plan(subjects, options.systems && [...new Set(options.systems.map(canonical))], timed);
  const rules = loadRules(all, options.systems !== undefined);
  const tasks = all.filter((task) => comparison.inShard(task, shard));

  const checked = await checkAll(tasks, solvers, Math.min(jobs, tasks.length), limits);
  const rows = await timeAll(tasks, checked, limits);
  const machine = `${cpus()[0]?.model.trim() ?? process.arch}, Node ${process.versions.node}`;
  return {
    format: comparison.FORMAT,
    version: manifest.version,
    fingerprint: await fingerprint([solvers, limits, ...rules, ...all]),
    solvers,
    total: all.length,
    shard,
    machines: rows.some(({ runs }) => runs.some(({ milliseconds }) => milliseconds)) ? [machine] : [],
    rows,
  };
}

/** A broken system is reported once, before any work. Gives the texts of the rule files, and of those they extend. */
function loadRules(tasks: readonly Task[], chosen: boolean): string[] {
  filesRead.clear();
  for (const [system, { subject }] of new Map(tasks.toReversed().map((task) => [task.system, task]))) {
    try {
      if (!SYSTEMS.has(system)) openSystem(system, { write: () => {} });
    } catch (error) {
      if (chosen || !(error instanceof UsageError)) throw error;
      throw new UsageError(comparison.plain(`${subject.corpus}: ${subject.id}: ${error.message}`));
    }
  }
  return [...SYSTEMS.values(), ...[...filesRead.keys()].map((path) => readText(path).text)];
}

async function fingerprint(parts: readonly unknown[]): Promise<string> {
  const hash = (await import("node:crypto")).createHash("sha256");
  for (const part of parts)
    hash.update(JSON.stringify(part, (_, value) => (value instanceof Map ? [...value] : value)));
  return hash.digest("hex");
}

/** Runs `work` with a pool, and a bar that it moves `steps` times. */
async function withPool(
  { activity, steps, threads }: { activity: string; steps: number; threads: number },
  limits: Limits,
  work: (pool: Pool, step: () => void) => Promise<unknown>,
): Promise<void> {
  if (steps === 0) return;
  const pool = await Pool.open(threads, limits);
  const progress = await startProgress(activity, steps);
  try {
    await work(pool, progress.step);
  } finally {
    progress.stop();
    await pool.close();
  }
}

async function checkAll(
  tasks: readonly Task[],
  solvers: readonly string[],
  threads: number,
  limits: Limits,
): Promise<Row[]> {
  const rows: Row[] = [];
  const queue = tasks.entries();
  const drain = async (pool: Pool, step: () => void): Promise<void> => {
    for (const [at, task] of queue) {
      const trials: comparison.Trial[] = [];
      for (const solver of solvers) {
        trials.push(await check(pool, task, solver));
        step();
      }
      if (trials.every(({ verdict }) => verdict === "not applicable"))
        trials.push(await check(pool, task, comparison.NO_SOLVER));
      rows[at] = comparison.score(task, trials);
    }
  };
  await withPool({ activity: "checking", steps: tasks.length * solvers.length, threads }, limits, (pool, step) =>
    Promise.all(Array.from({ length: threads }, () => drain(pool, step))),
  );
  return rows;
}

async function check(pool: Pool, task: Task, solver: string): Promise<comparison.Trial> {
  const trial = await pool.run("check", { ...task, solver });
  return "loss" in trial ? comparison.unanswered(solver, trial.loss, trial.reason) : trial;
}

/** A whole pass goes by untimed, so that the first solver does not pay for compiling the code that all share. */
async function timeAll(tasks: readonly Task[], rows: readonly Row[], limits: Limits): Promise<Row[]> {
  const jobs = tasks.flatMap((task, at) =>
    task.timed ? rows[at].runs.filter(comparison.isAnswer).map((run) => ({ task, run })) : [],
  );
  const timed = new Map<comparison.Run, comparison.Run>();
  await withPool({ activity: "timing", steps: 2 * jobs.length, threads: 1 }, limits, async (pool, step) => {
    for (const pass of ["warmUp", "time"] as const) {
      for (const { task, run } of jobs) {
        const times = timed.has(run) ? null : await pool.run(pass, { ...task, solver: run.solver });
        if (times && "loss" in times) timed.set(run, { ...run, untimed: `${times.loss}: ${times.reason}` });
        else if (times && pass === "time") timed.set(run, { ...run, milliseconds: times });
        step();
      }
    }
  });
  return rows.map((row) => ({ ...row, runs: row.runs.map((run) => timed.get(run) ?? run) }));
}
