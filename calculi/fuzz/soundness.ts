import type { QualifiedType } from "../syntax/tree.ts";
import type { Constant } from "./constants.ts";
import { valueOrStop } from "./evaluator.ts";
import type { Expr } from "./expr.ts";
import { constrained, contradiction, misfit, readType, textOf } from "./meaning.ts";
import { Stop, show, type Value } from "./value.ts";

/** How a term that was given a type goes wrong, if it does. */
export function goesWrong(term: Expr, text: string, constants: ReadonlyMap<string, Constant>): string | null {
  const result = valueOrStop(term, constants);
  if (result instanceof Stop && result.wrong !== null) return result.wrong;
  const type = readType(text);
  if (type === null) return null;
  return (result instanceof Stop ? null : illFitting(result, type, text)) ?? vacuous(type, text);
}

function illFitting(result: Value, type: QualifiedType, text: string): string | null {
  const restricted = constrained(type);
  const found = misfit(result, type.type, (name) => !restricted.has(name));
  if (found === null) return null;
  const [value, part] = found;
  const lack = part.kind === "variable" ? `every type \`${part.name}\`` : `the type ${textOf(part, text)}`;
  return `its value is ${show(result)}, ${part === type.type ? "which" : `in which ${show(value)}`} does not have ${lack}`;
}

/** HM(X) needs solved forms to be satisfiable. A function with no possible argument would pass every probe. */
function vacuous(type: QualifiedType, text: string): string | null {
  const fields = contradiction(type);
  if (fields === null) return null;
  const [one, other] = fields.map(({ value }) => textOf(value, text));
  return `its type has no instance: no record has a field \`${fields[0].label.name}\` of both ${one} and ${other}`;
}
