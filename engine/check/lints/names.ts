// Constraints and predicates that do not exist, or not with so many arguments.
import { isReserved } from "../../procedures.ts";
import { type Item, unqualified } from "../../program/item.ts";
import type { Program } from "../../program/program.ts";
import { declarationFaults } from "../../program/validate.ts";
import { argumentsIf, argumentsOf, indicator, isCallable, type Term } from "../../terms/term.ts";
import type { Place } from "../../text/source.ts";
import { keySuggestion, nameIn } from "../../text/suggest.ts";
import { type Call, COMPUTED, callsIn, callsOf } from "../calls.ts";
import type { Definitions } from "../definitions.ts";
import { type Finding, finding } from "../finding.ts";

const ASSERTING = ["assert/1", "asserta/1", "assertz/1", "retractall/1"];

export function lintNames(definitions: Definitions): Finding[] {
  const { program } = definitions;
  const bodies: [Item, Call[]][] = [
    ...program.rules.map(({ item, guard, body }): [Item, Call[]] => [
      item,
      [guard, body].flatMap((part) => callsIn(definitions, part)),
    ]),
    ...[...program.predicates.values()]
      .flat()
      .map((clause): [Item, Call[]] => [clause.item, callsOf(definitions, clause)]),
    ...[...program.goals, ...program.initialization].map(({ item, goal }): [Item, Call[]] => [
      item,
      callsIn(definitions, goal),
    ]),
  ];
  const asserted = new Set(bodies.flatMap(([, calls]) => calls.flatMap(assertedBy)));
  const keys = definitions.keys();
  return [
    ...[...declarationFaults(program, isReserved)].map(({ place, message }) => finding("declaration", place, message)),
    ...program.rules.flatMap(({ heads, item }) => heads.flatMap(({ term }) => lintConstraint(program, term, item))),
    ...bodies.flatMap(([item, calls]) =>
      calls
        .filter(({ key }) => key !== COMPUTED && !asserted.has(key) && definitions.of(key).kind === "undefined")
        .map(({ goal, key }) =>
          unknown(key, keys, item.placeOf(goal), "is neither a declared constraint nor a known predicate"),
        ),
    ),
  ];
}

/** For a term that must be a constraint, unless it is a variable. */
export function lintConstraint(program: Program, term: Term, item: Item): Finding[] {
  if (!isCallable(term) || program.constraints.has(indicator(term))) return [];
  return [
    unknown(indicator(term), [...program.constraints.keys()], item.placeOf(term), "is not a declared constraint"),
  ];
}

function unknown(key: string, keys: readonly string[], place: Place, problem: string): Finding {
  const hasNamesake = keys.some((other) => nameIn(other) === nameIn(key));
  const advice = keySuggestion(key, keys) || `: to make it a constraint, add \`:- chr_constraint ${key}.\``;
  return finding("undefined", place, `${key} ${problem}${hasNamesake ? ": wrong number of arguments" : ""}${advice}`);
}

function assertedBy({ goal, key }: Call): string[] {
  const [clause] = ASSERTING.includes(key) && isCallable(goal) ? argumentsOf(goal) : [];
  const head = clause === undefined ? goal : unqualified(argumentsIf(clause, ":-", 2)?.[0] ?? clause);
  return clause !== undefined && isCallable(head) ? [indicator(head)] : [];
}
