// Type class directives as rules, and their checks against the instances (Heeren, sections 11.1 and 11.2).

import { match } from "ts-pattern";
import { conjunction, identical, list, struct, type Term, Var } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import { Context } from "../hm/context.ts";
import { checkKinds } from "../kinds/infer.ts";
import type { Name } from "../syntax/tree.ts";
import { type Class, type Instance, subjectOf } from "./class.ts";
import type { Classes } from "./classes.ts";
import { flexibility, reject } from "./contexts.ts";
import { defaultTypes } from "./defaults.ts";
import type { ClassDirective } from "./directives.ts";
import { contradiction, directiveAt, exclude, excludeImplicitly, refute, sameHead } from "./exclusions.ts";
import { rule } from "./translate.ts";
import { asSignature, implication } from "./written.ts";

type Of<Kind> = Extract<ClassDirective, { kind: Kind }>;

/** Each kind needs those before it: an explicit `never` has the better message, and `close` must spare both. */
const ORDER: readonly ClassDirective["kind"][] = ["never", "disjoint", "close", "default"];

/** Obeys the directives of a module, whose own instances have been added. */
export function obeyDirectives(cx: Context, classes: Classes, directives: readonly ClassDirective[]): void {
  for (const directive of ORDER.flatMap((kind) => directives.filter((one) => one.kind === kind))) {
    const obedience = new Obedience(cx, classes, directive);
    match(directive)
      .with({ kind: "never" }, (never) => obedience.never(never))
      .with({ kind: "disjoint" }, (disjoint) => obedience.disjoint(disjoint))
      .with({ kind: "close" }, (close) => obedience.close(close))
      .with({ kind: "default" }, (defaults) => obedience.default(defaults))
      .exhaustive();
  }
}

class Obedience {
  /** The module's names, with errors placed in the directive's file. */
  private readonly cx: Context;

  constructor(
    private readonly module: Context,
    private readonly classes: Classes,
    private readonly directive: ClassDirective,
  ) {
    const { inference, environment } = module;
    const { units, system, solver, focus } = inference;
    const { source } = directive;
    this.cx = new Context(
      { source, units, system, solver, focus, typed() {}, report: (error) => inference.report(error, source) },
      environment,
    );
  }

  never({ head }: Of<"never">): void {
    const { cx, classes, directive } = this;
    const { engine } = cx.inference.system;
    const of = this.classNamed(head.name);
    const scheme = of && cx.unlessFaulty(() => implication(head, [], cx));
    if (!of || !scheme || cx.unlessFaulty(() => checkKinds(cx, asSignature(head, []))) === null) return;
    const { instances, excluded } = classes.membership(of);
    const fault = classes.extended ? null : flexibility(cx, head);
    const rival = excluded.clashing(engine, scheme)?.directive;
    const instance = instances.clashing(engine, scheme);
    if (fault) {
      const form = "`never` takes a type constructor applied to distinct variables";
      reject(cx, fault.type.span, `${form}, but ${fault.reason}`);
    } else if (rival?.kind === "never") reject(cx, head.span, `this overlaps with ${directiveAt(rival)}`);
    else if (instance) this.contradicted(instance);
    else exclude(cx, classes, of, scheme, directive);
  }

  disjoint({ names }: Of<"disjoint">): void {
    const { cx, classes, directive } = this;
    const [left, right] = names.map((name) => this.classNamed(name));
    if (!left || !right) return;
    if (left.arity !== right.arity || left === right) {
      reject(cx, directive.span, "`disjoint` takes two different classes with as many parameters");
      return;
    }
    const isConsistent = cx.unlessFaulty(() => {
      const variables = Array.from({ length: left.arity }, (_, i) => ({
        kind: "variable" as const,
        name: `a${i}`,
        span: directive.span,
      }));
      const [first, second] = names.map((name) => ({
        kind: "predicate" as const,
        name,
        args: variables,
        span: name.span,
      }));
      checkKinds(cx, asSignature(first, [second]));
    });
    if (isConsistent === null) return;
    const shared = classes.membership(left).instances.all.flatMap((one) => {
      const other = classes
        .membership(right)
        .instances.clashing(cx.inference.system.engine, sameHead(classes, right, one));
      return other ? [[one, other]] : [];
    });
    for (const [one, other] of shared)
      this.contradicted(...((this.isOwn(one) ? [one, other] : [other, one]) as [Instance, Instance]));
    if (shared.length > 0) return;
    const types = Array.from({ length: left.arity }, () => new Var());
    const heads = [left, right].map((of) => classes.predicate(of, types));
    refute(classes, directive, () => `disjoint ${left.name} ${right.name}`, heads);
    for (const [of, other] of [
      [left, right],
      [right, left],
    ]) {
      const { disjoint, instances } = classes.membership(of);
      disjoint.push({ other, directive });
      for (const instance of instances.all) excludeImplicitly(cx, classes, other, instance, directive);
    }
  }

  /** A module may close a class of its own after its instances, but one from elsewhere only before. */
  close({ name }: Of<"close">): void {
    const { classes, directive } = this;
    const of = this.classNamed(name);
    if (!of || classes.membership(of).closed) return;
    const membership = classes.membership(of);
    const { instances, excluded } = membership;
    membership.closed = directive;
    if (!this.isOwn(of)) for (const instance of instances.all) if (this.isOwn(instance)) this.contradicted(instance);

    const subject = new Var();
    const head = struct(classes.constraint.name, of.functor, subject);
    const pattern = ({ scheme }: { scheme: Scheme }): Term => subjectOf(scheme.instantiate(0).type);
    const nevers = excluded.all.filter((exclusion) => exclusion.directive.kind === "never");
    const guard = [...instances.all, ...nevers].map((one) => struct("\\=", subject, pattern(one)));
    refute(classes, directive, () => `close ${of.name}`, [head], conjunction(guard));
    if (of.arity > 1) return;
    const improve = struct("improve", subject, list(instances.all.map(pattern)));
    const improvement = rule(
      () => `close ${of.name}, improving`,
      directive,
      "==>",
      [struct("local", subject), head],
      [improve],
    );
    classes.directives.set(improvement, directive);
    classes.install({ rules: [improvement], facts: [] }, directive.source);
  }

  default({ name, types: written }: Of<"default">): void {
    const { cx, classes, directive } = this;
    const of = this.classNamed(name);
    if (!of) return;
    const membership = classes.membership(of);
    if (of.arity > 1) reject(cx, name.span, "only a class with one parameter can have defaults");
    else if (membership.defaults) {
      reject(cx, name.span, `\`${of.name}\` already has defaults, from ${directiveAt(membership.defaults.directive)}`);
    } else {
      const types = defaultTypes(cx, classes, of, written);
      membership.defaults = { types, directive };
      classes.install({ rules: [], facts: [struct("default_types", of.functor, list(types))] }, directive.source);
      for (const other of classes.withDefaults()) {
        this.checkCoherent(of, other);
        this.checkCoherent(other, of);
      }
    }
  }

  /** A subclass alone must default as it does together with its superclass. */
  private checkCoherent(subclass: Class, superclass: Class): void {
    const { cx, classes } = this;
    const { system } = cx.inference;
    const above = classes.closure(classes.superclasses(classes.predicate(subclass, [new Var()])));
    if (!above.some((predicate) => classes.classOf(predicate) === superclass)) return;
    const [own, inherited] = [subclass, superclass].map((of) =>
      classes.membership(of).defaults?.types.find((type) => system.engine.entails(classes.predicate(subclass, [type]))),
    );
    if (own === undefined || (inherited !== undefined && identical(own, inherited))) return;
    const printer = system.printer("elide");
    const choice = inherited === undefined ? "none" : printer.type(inherited);
    reject(
      cx,
      this.directive.span,
      `the defaults of \`${subclass.name}\` and of its superclass \`${superclass.name}\` disagree`,
      `the first chooses ${printer.type(own)}, and the second ${choice}`,
    );
  }

  private classNamed(name: Name): Class | undefined {
    return this.cx.resolve(name, 1, "class")?.class;
  }

  private isOwn({ place }: Class | Instance): boolean {
    return place.source === this.module.inference.source;
  }

  /** The error is at the instance if the module has it, and otherwise at the directive. */
  private contradicted(instance: Instance, together?: Instance): void {
    const { cx, module, directive } = this;
    const describe = ({ scheme, place }: Instance): string =>
      `${cx.inference.system.printer("elide").type(scheme.type)} is declared at ${place.source.name}:${place.span[0]}`;
    const others = [...(this.isOwn(instance) ? [] : [instance]), ...(together ? [together] : [])];
    const lines = [contradiction(cx, instance, directive), ...others.map(describe)];
    if (this.isOwn(instance)) reject(module, instance.place.span, ...lines);
    else reject(cx, directive.span, ...lines);
  }
}
