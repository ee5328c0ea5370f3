import { existsSync } from "node:fs";
import { loadSystem, type RunOptions, type Source, SYSTEMS, type System } from "../index.ts";
import { readRelative, readSource } from "./files.ts";
import { runOptions } from "./observe.ts";
import { stderr } from "./output.ts";
import { UsageError } from "./status.ts";

/** Loads what `--system` names: a bundled system, or a rule file. */
export function openSystem(name: string, options: RunOptions = runOptions({})): System {
  return loadSystem(findSystem(name), { write: stderr.write, ...options, read: readRelative });
}

/** The name, if it is a bundled system's, or else the file. */
export function findSystem(name: string): string | Source {
  const bundled = SYSTEMS.has(name);
  if (!bundled && !/[./\\]/.test(name) && !existsSync(name)) {
    throw new UsageError(`unknown system \`${name}\`: give one of ${[...SYSTEMS.keys()].join(", ")}, or a .chr file`);
  }
  return bundled ? name : readSource(name);
}
