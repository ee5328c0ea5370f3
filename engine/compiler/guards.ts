// Guard simplification: a rule need not test what the failure of the rule before it has shown.
import { isVariant } from "../terms/order.ts";
import { compound, list, Struct, type Term, TRUE } from "../terms/term.ts";
import type { Occurrence } from "./joins.ts";

const OPPOSITE_TESTS = [
  ["var", "nonvar"],
  ["==", "\\=="],
  ["@<", "@>="],
  ["@>", "@=<"],
  ["=:=", "=\\="],
];
/** Both of a pair fail on NaN, so like SWI-Prolog this waits to be asked to optimise. */
const OPPOSITE_ORDERS = [
  ["<", ">="],
  [">", "=<"],
];

function negation(guard: Term, optimise: boolean): Term | null {
  if (!(guard instanceof Struct)) return null;
  const { name } = guard.functor;
  const pair = [...OPPOSITE_TESTS, ...(optimise ? OPPOSITE_ORDERS : [])].find((names) => names.includes(name));
  const arity = pair === OPPOSITE_TESTS[0] ? 1 : 2;
  return pair && guard.args.length === arity ? compound(pair[1 - pair.indexOf(name)], guard.args) : null;
}

/** @param optimise Whether the program has turned `debug` off. */
export function simplifyGuards(occurrences: readonly Occurrence[], optimise: boolean): Occurrence[] {
  return occurrences.map((occurrence, i) => {
    const previous = occurrences[i - 1];
    if (!previous?.head.removed || previous.partners.length + occurrence.partners.length > 0) return occurrence;
    const known = negation(previous.guard, optimise);
    const holds =
      known !== null && isVariant(list([previous.head.term, known]), list([occurrence.head.term, occurrence.guard]));
    return holds ? { ...occurrence, guard: TRUE } : occurrence;
  });
}
