import type { Source } from "../../engine/index.ts";
import { Loader, type LoadOptions, sourceOf } from "./loader.ts";
import type { System } from "./system.ts";

/** Loads a bundled system by name, or a rule file. An unknown name is a `RangeError`, a broken file a `SourceError`. */
export function loadSystem(system: string | Source, options: LoadOptions = {}): System {
  const loader = new Loader(options);
  return loader.finish(typeof system === "string" ? system : system.name, loader.consult(sourceOf(system)));
}
