import type { Session } from "../../index.ts";

/** Gathers lines into inputs. */
export class Gatherer {
  private lines: string[] = [];
  /** Whether `:{` is open. */
  private block = false;

  constructor(private readonly session: Session) {}

  get isOpen(): boolean {
    return this.block || this.lines.length > 0;
  }

  /** Gives the inputs that a line completes. Each must be dealt with before the next is asked for. */
  *take(line: string): Iterable<string> {
    const trimmed = line.trim();
    if (this.block) {
      if (trimmed === ":}") yield* this.flush();
      else this.lines.push(line);
      return;
    }
    if (this.isOpen && !this.continues(line)) yield* this.flush();
    if (trimmed === ":{") this.block = true;
    else if (!this.isOpen && isCommand(line)) yield trimmed;
    else if (trimmed !== "") {
      this.lines.push(line);
      if (!this.mayGoOn()) yield* this.flush();
    }
  }

  /** Gives what has been gathered, finished or not. */
  flush(): string[] {
    const { lines } = this;
    this.lines = [];
    this.block = false;
    return lines.length === 0 ? [] : [lines.join("\n")];
  }

  private continues(line: string): boolean {
    if (line.trim() === "" || line.startsWith(":")) return false;
    const text = this.lines.join("\n");
    const progress = this.session.progress(text);
    if (progress === "unfinished" || isIndented(line)) return true;
    if (progress !== "signed") return false;
    const joined = this.session.progress(`${text}\n${line}`);
    return joined === "signed" || (joined === "unfinished" && this.mayStartEquation(line));
  }

  /** `f x` is an expression, except just after the signature of `f`, where its guards may follow. */
  private mayStartEquation(line: string): boolean {
    const word = (text: string): string => text.split(/[\s:]/, 1)[0];
    return (
      this.session.progress(line) === "unfinished" || (this.lines.length === 1 && word(line) === word(this.lines[0]))
    );
  }

  private mayGoOn(): boolean {
    const progress = this.session.progress(this.lines.join("\n"));
    if (progress !== "finished") return progress !== "malformed";
    return this.lines.length > 1 && isIndented(this.lines[this.lines.length - 1]);
  }
}

export function isCommand(input: string): boolean {
  return /^\s*:[\p{L}?{}]/u.test(input);
}

function isIndented(line: string): boolean {
  return /^\s/.test(line);
}
