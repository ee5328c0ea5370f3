// What each constraint is for, in the words that a type error uses.
import type { Reason } from "../../solvers/index.ts";
import type { Expression } from "../syntax/tree.ts";

export const EXPRESSION: Reason = { subject: "this expression" };
export const PATTERN: Reason = { subject: "this pattern" };
export const CONDITION: Reason = { subject: "the condition of this `if`" };
export const THEN: Reason = { subject: "the `then` branch" };
export const ELSE: Reason = { subject: "the `else` branch", because: "it must agree with the `then` branch" };
export const ELEMENT: Reason = { subject: "this element", because: "it must agree with the elements before it" };
export const NEGATED: Reason = { subject: "the operand of the minus sign" };
export const ANNOTATION: Reason = { subject: "this annotation" };
export const ANNOTATED: Reason = { subject: "this expression", because: "it must agree with its annotation" };

export function use(name: string): Reason {
  return { subject: `this use of \`${name}\`` };
}

export function callee(expression: Expression, applied: number): Reason {
  return { subject: "name" in expression ? `\`${expression.name}\`` : "this expression", applied };
}

export function argument(of: Expression, index: number): Reason {
  return { subject: `the ${ordinal(index + 1)} argument of ${"name" in of ? `\`${of.name}\`` : "this function"}` };
}

export function operand(operator: string, side: "left" | "right"): Reason {
  return { subject: `the ${side} operand of \`${operator}\`` };
}

export function definition(name: string, signed: boolean): Reason {
  return { subject: `the definition of \`${name}\``, because: agreement(signed) };
}

export function result(name: string, signed: boolean): Reason {
  return { subject: `the right-hand side of \`${name}\``, because: agreement(signed) };
}

export function signature(name: string): Reason {
  return { subject: `the signature of \`${name}\`` };
}

export function field(label: string): Reason {
  return { subject: `this use of the field \`${label}\`` };
}

export function newValue(label: string): Reason {
  return { subject: `the new value of \`${label}\``, because: "`modify` keeps the type of a field" };
}

function agreement(signed: boolean): string {
  return signed ? "it must agree with the signature" : "it must agree with the recursive uses";
}

function ordinal(n: number): string {
  const teen = n % 100 >= 11 && n % 100 <= 13;
  return `${n}${(teen ? undefined : ["th", "st", "nd", "rd"][n % 10]) ?? "th"}`;
}
