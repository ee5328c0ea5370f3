import { readFileSync } from "node:fs";
import { loadSystem } from "../../index.ts";

/** A file of examples/systems. */
export function readExample(name) {
  return { name, text: readFileSync(new URL(`../../examples/systems/${name}`, import.meta.url), "utf8") };
}

export function example(name) {
  return loadSystem(readExample(`${name}.chr`), { read: readExample });
}
