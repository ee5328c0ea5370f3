// The items of an OCaml file, each in the scope of those before it.
import { match } from "ts-pattern";
import { evaluate, variablesOf } from "../../../engine/index.ts";
import { exists, firstUnsolved, type Scheme, type Tree, UNKNOWN } from "../../../solvers/index.ts";
import type { Inference } from "../../calculus.ts";
import { describeConflict } from "../../diagnostics/conflict.ts";
import { Distinct } from "../../diagnostics/scope.ts";
import { ModuleDirectives } from "../../directives/module.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { exceptionOf } from "../../types/declared.ts";
import { Context } from "../context.ts";
import { constant, type Entry } from "../environment.ts";
import * as reasons from "../reasons.ts";
import { compact, solves } from "../solve.ts";
import { declareTypes } from "../types.ts";
import { type Values, valueGroup } from "./bindings.ts";
import { StructureEnvironment } from "./environment.ts";
import { Expectations } from "./expectations.ts";
import { notationUnder, Signature } from "./signature.ts";

export function typeStructure(
  { declarations, span }: Syntax.Module,
  inference: Inference,
  structure: Structure = new Structure(inference),
): void {
  try {
    for (const item of declarations) structure.add(item as Syntax.OCamlDeclaration);
    structure.directives.check();
    // No generalisation has looked at the constraints on weak variables.
    const { system } = inference;
    const conflict = firstUnsolved(system, system.engine.constraints(), { span, reason: reasons.PROGRAM });
    if (conflict) inference.report(describeConflict(conflict, system));
  } finally {
    structure.signature.print(inference);
  }
}

export class Structure {
  readonly signature: Signature = new Signature();
  readonly directives: ModuleDirectives;
  protected readonly environment: StructureEnvironment;
  protected readonly cx: Context;
  private readonly typeNames: Distinct;
  private readonly exceptionNames: Distinct;
  /** Whether some value has a variable that was not generalised. */
  private hasWeak = false;

  constructor(private readonly inference: Inference) {
    this.environment = new StructureEnvironment(inference.system);
    this.cx = new Context(inference, this.environment);
    this.directives = new ModuleDirectives(this.cx, inference.units.at(-1)?.directives ?? []);
    this.cx.directives = this.directives;
    this.typeNames = new Distinct(this.cx.report, "defined");
    this.exceptionNames = new Distinct(this.cx.report, "defined");
    inference.system.notation = notationUnder(this.environment.hidden);
  }

  add(item: Syntax.OCamlDeclaration): void {
    if (item.kind === "values") this.values(item.bindings, item.recursive);
    else this.addOther(item);
  }

  private addOther(item: Exclude<Syntax.OCamlDeclaration, { kind: "values" }>): void {
    match(item)
      .with({ kind: "expression" }, ({ expression }) => this.values([discarding(expression)], false))
      .with({ kind: "types" }, ({ declarations }) => this.types(declarations))
      .with({ kind: "exception" }, ({ variant }) => this.exception(variant))
      .with({ kind: "primitive" }, (primitive) => this.primitive(primitive))
      .exhaustive();
  }

  protected values(bindings: readonly Syntax.Binding[], recursive: boolean): void {
    const { cx, inference } = this;
    const { engine } = inference.system;
    const { errors, doubts } = cx;
    inference.focus = reasons.binding(bindings[0]).span;
    const { scope, defined } = this.generate(bindings, recursive);
    // Generating again gives the context another map.
    const named = cx.typeVariables.size > 0 ? cx.typeVariables : null;
    // The item is generated again, if it is ill-typed, in the scope that it had the first time.
    cx.unbind(defined);
    const generate = (edited: { readonly bindings: typeof bindings }): Tree => {
      const again = this.generate(edited.bindings, recursive);
      cx.unbind(again.defined);
      return again.scope;
    };
    const definition = { cx, syntax: { bindings }, sharesVariables: this.hasWeak, generate };
    // An item in error must not decide a weak variable for those after it.
    const checkpoint = this.hasWeak ? engine.checkpoint() : null;
    const failed = !solves(inference, scope, definition) || cx.errors > errors;
    if (checkpoint && failed) engine.rollback(checkpoint);
    else if (checkpoint) engine.commit(checkpoint);

    cx.bind(defined);
    for (const entry of defined) {
      if (failed) entry.binder.scheme = UNKNOWN;
      entry.doubtful = failed || cx.doubts > doubts;
      const { type, variables } = entry.binder.scheme as Scheme;
      this.hasWeak ||= scope.restriction !== undefined && variablesOf(type).length > variables.length;
      this.signature.add(entry.name, entry, this.environment.hidden);
      compact(entry.binder);
    }
    if (named && !failed) this.signature.keep(named);
    cx.forgetItem();
  }

  private generate(bindings: readonly Syntax.Binding[], recursive: boolean): Values {
    const { cx } = this;
    cx.forgetItem();
    const { scope, defined } = evaluate(valueGroup(cx, bindings, recursive));
    if (cx.typeVariables.size === 0) return { scope, defined };
    // A named type variable belongs to the whole item, so no inner `let` generalises it.
    return { scope: { ...scope, definition: exists([...cx.typeVariables.values()], scope.definition) }, defined };
  }

  private types(declarations: readonly Syntax.TypeDeclaration[]): void {
    const { cx, environment } = this;
    for (const declaration of declarations) {
      const variants = new Distinct(cx.report, "a constructor of this type");
      if (declaration.kind === "data") for (const { name } of declaration.constructors) variants.add(name);
    }
    const constructors = declareTypes(cx, declarations, this.typeNames);
    environment.variances.declare(constructors.map(({ binder }) => binder.scheme as Scheme));
    // Among the types of one group, the first has the name.
    this.bindConstructors(constructors.toReversed());
    this.inference.system.notation = notationUnder(environment.hidden);
  }

  private exception(variant: Syntax.ConstructorDeclaration): void {
    const { cx } = this;
    this.exceptionNames.add(variant.name);
    const scheme = cx.unlessFaulty(() => exceptionOf(variant, cx));
    this.bindConstructors([constant(variant.name.name, { scheme, arity: variant.fields.length })]);
  }

  private bindConstructors(constructors: readonly Entry[]): void {
    const { cx } = this;
    cx.bind(constructors);
    if (constructors.some(({ binder }) => cx.meanings(binder.name).length > 1)) cx.expectations ??= new Expectations();
  }

  private primitive({ names, type }: Syntax.Primitive): void {
    const scheme = this.cx.schemeOf(type);
    this.cx.bind(names.map(({ name }) => constant(name, { scheme })));
    for (const name of names) this.signature.hide(name);
  }
}

/** `e;;` is `let _ = e`. */
function discarding(body: Syntax.Expression): Syntax.Binding {
  const { span } = body;
  const branches = [{ kind: "branch", span, guard: null, body } as const];
  return {
    kind: "pattern",
    span,
    pattern: { kind: "wildcard", span },
    rhs: { kind: "rhs", span, branches, where: [] },
  };
}
