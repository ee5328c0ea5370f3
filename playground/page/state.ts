import type { Source } from "../../index.ts";
import type { Workspace } from "../protocol.ts";
import type { Example } from "../worker/catalogue.ts";

/** All that a link shares. */
export interface State extends Workspace {
  readonly tab: string;
  /** The step or the definition that the tab shows. Null leaves the choice to the tab. */
  readonly position: number | null;
  /** Whether a type graph is cut down to its error paths. */
  readonly pathOnly: boolean;
}

const DEFAULTS: Omit<State, "rules" | "program"> = {
  solver: "",
  walk: "",
  spreading: true,
  rectypes: false,
  tab: "types",
  position: null,
  pathOnly: true,
};

const MAX_NAME = 200;

export function opening({ rules, program }: Example): State {
  return { ...DEFAULTS, rules, program };
}

/** A state from JSON that anyone may have written. A setting that is missing or of the wrong type gets its default. */
export function stateOf(json: unknown): State {
  const fields = new Map(Object.entries(json ?? {}));
  const setting = <Key extends keyof typeof DEFAULTS>(key: Key): (typeof DEFAULTS)[Key] =>
    typeof fields.get(key) === typeof DEFAULTS[key] ? (fields.get(key) as State[Key]) : DEFAULTS[key];
  const position = fields.get("position");
  return {
    rules: sourceOf(fields.get("rules")),
    program: sourceOf(fields.get("program")),
    solver: setting("solver").slice(0, MAX_NAME),
    walk: setting("walk").slice(0, MAX_NAME),
    spreading: setting("spreading"),
    rectypes: setting("rectypes"),
    tab: setting("tab"),
    pathOnly: setting("pathOnly"),
    position: typeof position === "number" && Number.isInteger(position) && position >= 0 ? position : null,
  };
}

function sourceOf(json: unknown): Source {
  const { name, text } = (json ?? {}) as Record<string, unknown>;
  if (typeof name !== "string" || name.length > MAX_NAME || typeof text !== "string") throw new TypeError("not a file");
  return { name, text: text.replace(/\r\n?/g, "\n") };
}
