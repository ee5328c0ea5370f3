// Kind inference, by the solver that also infers types. Kinds are never generalised: what stays unknown becomes `*`.
import { deref, identical, snapshot, type Term, Var } from "../../engine/index.ts";
import type { Inference } from "../calculus.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { describeKindConflict } from "../diagnostics/kinds.ts";
import { subtypes } from "../syntax/parts.ts";
import type { ClassDeclaration, Name, QualifiedType, Type, TypeDeclaration } from "../syntax/tree.ts";
import type { TypeConstructor } from "../types/constructor.ts";
import { functionOf } from "../types/terms.ts";
import { KindConstraints, STAR } from "./constraints.ts";

export interface KindScope {
  readonly inference: Inference;
  typeNamed(name: string): TypeConstructor | undefined;
  report(error: Diagnostic): void;
}

function firstOrder(arity: number): Term {
  return functionOf(new Array<Term>(arity).fill(STAR), STAR);
}

function kindOf(scope: KindScope, { name }: Name, predicate: boolean = false): Term | null {
  const type = scope.typeNamed(name);
  if (predicate && !type?.class) return null;
  return type === undefined || type.arity === null ? null : (type.kind ?? firstOrder(type.arity));
}

export function checkKinds(scope: KindScope, written: QualifiedType): void {
  if (written.context.length === 0 && subtypes(written.type).every((type) => isPlain(scope, type))) return;
  const constraints = new KindConstraints((name, predicate) => kindOf(scope, name, predicate));
  constraints.signature(written);
  solve(scope, constraints);
}

/** Whether a type has the kind `*` if its parts do. Most signatures are so throughout, and need no solver. */
function isPlain(scope: KindScope, type: Type): boolean {
  const [head, given] = type.kind === "application" ? [type.callee, type.args.length] : [type, 0];
  if (head.kind !== "constructor") return given === 0;
  const found = scope.typeNamed(head.name);
  return found?.kind === null && (found.arity ?? given) === given;
}

/** Gives mutually recursive declarations their kinds. After an error, their kinds count as unknown. */
export function inferKinds(
  scope: KindScope,
  group: readonly { declaration: TypeDeclaration | ClassDeclaration; type: TypeConstructor }[],
): void {
  const constraints = new KindConstraints((name, predicate) => kindOf(scope, name, predicate));
  const shapes = group.map(({ declaration, type }) => {
    const parameters = declaration.parameters.map(() => constraints.fresh());
    const result = declaration.kind === "synonym" ? constraints.fresh() : STAR;
    type.kind = functionOf(parameters, result);
    return { declaration, parameters, result };
  });
  for (const { declaration, parameters, result } of shapes) constraints.declaration(declaration, parameters, result);
  const solved = solve(scope, constraints);
  for (const variable of constraints.variables) {
    if (deref(variable) instanceof Var) scope.inference.system.engine.unify(variable, STAR);
  }
  for (const { declaration, type } of group) {
    const kind = snapshot(type.kind as Term);
    type.kind = solved && !identical(kind, firstOrder(declaration.parameters.length)) ? kind : null;
    if (!solved) type.arity = null;
  }
}

function solve(scope: KindScope, constraints: KindConstraints): boolean {
  const { solver, system } = scope.inference;
  const conflicts = solver.solve(constraints.tree, system);
  for (const conflict of conflicts) scope.report(describeKindConflict(conflict, system));
  return conflicts.length === 0;
}
