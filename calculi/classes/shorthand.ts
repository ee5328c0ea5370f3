// In a rule file, the predicate `Mul a b c` is `mul(A, B, C)`. So `eq(A)` may be written for `class(eq, A)`.
import { type Atom, compound, deref, indicator, type Program, Struct, type Term } from "../../engine/index.ts";
import { CONTROL } from "../system/mentions.ts";
import { classPredicate } from "./class.ts";
import { overloadedPrelude } from "./prelude.ts";

/** Rewrites the heads and goals that name a class of the Prelude, unless the program defines that name itself. */
export function expandShorthand(program: Program, constraint: Atom): void {
  const classes = new Set(overloadedPrelude(constraint).classes.map(({ functor }) => functor));
  const expand = (goal: Term): Term => {
    const value = deref(goal);
    if (!(value instanceof Struct)) return goal;
    const { functor, args } = value;
    if (CONTROL.has(functor.name)) {
      const parts = args.map(expand);
      return parts.every((part, i) => part === args[i]) ? goal : compound(functor, parts);
    }
    const isClass = args.length === 1 && classes.has(functor) && !program.defines(indicator(value));
    return isClass ? classPredicate(constraint, functor, args) : goal;
  };
  for (const [i, rule] of program.rules.entries()) {
    const heads = rule.heads.map((head) => ({ ...head, term: expand(head.term) as Struct }));
    program.rules[i] = { ...rule, heads, body: expand(rule.body) };
  }
  for (const clauses of program.predicates.values()) {
    for (const [i, clause] of clauses.entries()) clauses[i] = { ...clause, body: expand(clause.body) };
  }
}
