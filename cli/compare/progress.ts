import { stderr } from "../output.ts";

export interface Progress {
  step(): void;
  stop(): void;
}

/** A bar on standard error if that is a terminal. It leaves nothing behind. */
export async function startProgress(activity: string, total: number): Promise<Progress> {
  if (!stderr.isTerminal || process.env.TERM === "dumb") return { step(): void {}, stop(): void {} };
  const { SingleBar } = (await import("cli-progress")).default;
  const bar = new SingleBar({
    format: `${activity} {bar} {value}/{total}, {duration_formatted}`,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    barsize: 30,
    clearOnComplete: true,
    // Otherwise wrapping is turned off, and stays off after Ctrl-C.
    linewrap: true,
  });
  bar.start(total, 0);
  return { step: () => bar.increment(), stop: () => bar.stop() };
}
