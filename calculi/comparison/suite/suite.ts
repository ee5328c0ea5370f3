// What `hmx compare` runs when it is given no corpus.
import type { Span } from "../../../engine/index.ts";
import type { Subject } from "../plan.ts";
import { FAMILIES } from "./families.ts";
import { ILL_TYPED } from "./ill-typed.ts";
import { ORDINARY, type Program } from "./ordinary.ts";

export const SUITE = "bundled suite";

/** The families run at `largest`, and at a quarter, a sixteenth and a sixty-fourth of it. */
export function suite(largest: number): Subject[] {
  const sizes = [...new Set([64, 16, 4, 1].map((divisor) => Math.ceil(largest / divisor)))];
  const members = FAMILIES.flatMap(({ name, system, source, type }) =>
    sizes.map((size) => ({
      ...subject({ id: `${name} ${size}`, system, source: source(size), types: { it: type(size) } }, []),
      member: { family: name, size },
    })),
  );
  return [...ORDINARY.map((program) => subject(program, [])), ...ILL_TYPED.map(unmarked), ...members];
}

function subject({ id, source, system = "dm", language = "hs", types = {} }: Program, blame: readonly Span[]): Subject {
  const expected = { ok: blame.length === 0, types: new Map(Object.entries(types)), blame };
  return { corpus: SUITE, id, language, source, system, expected, pinned: true };
}

/** Turns the marks around the places at fault into spans. */
function unmarked(program: Program): Subject {
  const blame: Span[] = [];
  const open: [line: number, column: number][] = [];
  let [line, column] = [1, 1];
  for (const character of program.source) {
    if (character === "«") open.push([line, column]);
    else if (character === "»") blame.push([...(open.pop() as [number, number]), line, column]);
    else [line, column] = character === "\n" ? [line + 1, 1] : [line, column + 1];
  }
  return subject({ ...program, source: program.source.replace(/[«»]/g, "") }, blame);
}
