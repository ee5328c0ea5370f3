import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { LimitError, type Source } from "../index.ts";
import { UsageError } from "./status.ts";

const MAX_MEGABYTES = 64;

const PROBLEMS = new Map([
  ["ENOENT", "no such file"],
  ["ENOTDIR", "no such file"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission denied"],
]);

/** A directive file may be absent, but one that `exists` must be readable. */
class Unreadable extends UsageError {
  constructor(
    message: string,
    readonly exists: boolean,
  ) {
    super(message);
  }
}

/** The files that were asked for, each with its version at the time. */
export const filesRead: Map<string, string> = new Map();

/** A text that changes when the file does. */
export function versionOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return "missing";
  }
}

/** Reads a text file, or standard input for `-`. */
export function readSource(path: string): Source {
  const name = path === "-" ? "<stdin>" : path;
  if (path !== "-") filesRead.set(path, versionOf(path));
  let bytes: Buffer;
  try {
    if (path !== "-" && statSync(path).size > MAX_MEGABYTES * 2 ** 20) {
      throw new LimitError(`${name} is larger than ${MAX_MEGABYTES} MB`);
    }
    bytes = readFileSync(path === "-" ? 0 : path);
  } catch (error) {
    if (error instanceof LimitError) throw error;
    throw new Unreadable(`cannot read ${name}: ${describeFileError(error)}`, versionOf(path) !== "missing");
  }
  const text = decode(bytes);
  if (text.includes("\0")) throw new Unreadable(`cannot read ${name}: it is not a text file`, true);
  return { name, text: text.replace(/\r\n?/g, "\n") };
}

export function describeFileError(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return PROBLEMS.get(code) ?? message;
}

/** The path of a file that another one names. */
export function relativeTo(path: string, from: Source): string {
  return isAbsolute(path) ? path : join(dirname(from.name), path);
}

/** Reads a file that another one names. However it is reached, one file gets one name. */
export function readRelative(path: string, from: Source): Source {
  const { name, text } = readSource(relativeTo(path, from));
  const real = realpathSync(name);
  const isSelf = statSync(from.name, { throwIfNoEntry: false }) !== undefined && realpathSync(from.name) === real;
  return { name: isSelf ? from.name : relative(realpathSync("."), real), text };
}

/** UTF-16 shows by its mark or its zero bytes. What is not valid UTF-8 is taken for Windows-1252. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const even = bytes.length % 2 === 0;
  if ((first === 0xff && second === 0xfe) || (even && first > 0 && first < 0x7f && second === 0)) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (even && first === 0 && second > 0 && second < 0x7f)) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some versions of Node decode this as Latin-1.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}
