// Goals that need no choice point and no continuation: arithmetic and tests, as JavaScript expressions.
import { FUNCTIONS } from "../arithmetic/functions.ts";
import { argumentsIf, argumentsOf, indicator, isCallable, Struct, type Term } from "../terms/term.ts";
import type { Linker } from "./linker.ts";
import { same } from "./patterns.ts";
import { isLarge, type Scope } from "./scope.ts";
import type { Code } from "./unit.ts";

/** The functions of `arithmetic/inline.ts`. */
const INLINE = new Map([
  ["+/2", "sum"],
  ["-/2", "difference"],
  ["*/2", "product"],
  ["///2", "quotient"],
  ["mod/2", "modulo"],
  ["min/2", "minimum"],
  ["max/2", "maximum"],
  ["abs/1", "absolute"],
]);

const COMPARISONS = new Map([
  ["</2", "<"],
  [">/2", ">"],
  ["=</2", "<="],
  [">=/2", ">="],
  ["=:=/2", "==="],
  ["=\\=/2", "!=="],
]);

/** The value of an arithmetic expression whose variables the scope knows. */
export function arithmetic(scope: Scope, term: Term): Code {
  if (typeof term === "number") return scope.value(term);
  return compiled(scope, term) ?? `evaluate(${scope.value(term)})`;
}

function compiled(scope: Scope, term: Term): Code | null {
  if (!(term instanceof Struct) || isLarge(term)) return null;
  const inline = INLINE.get(indicator(term));
  if (inline) return `${inline}(${term.args.map((arg) => operand(scope, arg)).join(", ")})`;
  const apply = FUNCTIONS.get(indicator(term));
  if (!apply) return null;
  return `${scope.unit.constant(apply)}(${term.args.map((arg) => arithmetic(scope, arg)).join(", ")})`;
}

/** The inline functions evaluate their operands themselves. */
function operand(scope: Scope, term: Term): Code {
  return compiled(scope, term) ?? scope.value(term);
}

/** A boolean expression for `goal`, if it is a test of known variables. In a guard they may be `locked`. */
export function condition(scope: Scope, linker: Linker, goal: Term, locked: boolean): Code | null {
  return scope.knows(goal) ? test(scope, linker, goal, locked, 0) : null;
}

const MAX_NESTING = 50;

function test(scope: Scope, linker: Linker, goal: Term, locked: boolean, nesting: number): Code | null {
  if (!isCallable(goal) || nesting > MAX_NESTING) return null;
  const written = indicator(goal);
  // Terms whose variables are all locked unify only if they are identical.
  const key = locked && written === "\\=/2" && !linker.typed ? "\\==/2" : written;
  const args = argumentsOf(goal);
  const combine = (parts: readonly Term[], join: (...codes: Code[]) => Code): Code | null => {
    const codes = parts.map((part) => test(scope, linker, part, locked, nesting + 1));
    return codes.every((code) => code !== null) ? `(${join(...codes)})` : null;
  };
  switch (key) {
    case "true/0":
      return "true";
    case "fail/0":
    case "false/0":
      return "false";
    case ",/2":
      return combine(args, (a, b) => `${a} && ${b}`);
    case "\\+/1":
      return combine(args, (a) => `!${a}`);
    case ";/2": {
      // This drops repeated solutions, which only a caller that commits to the first may do.
      const branch = argumentsIf(args[0], "->", 2);
      return branch
        ? combine([...branch, args[1]], (a, b, c) => `${a} ? ${b} : ${c}`)
        : combine(args, (a, b) => `${a} || ${b}`);
    }
  }
  const target = linker.resolve(key);
  if (target.kind !== "builtin" || target.builtin.kind !== "test") return null;
  const comparison = COMPARISONS.get(key);
  if (comparison) return `(order(${operand(scope, args[0])}, ${operand(scope, args[1])}) ${comparison} 0)`;
  const values = args.map((arg) => scope.value(arg));
  const cheap = args.every((arg) => !(arg instanceof Struct));
  if (key === "==/2" && cheap) return same(values[0], values[1]);
  if (key === "\\==/2" && cheap) return `(!${same(values[0], values[1])})`;
  if (key === "var/1") return `(deref(${values[0]}) instanceof Var)`;
  if (key === "nonvar/1") return `(!(deref(${values[0]}) instanceof Var))`;
  return `${scope.unit.constant(target.builtin.run)}(${["m", ...values.map((value) => `deref(${value})`)].join(", ")})`;
}
