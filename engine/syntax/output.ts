import { pulse } from "../pulse.ts";
import { LimitError } from "../text/source.ts";
import { type Glue, glueOf } from "./characters.ts";

/** The longest text, in characters, that the engine builds. */
const MAX_TEXT = 100_000_000;

export function checkTextLength(length: number): void {
  if (length > MAX_TEXT) throw new LimitError(`a text would be longer than ${MAX_TEXT / 1e6} million characters`);
}

/** Joins tokens, with a space only where two would otherwise read as something else. */
export class Output {
  private readonly chunks: string[] = [];
  private pieces: string[] = [];
  private length = 0;
  private last = "";
  private glue: Glue = "none";
  private afterPrefix = false;

  /** Returns whether a space had to come first. */
  token(text: string): boolean {
    if (text === "") return false;
    const spaced = this.clashes(text);
    if (spaced) this.append(" ");
    this.append(text);
    const pair = text.length > 1 ? (text.codePointAt(text.length - 2) as number) : 0;
    this.glue = glueOf(pair > 0xffff ? pair : text.charCodeAt(text.length - 1));
    return spaced;
  }

  prefixOperator(text: string): void {
    this.token(text);
    this.afterPrefix = true;
  }

  /** Text that joins neither neighbour. */
  append(text: string): void {
    pulse();
    this.length += text.length;
    checkTextLength(this.length);
    this.last = text;
    this.glue = "none";
    this.afterPrefix = false;
    // Joining as it goes keeps the memory near the size of the text.
    if (this.pieces.push(text) === 4096) {
      this.chunks.push(this.pieces.join(""));
      this.pieces = [];
    }
  }

  text(): string {
    return this.chunks.join("") + this.pieces.join("");
  }

  private clashes(text: string): boolean {
    const first = text[0];
    if (this.afterPrefix && (first === "(" || first === "{" || (this.last === "-" && /\d/.test(first)))) return true;
    if (first === "'") return /['\d]$/.test(this.last);
    if (first === '"') return this.last.endsWith('"');
    return this.glue !== "none" && this.glue === glueOf(text.codePointAt(0) as number);
  }
}
