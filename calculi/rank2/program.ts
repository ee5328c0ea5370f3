import { evaluate } from "../../engine/index.ts";
import type { Calculus, Inference } from "../calculus.ts";
import { gather } from "../declarations.ts";
import type { Module } from "../syntax/tree.ts";
import type { Group } from "./core.ts";
import { groupTyping } from "./definitions.ts";
import { bindingGroups } from "./lower-binders.ts";
import { printTyping } from "./notation.ts";
import { schemesOf } from "./predicates.ts";
import { ofConstant, Resolver } from "./resolver.ts";
import { closed, Rejection, Session } from "./session.ts";
import { checkRank } from "./types.ts";
import { Original, pack } from "./typing.ts";

const DECLARATIONS = new Set(["function", "signature", "fixity", "primitive"]);

/** Rank 2 intersection types. A function's type decides how often its argument is typed, so it solves as it goes. */
export const rank2: Calculus = {
  intersections: true,
  finite: "its rules recurse on the structure of types, and intersections already type self-application",
  solverless: "it solves as it goes, because a function's type decides how often its argument is typed",
  checkType: checkRank,
  infer(program: Module, inference: Inference): void {
    const { source, system } = inference;
    const resolver = new Resolver(inference);
    const refused = program.imports[0] ?? program.declarations.find(({ kind }) => !DECLARATIONS.has(kind));
    if (refused) return void resolver.refuse(refused);
    const { definitions, primitives } = gather(program.declarations, source, resolver.report);
    for (const { names, type } of primitives) {
      const scheme = resolver.schemeOf(type);
      resolver.enter(names.map(({ name }) => ofConstant(name, scheme)));
    }
    const cx = new Session(system, inference.onTell, inference.annotations);
    for (const group of evaluate(bindingGroups(resolver, definitions)).groups) typeGroup(cx, group, inference);
  },
};

function typeGroup(cx: Session, group: Group, inference: Inference): void {
  inference.focus = group[0].name.span;
  cx.onTell?.({ kind: "definition", names: group.map(({ name }) => name.name) });
  cx.startGroup();
  const originals = attempt(cx, group, inference);
  // A typing that was inferred from an unknown one may be wrong in either direction, so it is unknown too.
  const known = group.every(({ sound, needs }) => sound && !needs.some((needed) => cx.unknown.has(needed)));
  for (const [i, definition] of group.entries()) {
    if (originals === null || !known) {
      cx.unknown.add(definition);
      cx.defined.set(definition, () => closed(cx.engine.fresh()));
      continue;
    }
    const original = originals[i];
    const { type, predicates } = original.scheme;
    cx.keep(definition, original);
    inference.typed(definition.name, (printer) => printTyping(original.unpack(type), predicates, printer));
  }
}

/** The principal typings of a top-level group, or null if it is rejected. */
function attempt(cx: Session, group: Group, inference: Inference): Original[] | null {
  const mark = cx.engine.storeMark();
  try {
    const { basis, types } = evaluate(groupTyping(cx, group));
    cx.annotations?.noteStore(mark);
    const assumptions = basis.assumptions();
    const packed = types.map((type) => pack(assumptions, type));
    return schemesOf(cx, group, packed, mark).map((scheme) => new Original(assumptions, scheme));
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    inference.report(error.diagnostic);
    cx.withdraw(mark);
    return null;
  }
}
