// System F as elaboration builds it. Its types are still the solver's graphs.
import type { Term as Type, Var } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import { UNIT } from "../types/terms.ts";
import type { Application, Compound, Literal, Pattern, Variable } from "./core.ts";

export type Explicit =
  | Literal
  | Application<Explicit>
  | Compound<Explicit>
  /** Null is the empty list. */
  | { readonly kind: "instance"; readonly variable: Variable | null; readonly types: readonly Type[] }
  | { readonly kind: "lambda"; readonly pattern: Pattern; readonly type: Type; readonly body: Explicit }
  | { readonly kind: "typeLambda"; readonly variables: readonly Var[]; readonly body: Explicit }
  | { readonly kind: "let"; readonly variable: Variable; readonly value: Explicit; readonly body: Explicit }
  | { readonly kind: "letrec"; readonly bindings: readonly Annotated[]; readonly body: Explicit };

export interface Annotated {
  readonly variable: Variable;
  readonly scheme: Scheme;
  readonly value: Explicit;
}

/** A definition as the solver leaves it. `quantifiers` are some of the `young` variables, which `value` may mention. */
export interface Generalised extends Annotated {
  readonly young: readonly Var[];
  readonly quantifiers: readonly Var[];
}

function typeLambda(variables: readonly Var[], body: Explicit): Explicit {
  return variables.length === 0 ? body : { kind: "typeLambda", variables, body };
}

/**
 * `Λa. t`, and the coercion from `∀a. T` to `∀b. T` if it needs one (Pottier, appendix B). Any type would do for a
 * redundant quantifier; it gets `()`.
 */
function abstracted({ variable, young, quantifiers, value }: Generalised): [Explicit, Explicit?] {
  if (young.length === quantifiers.length) return [typeLambda(quantifiers, value)];
  const kept = new Set(quantifiers);
  const types = young.map((one) => (kept.has(one) ? one : UNIT));
  return [typeLambda(young, value), typeLambda(quantifiers, { kind: "instance", variable, types })];
}

/** `let x = Λa. t in let x = coercion in body` */
export function letIn(definition: Generalised, body: Explicit): Explicit {
  const { variable } = definition;
  const [value, coercion] = abstracted(definition);
  return { kind: "let", variable, value, body: coercion ? { kind: "let", variable, value: coercion, body } : body };
}

/** For a recursive or top-level binding, whose every use sees the coerced type. */
export function annotated(definition: Generalised): Annotated {
  const { variable, scheme } = definition;
  const [value, coercion] = abstracted(definition);
  return { variable, scheme, value: coercion ? { kind: "let", variable, value, body: coercion } : value };
}
