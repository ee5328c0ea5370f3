// What Haskell and OCaml decide differently.
import type { Term } from "../../engine/index.ts";
import type { Restriction, Scheme } from "../../solvers/index.ts";
import type { Inference } from "../calculus.ts";
import { Context } from "../hm/context.ts";
import { StructureEnvironment } from "../hm/ocaml/environment.ts";
import { isNonexpansive, restrictionOn } from "../hm/ocaml/restriction.ts";
import type { Expression, Literal, Module, Name, QualifiedType } from "../syntax/tree.ts";
import { haskellPrelude } from "../system/prelude.ts";
import type { TypeConstructor } from "../types/constructor.ts";
import { byName, schemeOf } from "../types/convert.ts";
import { LITERALS, OCAML_STRING } from "../types/terms.ts";

/** The program has been typed already, so its names and written types are sound. */
export interface Language {
  readonly isOCaml: boolean;
  primitive(name: string): Scheme | null;
  schemeOf(written: QualifiedType): Scheme;
  literalType(literal: Literal): Term;
  /** Is told of every expression, after its parts. */
  judge(expression: Expression): void;
  isExpansive(expression: Expression): boolean;
  restriction(expansive: readonly Term[]): Restriction | undefined;
}

function resolve(name: Name): TypeConstructor {
  return haskellPrelude().type(name.name) ?? byName(name);
}

export function languageOf({ language }: Module, inference: Inference): Language {
  const { system } = inference;
  if (language === "haskell") {
    return {
      isOCaml: false,
      primitive: (name) => system.primitive(name),
      schemeOf: (written) => schemeOf(written, system, () => {}, { resolve }),
      literalType: ({ type }) => LITERALS[type],
      judge() {},
      isExpansive: () => false,
      restriction: () => undefined,
    };
  }
  const cx = new Context(inference, new StructureEnvironment(system));
  return {
    isOCaml: true,
    primitive: (name) => cx.environment.values.find(name)?.binder.scheme ?? null,
    schemeOf: (written) => cx.schemeOf(written) as Scheme,
    literalType: ({ type }) => (type === "string" ? OCAML_STRING : LITERALS[type]),
    judge(expression) {
      if (isNonexpansive(cx, expression)) cx.values.add(expression);
    },
    isExpansive: (expression) => !cx.values.has(expression),
    restriction: (expansive) => restrictionOn(cx, expansive),
  };
}
