// History is a convenience: where it cannot be read or written, the session goes on without it.
import { appendFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";

export const HISTORY_SIZE = 1000;

function file(): string {
  const { XDG_STATE_HOME: state = "" } = process.env;
  return join(isAbsolute(state) ? state : join(homedir(), ".local", "state"), "hmx", "history");
}

/** Newest first. A file that has grown to twice its size is cut back. */
export function readHistory(): string[] {
  let lines: string[] = [];
  try {
    lines = readFileSync(file(), "utf8").split("\n").filter(Boolean);
    if (lines.length > 2 * HISTORY_SIZE) {
      const scratch = `${file()}.${process.pid}`;
      writeFileSync(scratch, `${lines.slice(-HISTORY_SIZE).join("\n")}\n`, { mode: 0o600 });
      renameSync(scratch, file());
    }
  } catch {}
  return lines
    .filter((line, i) => line !== lines[i - 1])
    .slice(-HISTORY_SIZE)
    .reverse();
}

/** Appends, so that sessions side by side keep each other's lines. */
export function remember(line: string): void {
  if (line.trim() === "") return;
  try {
    mkdirSync(dirname(file()), { recursive: true, mode: 0o700 });
    appendFileSync(file(), `${line}\n`, { mode: 0o600 });
  } catch {}
}
