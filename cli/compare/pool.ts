// Worker threads, each job under a limit on time and memory. A thread that breaks one is replaced.
import { MessageChannel } from "node:worker_threads";
import type { Tinypool } from "tinypool";
import type { Job, Jobs, Loss } from "./worker.ts";

export interface Limits {
  readonly seconds: number;
  readonly megabytes: number;
}

export class Pool {
  private constructor(
    private readonly threads: Tinypool,
    private readonly limits: Limits,
  ) {}

  static async open(size: number, limits: Limits): Promise<Pool> {
    const { Tinypool } = await import("tinypool");
    // Beside this file in the sources, and beside the binary once built.
    const worker = new URL(import.meta.url.endsWith(".ts") ? "worker.ts" : "compare-worker.js", import.meta.url);
    const resourceLimits = { maxOldGenerationSizeMb: limits.megabytes };
    return new Pool(
      new Tinypool({ filename: worker.href, minThreads: size, maxThreads: size, resourceLimits }),
      limits,
    );
  }

  /** The clock starts afresh whenever the worker begins to type the program, so loading does not count. */
  async run<Name extends keyof Jobs>(name: Name, job: Omit<Job, "clock">): Promise<Jobs[Name] | Loss> {
    const { seconds, megabytes } = this.limits;
    const { port1: starts, port2: clock } = new MessageChannel();
    const stopper = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    starts.on("message", () => {
      clearTimeout(timer);
      timer = setTimeout(() => stopper.abort(), seconds * 1000);
    });
    try {
      return await this.threads.run({ ...job, clock }, { name, signal: stopper.signal, transferList: [clock] });
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (stopper.signal.aborted) return { loss: "timeout", reason: `stopped after ${seconds} s` };
      if (code === "ERR_WORKER_OUT_OF_MEMORY") return { loss: "limit", reason: `more than ${megabytes} MB of memory` };
      return { loss: "crash", reason: message };
    } finally {
      clearTimeout(timer);
      starts.removeAllListeners("message").close();
    }
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}
