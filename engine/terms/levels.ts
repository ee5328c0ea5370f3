// The occurs check and the adjustment of levels, in one walk that skips what it has seen.
//
// A structure remembers upper bounds on the levels and the ranks of its variables. Binding a variable lowers those in
// its value to its own, so the bounds stay true, and a variable cannot occur in a structure of lower rank. A variable
// gets its rank when a walk first meets it, lower than all before: types are mostly refined from the outside in. One that
// has to be lowered again is in a type built from the inside out, and sinks below the ranks that are yet to be given.
import { deref, Struct, type Term, UNBOUNDED, Var } from "./term.ts";
import { nextMark } from "./traverse.ts";

const SINK = 2 ** 29;

let lowestRank = UNBOUNDED;

const open: Struct[] = [];
const positions: number[] = [];

export interface Adjuster {
  lower(variable: Var, level: number): void;
  /** Told of each structure whose bounds change. */
  bounded(structure: Struct): void;
}

/** Prepares `value` for being bound to `target`. Returns whether `target` occurs in it. */
export function adjust(target: Var, value: Struct, adjuster: Adjuster): boolean {
  const { level, rank } = target;
  if (value.level <= level && value.rank < rank) return false;
  const mark = nextMark();
  let occurs = false;
  enter(value, level, rank, mark, adjuster);
  while (open.length > 0) {
    const structure = open[open.length - 1];
    const position = positions[positions.length - 1]++;
    if (position === structure.args.length) {
      close(structure);
      continue;
    }
    const part = deref(structure.args[position]);
    if (part instanceof Var) {
      occurs ||= part === target;
      adjuster.lower(part, level);
      if (part.rank >= rank) {
        lowestRank--;
        part.rank = part.rank === UNBOUNDED && lowestRank < rank ? lowestRank : lowestRank - SINK;
      }
    } else if (part instanceof Struct && part.mark !== mark && (part.level > level || part.rank >= rank)) {
      enter(part, level, rank, mark, adjuster);
    }
  }
  return occurs;
}

function enter(structure: Struct, level: number, rank: number, mark: number, adjuster: Adjuster): void {
  // These bounds hold for a structure met again through a cycle.
  structure.mark = mark;
  structure.level = level;
  structure.rank = rank;
  adjuster.bounded(structure);
  open.push(structure);
  positions.push(0);
}

function close(structure: Struct): void {
  let level = -1;
  let rank = GROUND_RANK;
  for (const argument of structure.args) {
    const part: Term = deref(argument);
    if (!(part instanceof Var || part instanceof Struct)) continue;
    level = Math.max(level, part.level);
    rank = Math.max(rank, part.rank);
  }
  structure.level = level;
  structure.rank = rank;
  open.pop();
  positions.pop();
}

const GROUND_RANK = -UNBOUNDED;
