// The overloading that one module declares, in the order in which its parts need each other.
import type { Block } from "../declarations.ts";
import type { Distinct } from "../diagnostics/scope.ts";
import type { Context } from "../hm/context.ts";
import type { Entry } from "../hm/environment.ts";
import { checkKinds } from "../kinds/infer.ts";
import type { Unit } from "../modules/linker.ts";
import type { InstanceDeclaration } from "../syntax/tree.ts";
import type { TypeConstructor } from "../types/constructor.ts";
import type { Instance } from "./class.ts";
import type { Classes } from "./classes.ts";
import { type DeclaredClass, declareClasses, nameClasses } from "./declare.ts";
import { declareDefaults } from "./defaults.ts";
import { type Derivation, derive, inferContexts } from "./deriving.ts";
import { checkSuperclasses, declareInstance } from "./instances.ts";
import { checkDefaultMethods, checkInstanceMethods } from "./methods.ts";
import { obeyDirectives } from "./obey.ts";

export class Overloading {
  private readonly declared: readonly DeclaredClass[];
  private readonly instances = new Map<InstanceDeclaration, Instance>();

  /** Names the classes. This comes before the module's types, whose contexts may mention them. */
  constructor(
    private readonly cx: Context,
    private readonly classes: Classes,
    private readonly unit: Unit,
    private readonly block: Block,
    typeNames: Distinct,
  ) {
    classes.source = unit.source;
    classes.extended ||= block.classes.some(({ parameters }) => parameters.length > 1);
    this.declared = nameClasses(cx, block.classes, typeNames, unit.namespace.home);
  }

  /** Adds all the module's rules, given its constructors. Gives its methods. */
  declare(constructors: readonly Entry[]): Entry[] {
    const { cx, classes, block, unit } = this;
    const { home } = unit.namespace;
    const methods = declareClasses(cx, classes, this.declared, home);
    this.checkDataContexts();
    const derivations = this.derivations(constructors);
    for (const declaration of block.instances) {
      const instance = declareInstance(cx, classes, declaration);
      if (instance) this.instances.set(declaration, instance);
    }
    obeyDirectives(cx, classes, unit.classDirectives ?? []);
    inferContexts(cx, classes, derivations);
    const all = [...derivations.flatMap(({ instances }) => [...instances]), ...this.instances.values()];
    for (const instance of all) checkSuperclasses(cx, classes, instance);
    declareDefaults(cx, classes, block.defaults);
    return methods;
  }

  /** Nothing depends on the definitions of methods, so they come after the module's other bindings. */
  checkMethods(): void {
    for (const member of this.declared) checkDefaultMethods(this.cx, member.declaration, member.class);
    for (const [declaration, instance] of this.instances) checkInstanceMethods(this.cx, declaration, instance);
  }

  /** The types got their kinds before the module's classes had theirs. */
  private checkDataContexts(): void {
    const { cx, block, unit } = this;
    const own = new Set<TypeConstructor | undefined>(this.declared.map(({ type }) => type));
    for (const declaration of block.types) {
      if (declaration.kind !== "data") continue;
      const { name, parameters, span } = declaration;
      const context = declaration.context.filter(
        (item) => item.kind === "predicate" && own.has(cx.typeNamed(item.name.name)),
      );
      const callee = { kind: "constructor" as const, name: `${unit.namespace.home.name}.${name.name}`, span };
      const args = parameters.map((parameter) => ({ kind: "variable" as const, ...parameter }));
      if (context.length > 0)
        checkKinds(cx, { kind: "qualified", context, type: { kind: "application", callee, args, span }, span });
    }
  }

  private derivations(constructors: readonly Entry[]): Derivation[] {
    const { cx, classes, block, unit } = this;
    const entries = new Map(constructors.map((entry) => [entry.binder.name, entry]));
    const seen = new Set<string>();
    return block.types.flatMap((declaration) => {
      const { name } = declaration.name;
      const isFirst = seen.size < seen.add(name).size;
      if (declaration.kind !== "data" || declaration.deriving.length === 0 || !isFirst) return [];
      const type = cx.typeNamed(`${unit.namespace.home.name}.${name}`);
      return type && !type.class ? derive(cx, classes, declaration, type.functor, entries) : [];
    });
  }
}
