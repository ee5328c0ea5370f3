import type { Term } from "../../engine/index.ts";
import type { TypePrinter } from "../types/printer.ts";
import { intersectionOf } from "../types/terms.ts";
import type { Parameter } from "./core.ts";
import type { Typing } from "./typing.ts";

/** `{x : (a -> b) & a} ⊢ b`, the variables in alphabetical order. A closed term shows only its type. */
export function printTyping({ basis, type }: Typing, predicates: readonly Term[], printer: TypePrinter): string {
  const conjuncts = new Map<string, Term[]>();
  for (const assumption of basis.assumptions()) {
    const { name } = assumption.subject as Parameter;
    const known = conjuncts.get(name);
    if (known) known.push(assumption.type);
    else conjuncts.set(name, [assumption.type]);
  }
  const entries = [...conjuncts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, types]) => `${/^[\p{L}_]/u.test(name) ? name : `(${name})`} : ${printer.type(intersectionOf(types))}`);
  const qualified = printer.qualified({ predicates, type });
  return entries.length === 0 ? qualified : `{${entries.join(", ")}} ⊢ ${qualified}`;
}
