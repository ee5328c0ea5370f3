import { closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { LimitError, type Source } from "../index.ts";
import { decode } from "./encoding.ts";
import { checkMemory } from "./memory.ts";
import { whenReady } from "./output.ts";
import { UsageError } from "./status.ts";

const MAX_MEGABYTES = 64;
const CHUNK_BYTES = 1 << 16;
/** Two bytes for a character, and a second copy with other line ends. */
const HEAP_PER_BYTE = 4;

const PROBLEMS = new Map([
  ["ENOENT", "no such file"],
  ["ENOTDIR", "no such file"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission denied"],
  ["ELOOP", "its links go round in a circle"],
  ["ENAMETOOLONG", "the name is too long"],
  ["ENOSPC", "the disk is full"],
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

/** Reads a file that the user names, or standard input for `-`. An empty one is most likely not saved yet. */
export function readSource(path: string): Source {
  const source = readText(path);
  if (!/\S/.test(source.text)) throw new UsageError(`${source.name} is empty`);
  return source;
}

/** Reads a text file, which may be empty. */
export function readText(path: string): Source {
  const name = path === "-" ? "<stdin>" : path;
  if (path !== "-") filesRead.set(path, versionOf(path));
  let bytes: Buffer | null;
  try {
    bytes = path === "-" ? readToEnd(0) : readFile(path);
  } catch (error) {
    throw new Unreadable(`cannot read ${name}: ${describeFileError(error)}`, versionOf(path) !== "missing");
  }
  if (bytes === null) throw new LimitError(`${name} is larger than ${MAX_MEGABYTES} MB`);
  checkMemory(bytes.length * HEAP_PER_BYTE);
  const text = decode(bytes, name);
  if (text === null) throw new Unreadable(`cannot read ${name}: it is not a text file`, true);
  return { name, text };
}

function readFile(path: string): Buffer | null {
  const descriptor = openSync(path, "r");
  try {
    return readToEnd(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Null if there is too much. A pipe or a device does not tell its size, and may have no end. */
function readToEnd(descriptor: number): Buffer | null {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const chunks: Buffer[] = [];
  for (let size = 0; size <= MAX_MEGABYTES * 2 ** 20; ) {
    const count = whenReady(() => readSync(descriptor, chunk));
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(chunk.subarray(0, count)));
    size += count;
  }
  return null;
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
  const { name, text } = readText(relativeTo(path, from));
  const real = realpathSync(name);
  const isSelf = statSync(from.name, { throwIfNoEntry: false }) !== undefined && realpathSync(from.name) === real;
  return { name: isSelf ? from.name : relative(realpathSync("."), real), text };
}
