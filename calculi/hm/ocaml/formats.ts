// Format strings are outside the core, since a literal's text decides its type. The one form that is read is
// `Format.sprintf` on a literal with plain conversions.
import type { Term } from "../../../engine/index.ts";
import { Scheme } from "../../../solvers/index.ts";
import type { Application } from "../../syntax/tree.ts";
import { BOOL, CHAR, FLOAT, functionOf, INT, OCAML_STRING } from "../../types/terms.ts";
import type { Context } from "../context.ts";
import { constant, type Entry } from "../environment.ts";
import { isStandard } from "./restriction.ts";

const CONVERSIONS: readonly (readonly [letters: string, argument: Term])[] = [
  ["diuxXo", INT],
  ["fFeEgG", FLOAT],
  ["sS", OCAML_STRING],
  ["cC", CHAR],
  ["bB", BOOL],
];

export function needsFormat(name: string): boolean {
  return /^(?:(?:Printf|Format|Scanf)\.|(?:\^\^|format_of_string|string_of_format)$)/.test(name);
}

/** What the function of an application means, if the application has that form. */
export function formatter(cx: Context, { callee, args: [format] }: Application): Entry | null {
  if (format.kind !== "literal" || format.type !== "string" || !isStandard(cx, callee, "Format.sprintf")) return null;
  const parameters = [OCAML_STRING];
  for (const [, letter] of format.value.matchAll(/%[-+ #0]*\d*(?:\.\d+)?(.?)/gs)) {
    if (letter === "%" || letter === "!") continue;
    const conversion = CONVERSIONS.find(([letters]) => letter !== "" && letters.includes(letter));
    if (conversion === undefined) return null;
    parameters.push(conversion[1]);
  }
  return constant("Format.sprintf", { scheme: new Scheme([], [], functionOf(parameters, OCAML_STRING)) });
}
