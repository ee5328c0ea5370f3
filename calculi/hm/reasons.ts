// What each constraint is for, in the words that a type error uses.
import type { Origin, Reason } from "../../solvers/index.ts";
import type { Binding, Expression } from "../syntax/tree.ts";

/** Heeren, section 8.3. What a construct demands of its parts has no trust, and so is blamed first. */
const TRUST = {
  /** An expression has its own type, which only algorithm M would question. */
  folklore: 1,
  /** Patterns, signatures and annotations. */
  written: 2,
  /** A name has the scheme that is known for it. At most it is used wrongly. */
  known: 3,
  /** A `let` has the type of its body, and the like. */
  proForma: 4,
};

export const EXPRESSION: Reason = { subject: "this expression", trust: TRUST.folklore };
export const PRO_FORMA: Reason = { ...EXPRESSION, trust: TRUST.proForma };
export const PATTERN: Reason = { subject: "this pattern", trust: TRUST.written };
export const CONDITION: Reason = { subject: "the condition of this `if`" };
export const THEN: Reason = { subject: "the `then` branch" };
export const ELSE: Reason = { subject: "the `else` branch", because: "it must agree with the `then` branch" };
export const ELEMENT: Reason = { subject: "this element", because: "it must agree with the elements before it" };
export const NEGATED: Reason = { subject: "the operand of the minus sign" };
export const ANNOTATION: Reason = { subject: "this annotation", trust: TRUST.written };
export const ANNOTATED: Reason = { subject: "this expression", because: "it must agree with its annotation" };
export const LONE_THEN: Reason = { subject: "the `then` branch", because: "without an `else`, it must be `unit`" };
export const LONE_IF: Reason = { subject: "this `if`", because: "without an `else`, it can only be `unit`" };
export const SCRUTINEE: Reason = { subject: "the matched expression" };
export const BODY: Reason = { subject: "the body of this function" };
export const GUARD: Reason = { subject: "this guard" };
export const BRANCH: Reason = { subject: "this branch" };
export const LATER_BRANCH: Reason = { subject: "this branch", because: "it must agree with the branches before it" };
export const MATCHED: Reason = { subject: "the right-hand side", because: "it must agree with the pattern" };
export const STATEMENT: Reason = { subject: "this statement", because: "a `do` block is made of `IO` actions" };
export const MONADIC: Reason = { subject: "this statement", because: "the statements of a `do` block share one monad" };
export const RESTRICTED: Reason = {
  subject: "this binding",
  because: "a binding with neither arguments nor a signature is not overloaded: give it one or the other",
};
export const GENERATOR: Reason = { subject: "this generator", because: "a comprehension draws from lists" };
export const BOUND: Reason = { subject: "this bound" };
export const TEST: Reason = { subject: "this condition" };
export const INDEXED: Reason = { subject: "the indexed expression" };
export const INDEX: Reason = { subject: "this index" };
export const ASSIGNED: Reason = { subject: "the assigned value" };
export const PROGRAM: Reason = { subject: "the program" };

const NOUNS = new Map([
  ["tuple", "tuple"],
  ["list", "list"],
  ["literal", "literal"],
  ["lambda", "function"],
  ["cases", "function"],
]);

/** An expression by itself, whatever its place. */
export function subjectOf(e: Expression): string {
  return "name" in e ? `\`${e.name}\`` : `this ${NOUNS.get(e.kind) ?? "expression"}`;
}

export function use(name: string, isKnown: boolean = true): Reason {
  return { subject: `this use of \`${name}\``, trust: isKnown ? TRUST.known : TRUST.folklore };
}

export function callee(expression: Expression, applied: number): Reason {
  return { subject: "name" in expression ? `\`${expression.name}\`` : "this expression", applied };
}

export function argument(of: Expression, index: number): Reason {
  return { subject: `the ${ordinal(index + 1)} argument of ${"name" in of ? `\`${of.name}\`` : "this function"}` };
}

export function component(index: number): Reason {
  return { subject: `the ${ordinal(index + 1)} component of this tuple` };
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

export function laterResult(name: string): Reason {
  return { subject: `this right-hand side of \`${name}\``, because: "it must agree with those before it" };
}

/** Where a binding is generalised. */
export function binding(bound: Binding): Origin {
  if (bound.kind === "pattern") return { span: bound.pattern.span, reason: { subject: "this binding" } };
  return { span: bound.name.span, reason: definition(bound.name.name, false) };
}

/** Where the variables that the monomorphism restriction has kept at the top level get their defaults. */
export function restricted(bound: Binding, binder: Origin["binder"]): Origin {
  return { span: binding(bound).span, reason: RESTRICTED, ...(binder && { binder }) };
}

export function otherSide(name: string): Reason {
  return { subject: `\`${name}\``, because: "it must agree with the other side of the or-pattern" };
}

export function signature(name: string): Reason {
  return { subject: `the signature of \`${name}\``, trust: TRUST.written };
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

const SUFFIXES = ["th", "st", "nd", "rd"];

export function ordinal(n: number): string {
  const teen = n % 100 >= 11 && n % 100 <= 13;
  return `${n}${(teen ? undefined : SUFFIXES[n % 10]) ?? "th"}`;
}
