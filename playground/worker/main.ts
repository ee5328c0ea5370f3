import type { Outcome, Workspace } from "../protocol.ts";
import { JOBS, type Jobs } from "./jobs.ts";
import { ofException } from "./problems.ts";

export interface Request {
  readonly job: keyof Jobs;
  readonly args: readonly unknown[];
}

function outcomeOf({ job, args }: Request): Outcome<unknown> {
  try {
    return { value: Reflect.apply(JOBS[job], undefined, args) };
  } catch (error) {
    return { problem: ofException(args[0] as Workspace, error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => postMessage(outcomeOf(data)));
// The page times a job from when the script has arrived.
postMessage("ready");
