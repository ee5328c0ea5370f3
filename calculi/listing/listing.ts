import type { Ordering } from "../../solvers/index.ts";
import type { Told } from "../calculus.ts";
import type { System } from "../system/system.ts";
import { type Line, Notation } from "./notation.ts";
import { ordered } from "./ordered.ts";
import { outline } from "./outline.ts";

/** An `onTell` for `infer`, which adds every constraint to `lines` just before it is solved, in any given order. */
export function listing(lines: Line[], system: System, ordering?: Ordering): (told: Told) => void {
  let notation = new Notation(system);
  return (told) => {
    if (told.kind === "tree" || told.kind === "definition") notation = new Notation(system);
    if (told.kind === "tree")
      for (const line of outline(ordering ? ordered(told.tree, ordering) : told.tree, notation)) lines.push(line);
    else lines.push(notation.line(told, told.kind === "definition" ? 0 : 1));
  };
}
