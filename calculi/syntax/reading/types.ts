import { type Chain, cover, unchain } from "../../../engine/base.ts";
import type { Type } from "../tree.ts";
import { bare, type Operand } from "./operand.ts";

/** Nests the parts of `a -> b -> c` to the right. */
export function arrows<Part>(parts: Chain<Part>, build: (part: Part) => Operand<Type>): Operand<Type> {
  return unchain(parts)
    .map(build)
    .reduceRight((result, parameter) => arrow(parameter, result));
}

export function arrow({ node, extent }: Operand<Type>, result: Operand<Type>): Operand<Type> {
  return bare<Type>({ kind: "function", parameter: node, result: result.node, span: cover(extent, result.extent) });
}
