// Heeren, example 8.11: a literal may be written in the notation of another type.
import type { Literal } from "../../syntax/tree.ts";
import type { Phrase, Phrases } from "../phrases.ts";
import type { Repair } from "./repair.ts";

export const literals: Repair = {
  heuristic: "literals",
  *propose({ site: { expression: e }, phrases }) {
    const other = e.kind === "literal" ? otherNotation(e, phrases) : null;
    if (other) yield { sort: "literal", replacement: other[1], advice: `write it as ${other[0]}` };
    if (phrases.isOCaml && e.kind === "list" && e.elements.length === 1 && e.elements[0].kind === "tuple") {
      const elements = e.elements[0].elements.map((element) => phrases.of(element));
      const advice = "separate the elements of a list with semicolons";
      if (elements.length > 1) yield { sort: "semicolons", replacement: phrases.sequence("list", elements), advice };
    }
  },
};

function otherNotation({ type, value }: Literal, phrases: Phrases): readonly [name: string, Phrase] | null {
  const whole = /^(-?\d+)(?:\.0*)?$/.exec(value)?.[1];
  if (type === "integer" && whole) return ["a float", phrases.literal("float", `${whole}.0`)];
  if (type === "float" && whole) return ["an integer", phrases.literal("integer", whole)];
  // Any other character would need an escape.
  if (!/^[ !#-&(-[\]-~]$/.test(value)) return null;
  if (type === "char") return ["a string", phrases.literal("string", value, `"${value}"`)];
  return type === "string" ? ["a character", phrases.literal("char", value, `'${value}'`)] : null;
}
