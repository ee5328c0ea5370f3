// Instance declarations, and the checks that they must pass (Haskell 98 Report, section 4.3.2; Jones, "Type Classes
// with Functional Dependencies", section 6.1).
import { type Place, type Term, variablesOf } from "../../engine/index.ts";
import { exists, node, predicate, rigid, typeVariable } from "../../solvers/index.ts";
import type { Context } from "../hm/context.ts";
import { solves } from "../hm/solve.ts";
import { checkKinds } from "../kinds/infer.ts";
import type { InstanceDeclaration } from "../syntax/tree.ts";
import { type Instance, typesOf } from "./class.ts";
import type { Classes } from "./classes.ts";
import { checkContext, checkUnambiguous, determined, flexibility, reject } from "./contexts.ts";
import { excludeFromDisjoint, forbidding } from "./exclusions.ts";
import { asSignature, implication } from "./written.ts";

function whereIs({ source, span }: Place, cx: Context): string {
  return source === cx.inference.source ? `line ${span[0]}` : `${source.name}:${span[0]}`;
}

/** Null if the declaration cannot be read. One that only breaks a rule of form still counts, so its uses are no errors. */
export function declareInstance(
  cx: Context,
  classes: Classes,
  { head, context }: InstanceDeclaration,
): Instance | null {
  const scheme = cx.unlessFaulty(() => implication(head, context, cx));
  if (scheme === null || cx.unlessFaulty(() => checkKinds(cx, asSignature(head, context))) === null) return null;
  const of = classes.classOf(scheme.type);
  if (of === undefined) {
    cx.complain(`\`${head.name.name}\` is a predicate of the rule file, not a class`, head.name.span);
    return null;
  }
  const instance = { class: of, place: { source: cx.inference.source, span: head.span }, scheme };
  const fault = flexibility(cx, head);
  if (fault && classes.extended) classes.makeFlexible(of);
  else if (fault) {
    const rule = "in Haskell 98, an instance is for a type constructor applied to distinct variables";
    reject(cx, fault.type.span, `${rule}, but ${fault.reason}`);
  }
  // With such a context, its rule might never end.
  const isUsable = cx.unlessFaulty(() => {
    checkContext(cx, classes, context, "declaration");
    checkUnambiguous(cx, classes, scheme, head.span, "this instance");
  });
  if (isUsable === null || (fault?.type.kind === "variable" && fault.type === head.args[0] && !classes.extended))
    return null;
  return admit(cx, classes, instance) ? instance : null;
}

/** Adds an instance, unless another or a directive is against it. */
export function admit(cx: Context, classes: Classes, instance: Instance): boolean {
  const objection = objectionTo(cx, classes, instance);
  if (objection) reject(cx, instance.place.span, ...objection);
  else {
    classes.addInstance(instance);
    excludeFromDisjoint(cx, classes, instance);
  }
  return objection === null;
}

function objectionTo(cx: Context, classes: Classes, instance: Instance): string[] | null {
  const { system } = cx.inference;
  const { class: of, scheme } = instance;
  const { instances } = classes.membership(of);
  const named = (one: Instance): string => `the instance ${system.printer("elide").type(one.scheme.type)}`;
  const rival = instances.clashing(system.engine, scheme);
  if (rival) return [`${named(instance)} overlaps with ${named(rival)}, at ${whereIs(rival.place, cx)}`];
  const types = typesOf(scheme.type);
  for (const { from, to } of of.dependencies) {
    const at = (positions: readonly number[]): Term[] => positions.map((i) => types[i]);
    const known = determined(classes, at(from), scheme.predicates);
    const broken = `${named(instance)} breaks a functional dependency of \`${of.name}\``;
    if (!variablesOf(...at(to)).every((variable) => known.has(variable))) {
      return [broken, "the determined types have a variable that the determining ones do not decide"];
    }
    const other = instances.clashing(system.engine, scheme, from, to);
    if (other) return [broken, `${named(other)}, at ${whereIs(other.place, cx)}, determines another type`];
  }
  return forbidding(cx, classes, instance);
}

/** The context of an instance must entail the superclasses of its head. */
export function checkSuperclasses(cx: Context, classes: Classes, { class: of, place, scheme }: Instance): void {
  const variables = Array.from({ length: of.arity }, typeVariable);
  const head = classes.predicate(of, variables);
  const superclasses = classes.superclasses(head);
  if (superclasses.length === 0) return;
  const origin = { span: place.span, reason: { subject: `this instance of \`${of.name}\`, for a superclass,` } };
  const wanted = node(superclasses.map((superclass) => predicate(superclass, origin)));
  cx.inference.focus = place.span;
  solves(cx.inference, rigid(scheme, head, exists(variables, wanted), origin));
}
