// Report files.
import { accessSync, constants, realpathSync, renameSync, rmSync, type Stats, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { describeFileError } from "../files.ts";
import { UsageError } from "../status.ts";
import { FORMATS, type Format } from "./options.ts";

/** By the extension, or else as `--format` says. */
export function formatOf(path: string, chosen: Format | undefined): Format {
  const format = [...FORMATS].find(([, all]) => all.includes(extname(path).toLowerCase()))?.[0] ?? chosen;
  if (format !== undefined) return format;
  const known = [...FORMATS.values()].map(([extension]) => extension).join(", ");
  throw new UsageError(`cannot tell what to write to ${path}: end its name in one of ${known}, or give --format`);
}

export function checkDestination(path: string, inputs: readonly string[]): void {
  const refusal = (why: string): UsageError => new UsageError(`cannot write ${path}: ${why}`);
  const old = statsOf(path);
  if (old?.isDirectory()) throw refusal("it is a folder");
  if (old?.isFile() && inputs.map(statsOf).some((input) => input?.ino === old.ino && input.dev === old.dev)) {
    throw refusal("it is one of the inputs");
  }
  if (path.endsWith("/") || !statsOf(dirname(path))?.isDirectory()) throw refusal("no such folder");
  try {
    if (old) accessSync(path, constants.W_OK);
    if (!old || old.isFile()) accessSync(dirname(old ? realpathSync(path) : path), constants.W_OK);
  } catch (error) {
    throw refusal(describeFileError(error));
  }
}

function statsOf(path: string): Stats | null {
  try {
    return statSync(path);
  } catch {
    return null;
  }
}

/** A reader sees the old file or the new one, never a part. A device or a pipe cannot be replaced, only written to. */
export function writeWhole(path: string, text: string): void {
  const old = statsOf(path);
  const target = old?.isFile() ? realpathSync(path) : path;
  // Shards on different machines may share a folder, and a process id.
  const scratch = old && !old.isFile() ? null : join(dirname(target), `.hmx-${crypto.randomUUID()}`);
  try {
    if (scratch === null) writeFileSync(target, text);
    else {
      writeFileSync(scratch, text, { flag: "wx", flush: true, mode: old?.mode });
      renameSync(scratch, target);
    }
  } catch (error) {
    if (scratch !== null) rmSync(scratch, { force: true });
    throw new UsageError(`cannot write ${path}: ${describeFileError(error)}`);
  }
}
