// The types of Definition 27, in the form that rules/rank2.chr expects.
import { argumentsIf, type Term } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import { componentTypes, typesIn } from "../syntax/parts.ts";
import type { QualifiedType, Type } from "../syntax/tree.ts";
import type { Complain } from "../types/convert.ts";
import { conjunctsOf, functionOf, intersectionOf, itemsIn } from "../types/terms.ts";

/** `τ₁ ∧ … ∧ τₙ → σ`. Only a simple type has a bare parameter. */
export function arrow(conjuncts: readonly Term[], result: Term): Term {
  const bare = conjuncts.length === 1 && isSimple(result);
  return functionOf([bare ? conjuncts[0] : intersectionOf(conjuncts)], result);
}

export function isSimple(type: Term): boolean {
  const parts = argumentsIf(type, "fn", 2);
  return parts === null || itemsIn(parts[0], "and") === null;
}

/** The type of a name, in which equal conjuncts count once. */
export function withoutRepeats(type: Term): Term {
  const parameters: (readonly Term[])[] = [];
  let result = type;
  while (!isSimple(result)) {
    const [parameter, rest] = argumentsIf(result, "fn", 2) as readonly Term[];
    parameters.push(conjunctsOf(parameter));
    result = rest;
  }
  return parameters.reduceRight((rest: Term, conjuncts) => arrow(conjuncts, rest), result);
}

/** The scheme of a written type, with its arrows rebuilt by `arrow`. */
export function canonical(written: Scheme): Scheme {
  const parameters: (readonly Term[])[] = [];
  let result = written.type;
  for (let parts = argumentsIf(result, "fn", 2); parts !== null; parts = argumentsIf(result, "fn", 2)) {
    parameters.push(conjunctsOf(parts[0]));
    result = parts[1];
  }
  const type = parameters.reduceRight((rest: Term, conjuncts) => arrow(conjuncts, rest), result);
  return new Scheme(written.variables, written.predicates, type);
}

/** What a part of a written type may be. */
type Rank = 0 | 1 | 2;

const MISPLACED: Record<0 | 2, string> = {
  0: "this intersection is nested too deep for rank 2: parameters' conjuncts and the parts of data must be simple types",
  2: "this intersection is not the parameter of a function, which is the only place that rank 2 has for one",
};

/** Refuses a written type that is not of rank 2. */
export function checkRank({ context, type }: QualifiedType, complain: Complain): void {
  const pending: [Type, Rank][] = [[type, 2], ...typesIn(context).map((part): [Type, Rank] => [part, 0])];
  for (const [part, rank] of pending) {
    if (part.kind === "function" && rank === 2) pending.push([part.parameter, 1], [part.result, 2]);
    else if (part.kind === "intersection" && rank !== 1) complain(MISPLACED[rank], part.span);
    else for (const inner of componentTypes(part)) pending.push([inner, part.kind === "intersection" ? 1 : 0]);
  }
}
