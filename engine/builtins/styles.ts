// The ways in which the built-ins write a term.
import { glueOf } from "../syntax/characters.ts";
import type { Operators } from "../syntax/operators.ts";
import { variableName } from "../syntax/spelling.ts";
import { defaultName, writeTerm } from "../syntax/writer.ts";
import { domainError } from "../terms/errors.ts";
import { argumentsIf, atom, deref, NIL, type Term, TRUE, type Var } from "../terms/term.ts";
import { atomOf, integerOf, itemsOf, optionsOf } from "./arguments.ts";

/** As `write/1`, or `writeq/1` if `quoted`. */
export function plainText(term: Term, operators: Operators, quoted: boolean): string {
  return writeTerm(term, operators, { quoted, numberVars: true });
}

/** Names the variables of a term `A`, `B` and so on, and `_` those that occur once. */
export function letters(term: Term, operators: Operators): (variable: Var) => string {
  // Only writing meets a variable in a shared subterm as often as a reader will.
  const counts = new Map<Var, number>();
  const count = (variable: Var): string => {
    counts.set(variable, (counts.get(variable) ?? 0) + 1);
    return "_";
  };
  writeTerm(term, operators, { nameOf: count });
  const repeated = [...counts].filter(([, occurrences]) => occurrences > 1);
  const names = new Map(repeated.map(([variable], i) => [variable, variableName(i)]));
  return (variable) => names.get(variable) ?? "_";
}

export function canonicalText(term: Term, operators: Operators): string {
  return writeTerm(term, operators, { quoted: true, ignoreOps: true, nameOf: letters(term, operators) });
}

function variableNames(equations: Term): Map<Term, string> {
  const names = new Map<Term, string>();
  for (const equation of itemsOf(equations).reverse()) {
    const sides = argumentsIf(equation, "=", 2);
    if (sides === null) throw domainError("variable_assignment", equation);
    names.set(deref(sides[1]), atomOf(deref(sides[0])).name);
  }
  return names;
}

/** As `write_term/2`. */
export function textWithOptions(term: Term, operators: Operators, optionList: Term): string {
  const options = optionsOf(optionList);
  const isOn = (name: string): boolean => options.get(name) === TRUE;
  const names = variableNames(options.get("variable_names") ?? NIL);
  const text = writeTerm(term, operators, {
    quoted: isOn("quoted"),
    ignoreOps: isOn("ignore_ops"),
    numberVars: isOn("numbervars"),
    priority: Number(integerOf(options.get("priority") ?? 1200)),
    spacing: options.get("spacing") === atom("next_argument") ? "next_argument" : "standard",
    nameOf: (variable) => names.get(variable) ?? defaultName(variable),
  });
  if (isOn("fullstop")) return closed(text) + (isOn("nl") ? "\n" : " ");
  return isOn("nl") ? `${text}\n` : text;
}

/** Adds a full stop that will not join the last token. */
export function closed(text: string): string {
  return glueOf(text.charCodeAt(text.length - 1) || 0) === "symbol" ? `${text} .` : `${text}.`;
}
