import type { Name } from "../syntax/tree.ts";
import { type Diagnostic, diagnostic } from "./diagnostic.ts";
import { suggestion } from "./suggest.ts";

export function unboundName({ name, span }: Name, inScope: Iterable<string>): Diagnostic {
  return diagnostic("scope", `\`${name}\` is not defined${suggestion(name, inScope)}`, span);
}

export function duplicateName({ name, span }: Name, first: Name, verb: string = "defined"): Diagnostic {
  const [line, column] = first.span;
  return diagnostic("scope", `\`${name}\` is already ${verb}, at line ${line}, column ${column}`, span, [first.span]);
}
