// The rules by which directives keep types out of classes, and the instances that contradict them.
import { atom, NIL, type Place, struct, type Term, TRUE } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import type { Context } from "../hm/context.ts";
import { type Class, type Instance, typesOf } from "./class.ts";
import type { Classes } from "./classes.ts";
import type { ClassDirective } from "./directives.ts";
import { rule } from "./translate.ts";

export function directiveAt({ kind, source, span }: ClassDirective): string {
  return `the \`${kind}\` directive at ${source.name}:${span[0]}`;
}

/** Adds `heads <=> guard | type_error(…)`. */
export function refute(
  classes: Classes,
  directive: ClassDirective,
  name: () => string,
  heads: readonly Term[],
  guard: Term = TRUE,
): void {
  const place: Place = { source: directive.source, span: directive.span };
  const message = directive.message ?? `this is ruled out by ${directiveAt(directive)}`;
  const added = rule(
    name,
    place,
    "<=>",
    heads,
    [struct("type_error", atom(message.replaceAll("~", "~~")), NIL)],
    guard,
  );
  classes.directives.set(added, directive);
  classes.install({ rules: [added], facts: [] }, directive.source);
}

/** `scheme` quantifies a predicate that is never to hold. */
export function exclude(cx: Context, classes: Classes, of: Class, scheme: Scheme, directive: ClassDirective): void {
  classes.membership(of).excluded.add({ scheme, directive });
  refute(classes, directive, () => `never ${cx.inference.system.printer("elide").type(scheme.type)}`, [scheme.type]);
}

/** The predicate of another class on the head of an instance. */
export function sameHead(classes: Classes, of: Class, { scheme }: Instance): Scheme {
  return new Scheme(scheme.variables, [], classes.predicate(of, typesOf(scheme.type)));
}

/** An instance of one of two disjoint classes is an implicit `never` for the other (Heeren, example 11.9). */
export function excludeImplicitly(
  cx: Context,
  classes: Classes,
  of: Class,
  by: Instance,
  directive: ClassDirective,
): void {
  const scheme = sameHead(classes, of, by);
  const known = classes.membership(of).excluded.clashing(cx.inference.system.engine, scheme);
  if (known === undefined) exclude(cx, classes, of, scheme, directive);
}

export function excludeFromDisjoint(cx: Context, classes: Classes, instance: Instance): void {
  for (const { other, directive } of classes.membership(instance.class).disjoint) {
    excludeImplicitly(cx, classes, other, instance, directive);
  }
}

export function contradiction(cx: Context, { scheme }: Instance, directive: ClassDirective): string {
  const head = cx.inference.system.printer("elide").type(scheme.type);
  return `the instance ${head} contradicts ${directiveAt(directive)}`;
}

/** Why the directives in force refuse a new instance, if they do. */
export function forbidding(cx: Context, classes: Classes, instance: Instance): string[] | null {
  const { excluded, closed } = classes.membership(instance.class);
  const directive = excluded.clashing(cx.inference.system.engine, instance.scheme)?.directive ?? closed;
  return directive && [contradiction(cx, instance, directive)];
}
