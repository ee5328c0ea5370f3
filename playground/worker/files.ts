// The examples stand in for a file system.
import { type Source, SYSTEMS } from "../../index.ts";

/** The texts under examples/, by their paths from there. The build finds them. */
declare const EXAMPLE_FILES: readonly (readonly [path: string, text: string])[];

export const FILES: ReadonlyMap<string, string> = new Map(EXAMPLE_FILES);

export function read(path: string, from: Source): Source {
  const parts = from.name.split("/").slice(0, -1);
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  const name = parts.join("/");
  const text = FILES.get(name);
  if (text === undefined) throw new Error(`cannot read ${name}: the playground has only the files of the examples`);
  return { name, text };
}

/** The text of a file that is in neither editor, if it is an example or a bundled system. */
export function textOf(name: string): string | undefined {
  return FILES.get(name) ?? SYSTEMS.get(/^hmx\/rules\/(.*)\.chr$/.exec(name)?.[1] ?? "");
}
