// Writes are synchronous: the engine does not yield to the event loop, and its output should not wait for it.
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { createColors } from "picocolors";
import { raiseStatus, Status } from "./status.ts";

const BUFFER_LENGTH = 1 << 16;
const RETRY_MILLISECONDS = 2;

/** The stream that was written last. It is flushed before the other is, so that the two stay in order. */
let latest: Output | null = null;

export class Output {
  readonly isTerminal: boolean;
  readonly colours: ReturnType<typeof createColors>;
  private pending = "";
  private lineIsOpen = false;

  constructor(private readonly descriptor: number) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    this.isTerminal = isatty(descriptor);
    const forced = FORCE_COLOR !== undefined && FORCE_COLOR !== "" && FORCE_COLOR !== "0";
    this.colours = createColors(!NO_COLOR && (forced || (this.isTerminal && TERM !== "dumb")));
  }

  readonly write = (text: string): void => {
    if (text === "") return;
    if (latest !== this) latest?.flush();
    latest = this;
    this.pending += text;
    this.lineIsOpen = !text.endsWith("\n");
    if (this.isTerminal || this.pending.length > BUFFER_LENGTH) this.flush();
  };

  /** Writes `text` on a line of its own. */
  line(text: string = ""): void {
    this.write(`${this.lineIsOpen ? "\n" : ""}${text}\n`);
  }

  flush(): void {
    const bytes = Buffer.from(this.pending);
    this.pending = "";
    for (let written = 0; written < bytes.length; ) {
      try {
        written += whenReady(() => writeSync(this.descriptor, bytes, written));
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        // The reader has gone, as after `| head`.
        if (code === "EPIPE" || code === "ECONNRESET") process.exit();
        raiseStatus(Status.badInput);
        if (this !== stderr) complain(`hmx: cannot write the output: ${message}`);
        process.exit();
      }
    }
  }
}

export const stdout: Output = new Output(1);
export const stderr: Output = new Output(2);

export function complain(text: string): void {
  stderr.line(text);
  stderr.flush();
}

/** Waits for a descriptor that another process has set not to block. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // This is how a pipe ends on Windows.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
