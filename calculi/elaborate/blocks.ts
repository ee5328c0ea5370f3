// Blocks of definitions, in the core language. Each function leaves the names that it defines in scope.

import { evaluate } from "../../engine/index.ts";
import { components } from "../components.ts";
import { blockOf } from "../declarations.ts";
import { bodyOf } from "../hm/ocaml/restriction.ts";
import { variablesIn } from "../syntax/parts.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { Block, Core, Definition, Program } from "./core.ts";
import { apply, type Lowerer, type Lowering, use } from "./lower.ts";

const UNSET: Core = { kind: "tuple", parts: [] };

type Signatures = ReadonlyMap<string, Syntax.Signature | undefined>;

export function lowerProgram(cx: Lowerer, { declarations, imports, language }: Syntax.Module): Program {
  for (const declaration of imports) cx.refuse(declaration);
  const blocks: Block[] = [];
  for (const item of declarations) {
    if (item.kind === "primitive") declare(cx, item);
    else if (item.kind === "values") blocks.push(evaluate(ocamlBlock(cx, item.bindings, item.recursive)));
    else if (item.kind === "expression") cx.refuse(item, "expressions at the top level");
    else if (item.kind === "types") cx.refuse(item, "type declarations");
    else if (item.kind === "exception") cx.refuse(item, "exception declarations");
    else if (!["function", "pattern", "signature", "fixity"].includes(item.kind)) cx.refuse(item);
  }
  if (language === "haskell") blocks.push(evaluate(haskellBlock(cx, declarations)));
  const definitions = blocks.flatMap((block) => block.definitions);
  return {
    primitives: [...cx.primitives.values()],
    block: { definitions, groups: blocks.flatMap(({ groups }) => groups) },
  };
}

/** A primitive that is never used is left out. */
function declare(cx: Lowerer, { names, type }: Syntax.Primitive): void {
  for (const { name } of names) {
    const variable = { written: name, clashes: false, scheme: cx.schemeOf(type) };
    cx.scope.add(name, { variable, used: () => cx.primitives.set(variable, variable) });
  }
}

export function* haskellBlock(cx: Lowerer, declarations: readonly Syntax.Declaration[]): Lowering<Block> {
  const { bindings } = blockOf(declarations, cx.inference.source, () => {});
  const signatures = new Map(
    bindings.flatMap(({ names }) => names.map(({ name, signature }) => [name.name, signature])),
  );
  const definitions = yield* define(
    cx,
    bindings.map(({ binding }) => binding),
    true,
    signatures,
  );
  // A signature breaks the dependency.
  return {
    definitions,
    groups: components(definitions, ({ uses }) => uses.filter(({ variable }) => !variable.scheme)),
  };
}

export function* ocamlBlock(cx: Lowerer, bindings: readonly Syntax.Binding[], recursive: boolean): Lowering<Block> {
  const definitions = yield* define(cx, bindings, recursive, new Map());
  return { definitions, groups: recursive ? [definitions] : definitions.map((definition) => [definition]) };
}

function* define(
  cx: Lowerer,
  bindings: readonly Syntax.Binding[],
  recursive: boolean,
  signatures: Signatures,
): Lowering<Definition[]> {
  let current: Definition | null = null;
  const parts = bindings.map((binding) => definitionsOf(cx, binding, signatures));
  const definitions = parts.flat();
  const enter = (): void => {
    for (const definition of definitions) {
      const { variable, shape } = definition;
      if (shape) continue;
      const { written } = variable;
      // System F defines them one after another, where OCaml's `and` defines them at once.
      if (!recursive && bindings.length > 1)
        variable.clashes = Boolean(cx.scope.get(written) ?? cx.language.primitive(written));
      cx.scope.add(written, { variable, used: () => current?.uses.push(definition) });
    }
  };
  if (recursive) enter();
  for (const [i, binding] of bindings.entries()) {
    [current] = parts[i];
    current.value = yield rightSide(cx, binding);
    current.expansive = cx.language.isExpansive(bodyOf(binding));
  }
  current = null;
  if (!recursive) enter();
  return definitions;
}

function rightSide(cx: Lowerer, binding: Syntax.Binding): Lowering {
  if (binding.kind === "pattern") return cx.rightHandSide(binding.rhs);
  const [{ patterns, rhs }, another] = binding.clauses;
  return another ? cx.refuse(another) : cx.function(patterns, cx.rightHandSide(rhs));
}

/** `(x, y) = e` is `p = e`, `x = (\(x, _) -> x) p` and `y = (\(_, y) -> y) p`. The first is for the right-hand side. */
function definitionsOf(cx: Lowerer, binding: Syntax.Binding, signatures: Signatures): Definition[] {
  const named = (name: Syntax.Name, value: Core, uses: Definition[]): Definition => {
    const signature = signatures.get(name.name);
    const scheme = signature && cx.schemeOf(signature.type);
    return { variable: { written: name.name, clashes: false, scheme }, name, value, uses };
  };
  if (binding.kind === "function") return [named(binding.name, UNSET, [])];
  const whole: Definition = {
    variable: { written: "p", clashes: true },
    name: { name: "p", span: binding.pattern.span },
    value: UNSET,
    uses: [],
    shape: cx.pattern(binding.pattern, () => null),
  };
  const projections = variablesIn(binding.pattern).map((name) => {
    const variable = { written: name.name, clashes: false };
    const pattern = cx.pattern(binding.pattern, (other) => (other === name ? variable : null));
    return named(name, apply({ kind: "lambda", pattern, body: use(variable) }, use(whole.variable)), [whole]);
  });
  return [whole, ...projections];
}
