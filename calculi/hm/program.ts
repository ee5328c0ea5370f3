import { Var } from "../../engine/index.ts";
import { Scheme, TRUTH } from "../../solvers/index.ts";
import type { Calculus, Inference } from "../calculus.ts";
import { gather } from "../declarations.ts";
import { describeConflict } from "../diagnostics/conflict.ts";
import { evaluate } from "../recursion.ts";
import type { Module } from "../syntax/tree.ts";
import { bindGroup, bindingGroups, type Group } from "./bindings.ts";
import { Context, declared } from "./context.ts";

/** HM(X): generates one constraint tree for each top-level binding group, and hands it to the solver. */
export const hm: Calculus = {
  intersections: false,
  infer(program: Module, inference: Inference): void {
    const cx = new Context(inference);
    for (const declaration of program.imports) cx.refuse(declaration);
    const { definitions, primitives } = gather(program.declarations, inference.source, (error) => cx.report(error));
    for (const { names, type } of primitives) {
      const scheme = cx.schemeOf(type);
      cx.bind(names.map(({ name }) => ({ binder: declared(name, scheme) })));
    }
    for (const group of evaluate(bindingGroups(cx, definitions))) solveGroup(group, inference);
  },
};

const ANY = new Var();
/** `∀a. a`, the scheme of a definition in error. No use of it can fail, so one mistake makes one message. */
const UNKNOWN = new Scheme([ANY], [], ANY);

function solveGroup(group: Group, inference: Inference): void {
  const { solver, system } = inference;
  inference.focus = group[0].binding.name.span;
  const conflicts = solver.solve(bindGroup(group, TRUTH), system);
  for (const conflict of conflicts) inference.report(describeConflict(conflict, system));

  const failed = conflicts.length > 0 || group.some(({ sound }) => !sound);
  // A type that was inferred from an unknown one may be too general: it serves later definitions, but is not shown.
  const sound = !failed && group.every(({ needs }) => needs.every((needed) => needed.sound));
  for (const definition of group) {
    const { binding, binder, signature } = definition;
    definition.sound = sound;
    definition.tree = TRUTH;
    if (failed && !signature) binder.scheme = UNKNOWN;
    if (sound) inference.typed(binding.name, (printer) => printer.qualified(binder.scheme as Scheme));
  }
}
