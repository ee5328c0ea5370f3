// Garrigue's "Relaxing the Value Restriction": of an expansive expression's type, only the variables that stand in
// covariant places are generalised.
import type { Term } from "../../../engine/index.ts";
import type { Restriction } from "../../../solvers/index.ts";
import type { Binding, Expression } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { StructureEnvironment } from "./environment.ts";

export function bodyOf(binding: Binding): Expression {
  return (binding.kind === "function" ? binding.clauses[0] : binding).rhs.branches[0].body;
}

/** Whether evaluating `e` can put no new mutable cell in its result. Its parts have been judged already. */
export function isNonexpansive(cx: Context, e: Expression): boolean {
  const all = (parts: readonly (Expression | null)[]): boolean =>
    parts.every((part) => part === null || cx.values.has(part));
  switch (e.kind) {
    case "variable":
    case "constructor":
    case "literal":
    case "lambda":
    case "cases":
      return true;
    case "application":
      if (e.callee.kind !== "constructor")
        return isStandard(cx, e.callee, "raise", "raise_notrace") && e.args.length === 1 && all(e.args);
      return e.args.every((arg) => all(arg.kind === "tuple" ? arg.elements : [arg]));
    case "infix":
      return e.operator.kind === "constructor" && all([e.left, e.right]);
    case "tuple":
    case "list":
      return all(e.elements);
    case "array":
      return e.elements.length === 0;
    case "let":
      return all([e.body, ...(e.declarations as readonly Binding[]).map(bodyOf)]);
    case "case":
      return (
        all([e.scrutinee]) && e.clauses.every(({ rhs: { branches } }) => all([branches[0].guard, branches[0].body]))
      );
    case "if":
      return all([e.consequent, e.alternative]);
    case "sequence":
      return all([e.second]);
    case "annotation":
      return all([e.expression]);
    case "assert":
      return all([e.condition]);
    default:
      return false;
  }
}

const STDLIB = "Stdlib.";

/** Whether `e` is one of these values of the standard library. */
export function isStandard(cx: Context, e: Expression, ...names: string[]): boolean {
  if (e.kind !== "variable") return false;
  const bare = e.name.startsWith(STDLIB) ? e.name.slice(STDLIB.length) : e.name;
  return names.includes(bare) && cx.bound(e.name) === undefined;
}

export function restrictionOn(cx: Context, expansive: readonly Term[]): Restriction | undefined {
  const { variances } = cx.environment as StructureEnvironment;
  return expansive.length === 0 ? undefined : (level) => variances.weakIn(expansive, level);
}
