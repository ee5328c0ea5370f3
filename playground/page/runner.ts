import { type Outcome, unplaced } from "../protocol.ts";
import type { Jobs } from "../worker/jobs.ts";
import type { Request } from "../worker/main.ts";

const MAX_SECONDS = 10;
/** A job that nobody wants any more gets this long to end, since a new worker takes a while too. */
const GRACE_MILLISECONDS = 500;

interface Task {
  readonly request: Request;
  settle(outcome: Outcome<unknown>): void;
}

/** Runs one job at a time in a worker, which it replaces if the job does not end. */
export class Runner {
  private worker: Worker | null = null;
  private isReady = false;
  private running: Task | null = null;
  /** The latest task. It may be the one that is running. */
  private wanted: Task | null = null;
  private timer: number | undefined;

  /** Never settles if another question is asked, or `cancel` is called, first. */
  ask<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): Promise<Outcome<ReturnType<Jobs[Job]>>> {
    this.cancel();
    return new Promise((resolve) => {
      this.wanted = { request: { job, args }, settle: resolve as Task["settle"] };
      this.advance();
    });
  }

  cancel(): void {
    if (this.running && this.running === this.wanted) this.abortAfter(GRACE_MILLISECONDS);
    this.wanted = null;
  }

  private advance(): void {
    if (this.running || this.wanted === null) return;
    this.worker ??= this.start();
    if (!this.isReady) return;
    this.running = this.wanted;
    this.worker.postMessage(this.running.request);
    this.abortAfter(MAX_SECONDS * 1000);
  }

  private start(): Worker {
    const worker = new Worker("worker.js");
    worker.onmessage = ({ data }: MessageEvent<Outcome<unknown> | "ready">) => {
      if (data !== "ready") return this.finish(data);
      this.isReady = true;
      this.advance();
    };
    worker.onerror = ({ message }) => {
      this.running ??= this.wanted;
      this.abort("error", message || "the worker did not load: is the server still running?");
    };
    return worker;
  }

  private abortAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    const message = `stopped after ${MAX_SECONDS} seconds. Do the rules loop? Edit either file to try again.`;
    this.timer = setTimeout(() => this.abort("limit", message), milliseconds);
  }

  private abort(label: string, message: string): void {
    this.worker?.terminate();
    this.worker = null;
    this.isReady = false;
    this.finish({ problem: unplaced(label, message) });
  }

  private finish(outcome: Outcome<unknown>): void {
    clearTimeout(this.timer);
    if (this.running === this.wanted) {
      this.wanted?.settle(outcome);
      this.wanted = null;
    }
    this.running = null;
    this.advance();
  }
}
