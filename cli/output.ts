// Writes are synchronous: the engine does not yield to the event loop, and its output should not wait for it.
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { createColors } from "picocolors";

const BUFFER_LENGTH = 1 << 16;
const RETRY_MILLISECONDS = 2;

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
        written += writeSync(this.descriptor, bytes, written);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // The reader has gone, as after `| head`.
        if (code === "EPIPE" || code === "ECONNRESET") process.exit();
        if (code !== "EAGAIN") throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
      }
    }
  }
}

export const stdout: Output = new Output(1);
export const stderr: Output = new Output(2);

/** Writes to standard error, after whatever standard output holds, so that a terminal shows both in order. */
export function complain(text: string): void {
  stdout.flush();
  stderr.line(text);
  stderr.flush();
}
