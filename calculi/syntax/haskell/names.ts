import { Flaw } from "../reading/flaw.ts";
import { type Token, toConstructor, toVariable } from "../reading/token.ts";
import type { Constructor, Name, Variable } from "../tree.ts";

/** The operators that a system may use as type constructors, with their precedences. */
export const TYPE_OPERATORS: ReadonlyMap<string, number> = new Map(
  Object.entries({ "+": 1, "-": 1, "*": 2, "/": 2, "^": 3 }),
);

/** `M.N.x` is `x`, and `M..` is `.`. */
export function unqualified(name: string): string {
  return name.includes(".") ? name.replace(/^(?:[\p{Lu}\p{Lt}][^.]*\.)+/u, "") : name;
}

export function toOperator(token: Token): Variable | Constructor {
  return unqualified(token.text)[0] === ":" ? toConstructor(token) : toVariable(token);
}

/** Checks a name that is being declared. */
export function binder<T extends Name>(name: T): T {
  if (unqualified(name.name) === name.name) return name;
  throw new Flaw(`expected a name to declare, found the qualified name \`${name.name}\``, name.span);
}

/** A name as it stands by itself: an operator in parentheses. */
export function asPrefix(name: string): string {
  return /^[\p{L}_(]/u.test(name) ? name : `(${name})`;
}
