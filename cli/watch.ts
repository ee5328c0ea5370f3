import { setTimeout } from "node:timers/promises";
import { filesRead, versionOf } from "./files.ts";
import { stderr, stdout } from "./output.ts";
import { reportThrown } from "./report.ts";

/** Polling sees a file that an editor replaces, or that does not exist yet, on every file system. */
const POLL_MILLISECONDS = 100;
const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/** Runs `action`, and again whenever a file that it read changes. */
export async function watch(action: () => void): Promise<never> {
  for (;;) {
    filesRead.clear();
    if (stdout.isTerminal) stdout.write(CLEAR_SCREEN);
    try {
      action();
    } catch (error) {
      reportThrown(error);
    }
    stderr.line(stderr.colours.dim(`watching ${[...filesRead.keys()].join(", ") || "nothing"}; Ctrl-C stops`));
    stderr.flush();
    while ([...filesRead].every(([path, version]) => versionOf(path) === version)) await setTimeout(POLL_MILLISECONDS);
  }
}
