import { existsSync } from "node:fs";
import { type Case, loadSystem, type RunOptions, type Source, SYSTEMS, type System } from "../index.ts";
import { readRelative, readSource, relativeTo } from "./files.ts";
import { runOptions } from "./observe.ts";
import { stderr } from "./output.ts";
import { UsageError } from "./status.ts";

/** Loads what `--system` names: a bundled system, or a rule file. */
export function openSystem(name: string, options: RunOptions = runOptions({})): System {
  return loadSystem(findSystem(name), { write: stderr.write, ...options, read: readRelative });
}

/** For the commands that write or take apart Haskell themselves. */
export function requireHaskell(system: System, command: string): System {
  if (system.calculus.read === undefined) return system;
  const advice = "give its programs to `hmx solve`, with --watch if you like";
  throw new UsageError(`${command} works on Haskell's syntax, and \`${system.name}\` has its own: ${advice}`);
}

/** The name, if it is a bundled system's, or else the file. */
export function findSystem(name: string): string | Source {
  const bundled = SYSTEMS.has(name);
  if (!bundled && !/[./\\]/.test(name) && !existsSync(name)) {
    throw new UsageError(`unknown system \`${name}\`: give one of ${[...SYSTEMS.keys()].join(", ")}, or a .chr file`);
  }
  return bundled ? name : readSource(name);
}

/** A case gives the path of a rule file from its corpus. */
export function systemNamedBy({ system, place }: Case): string {
  return SYSTEMS.has(system) || !/[./\\]/.test(system) ? system : relativeTo(system, place.source);
}
