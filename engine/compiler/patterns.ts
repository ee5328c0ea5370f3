// Heads: matching, which binds only the pattern's variables, and unification specialised to one known side.
import { isUnique, Struct, type Term, Var } from "../terms/term.ts";
import { isGround } from "../terms/traverse.ts";
import { isLarge, type Scope } from "./scope.ts";
import type { Code, Unit } from "./unit.ts";

/** `==`. Written out, so that each place learns for itself which kinds of term it meets. */
export function same(a: Code, b: Code): Code {
  return `(${a} === ${b} || ((typeof ${a} !== "number" || typeof ${b} !== "number") && identical(${a}, ${b})))`;
}

/** Whether the dereferenced `value` has the functor of `pattern`. */
export function hasFunctor(unit: Unit, value: Code, { functor, args }: Struct): Code {
  return `(${value} instanceof Struct && ${value}.functor === ${unit.constant(functor)} && ${value}.args.length === ${args.length})`;
}

/** Matches `value` against `pattern`, or runs the statement `otherwise`. */
export function match(scope: Scope, pattern: Term, value: Code, otherwise: Code, out: Code[]): void {
  const pending: [Term, Code][] = [[pattern, value]];
  const require = (condition: Code): void => void out.push(`if (!${condition}) ${otherwise}`);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [part, code] = next;
    if (part instanceof Var) {
      if (scope.isNew(part)) scope.assign(part, code, out);
      else require(same(scope.value(part), scope.hold(code, out)));
    } else if (isUnique(part)) require(`(deref(${code}) === ${scope.value(part)})`);
    else if (part instanceof Struct && !isGround(part)) {
      const held = scope.hold(`deref(${code})`, out);
      require(hasFunctor(scope.unit, held, part));
      for (let i = part.args.length - 1; i >= 0; i--) pending.push([part.args[i], `${held}.args[${i}]`]);
    } else require(`identical(${code}, ${scope.value(part)})`);
  }
}

/** Unifies `value` with `pattern`, reading a structure that is already there instead of building one. */
export function unifyWith(scope: Scope, pattern: Term, value: Code, out: Code[]): void {
  const { unit } = scope;
  if (pattern instanceof Var && scope.isNew(pattern)) scope.assign(pattern, value, out);
  else if (!(pattern instanceof Struct) || scope.knows(pattern) || isLarge(pattern)) {
    out.push(`if (!unifier.unify(${value}, ${scope.build(pattern, out)})) return FAIL;`);
  } else {
    const held = scope.hold(`deref(${value})`, out);
    const parts = pattern.args.map(() => unit.local());
    const written = pattern.args.map((arg) => (scope.knows(arg) ? scope.value(arg) : "new Var(m.level)"));
    out.push(
      ...parts.map((part) => `let ${part};`),
      `if (${hasFunctor(unit, held, pattern)}) {`,
      ...parts.map((part, i) => `${part} = ${held}.args[${i}];`),
      "} else {",
      ...parts.map((part, i) => `${part} = ${written[i]};`),
      `if (!unifier.unify(${held}, new Struct(${unit.constant(pattern.functor)}, [${parts.join(", ")}]))) return FAIL;`,
      "}",
    );
    for (const [i, arg] of pattern.args.entries()) unifyWith(scope, arg, parts[i], out);
  }
}
