// `default` declarations (Haskell 98 Report, section 4.3.4).
import { list, struct, type Term } from "../../engine/index.ts";
import { letIn, node, predicate, TRUTH } from "../../solvers/index.ts";
import type { Context } from "../hm/context.ts";
import { solves } from "../hm/solve.ts";
import { subtypes } from "../syntax/parts.ts";
import type { DefaultDeclaration, Type } from "../syntax/tree.ts";
import { termName } from "../types/terms.ts";
import type { Class } from "./class.ts";
import type { Classes } from "./classes.ts";

const UNDECLARED: readonly Term[] = [termName("Integer"), termName("Double")];

export function declareDefaults(
  cx: Context,
  classes: Classes,
  [first, ...others]: readonly DefaultDeclaration[],
): void {
  for (const { span } of others)
    cx.complain(`a module has one default declaration: that at line ${first.span[0]}`, span);
  const declared = first && defaultTypes(cx, classes, classes.standard("Num")?.class as Class, first.types);
  // After an error, the usual defaults spare the module a run of ambiguities.
  const types = first && declared.length === first.types.length ? declared : UNDECLARED;
  classes.setDefaults({ rules: [], facts: [struct("default_types", list(types))] }, cx.inference.source);
}

/** Those of the types that are instances of the class. The others are reported. */
export function defaultTypes(cx: Context, classes: Classes, of: Class, types: readonly Type[]): Term[] {
  return types.flatMap((written) => {
    const { span } = written;
    const variable = subtypes(written).find(({ kind }) => kind === "variable");
    if (variable) cx.complain("a default type cannot have variables", variable.span);
    const scheme = variable ? null : cx.schemeOf({ kind: "qualified", context: [], type: written, span });
    if (scheme === null) return [];
    const origin = { span, reason: { subject: "this default" } };
    const wanted = node([predicate(classes.predicate(of, [scheme.type]), origin)]);
    return solves(cx.inference, letIn([], wanted, TRUTH, origin)) ? [scheme.type] : [];
  });
}
