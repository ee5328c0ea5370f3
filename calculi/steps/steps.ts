import { LimitError, type Source, Var, variablesOf } from "../../engine/index.ts";
import type { Program, Variable } from "../elaborate/core.ts";
import { onCore } from "../elaborate/front.ts";
import type { Lowerer } from "../elaborate/lower.ts";
import type { InferOptions, Result } from "../infer.ts";
import type { TypeScheme } from "./constraint.ts";
import { Generator } from "./generate.ts";
import { Rewriter } from "./rewrite.ts";
import { Notation, written } from "./show.ts";

export interface Derivation {
  /** The definitions that are solved together, each with the variable for its type: `f : T`. */
  readonly goal: string;
  /** The first is the constraint as generated. The last is its solved form, or `false`. */
  readonly steps: { readonly rule: string; readonly constraint: string }[];
}

export interface Derived extends Result {
  readonly derivations: readonly Derivation[];
}

const MAX_CHARACTERS = 20_000_000;

/** `infer`, with the rewriting of each definition's constraint to solved form. */
export function derive(text: Source | string, options: InferOptions = {}): Derived {
  const derivations: Derivation[] = [];
  const use = { purpose: "--steps", printsTypes: true, illTyped: true };
  return { ...onCore(text, options, use, (core, cx) => rewriteAll(core, cx, derivations)), derivations };
}

function rewriteAll({ block }: Program, cx: Lowerer, derivations: Derivation[]): void {
  const whole = { kind: "module", span: [1, 1, 1, 1] } as const;
  if (cx.language.isOCaml) cx.refuse(whole, "OCaml, whose `let` has a value restriction");
  if (cx.inference.system.rectypes) cx.refuse(whole, "recursive types");
  const any = new Var();
  const schemes = new Map<Variable, TypeScheme>();
  // No use of a definition in error can fail.
  const known = (name: Variable): TypeScheme => schemes.get(name) ?? name.scheme ?? { variables: [any], type: any };
  let room = MAX_CHARACTERS;
  for (const group of block.groups) {
    cx.inference.focus = group[0].name.span;
    const notation = new Notation();
    const types = group.map((_, i) => notation.named(group.length === 1 ? "T" : `T${i + 1}`));
    const items = new Generator(notation.fresh, cx).group(group, types);
    const steps: Derivation["steps"] = [];
    const goal = group.map(({ variable }, i) => `${written(variable)} : ${notation.nameOf(types[i])}`).join(", ");
    derivations.push({ goal, steps });
    const rewriter = new Rewriter(items, types, notation, known, (rule, constraint) => {
      room -= constraint.length;
      if (room < 0) throw new LimitError(`the steps take more than ${MAX_CHARACTERS} characters`);
      if (constraint !== steps.at(-1)?.constraint) steps.push({ rule, constraint });
    });
    if (!rewriter.run()) continue;
    for (const [i, { variable }] of group.entries()) {
      schemes.set(variable, { variables: variablesOf(types[i]), type: types[i] });
    }
  }
}
