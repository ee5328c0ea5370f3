// The class declarations of a module (Haskell 98 Report, section 4.3.1).

import { suggestion } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import { components } from "../components.ts";
import { Distinct } from "../diagnostics/scope.ts";
import type { Context } from "../hm/context.ts";
import { constant, type Entry } from "../hm/environment.ts";
import { inferKinds } from "../kinds/infer.ts";
import type { Home } from "../modules/entities.ts";
import { subtypes } from "../syntax/parts.ts";
import type { ClassDeclaration, QualifiedType } from "../syntax/tree.ts";
import type { TypeConstructor } from "../types/constructor.ts";
import type { Class } from "./class.ts";
import type { Classes } from "./classes.ts";
import { checkContext, checkUnambiguous } from "./contexts.ts";
import { asClass, implication, methodScheme, ownPredicate, signaturesIn } from "./written.ts";

export interface DeclaredClass {
  readonly declaration: ClassDeclaration;
  readonly type: TypeConstructor;
  readonly class: Class;
}

/** Brings the names of the classes into scope, for the contexts of data types. `names` holds the module's types. */
export function nameClasses(
  cx: Context,
  declarations: readonly ClassDeclaration[],
  names: Distinct,
  { standard }: Home,
): DeclaredClass[] {
  return declarations
    .filter(({ name }) => names.add(name))
    .map((declaration) => {
      const type = cx.environment.declareType(declaration.name.name, declaration.parameters.length);
      // Its kind is not known yet.
      type.arity = null;
      const place = { source: cx.inference.source, span: declaration.name.span };
      return { declaration, type, class: asClass(type, declaration, place, standard) };
    });
}

/** Reads the headers and the signatures, and adds the rules. Gives the methods. */
export function declareClasses(cx: Context, classes: Classes, all: readonly DeclaredClass[], home: Home): Entry[] {
  const byType = new Map<TypeConstructor | undefined, DeclaredClass>(all.map((member) => [member.type, member]));
  const named = (context: QualifiedType["context"]): DeclaredClass[] =>
    context.flatMap((item) => (item.kind === "predicate" && byType.get(cx.typeNamed(item.name.name))) || []);
  const faulty = new Set(all.filter((member) => cx.unlessFaulty(() => read(cx, classes, member, home)) === null));

  for (const group of components(all, ({ declaration }) => named(declaration.context))) {
    if (group.length > 1 || named(group[0].declaration.context).includes(group[0])) breakCycle(cx, group);
  }
  const mentioned = ({ declaration }: DeclaredClass): DeclaredClass[] =>
    named([...declaration.context, ...signaturesIn(declaration).flatMap(({ type }) => type.context)]);
  for (const group of components(all, mentioned)) {
    if (group.some((member) => faulty.has(member))) continue;
    for (const member of group) member.type.arity = member.class.arity;
    if (cx.unlessFaulty(() => inferKinds(cx, group)) !== null) continue;
    for (const { methods } of group.map((member) => member.class))
      for (const name of methods.keys()) methods.set(name, null);
  }
  for (const member of all) classes.addClass(member.class);
  return all.flatMap((member) => entriesOf(cx, classes, member));
}

function read(cx: Context, classes: Classes, { declaration, class: declared }: DeclaredClass, home: Home): void {
  const own = ownPredicate(declaration, `${home.name}.${declared.name}`);
  declared.header = cx.unlessFaulty(() => {
    checkParameters(cx, declaration);
    return implication(own, declaration.context, cx);
  });
  if (declared.header) checkContext(cx, classes, declaration.context, "declaration");
  for (const signature of signaturesIn(declaration)) {
    const scheme = cx.unlessFaulty(() => methodScheme(own, signature, cx));
    if (scheme) checkContext(cx, classes, signature.type.context, "signature");
    for (const { name } of signature.names) declared.methods.set(name, scheme);
  }
}

function checkParameters(cx: Context, { parameters, context, dependencies }: ClassDeclaration): void {
  const known = new Distinct(cx.report, "a parameter");
  for (const parameter of parameters) known.add(parameter);
  const constrained = context.flatMap((item) => (item.kind === "predicate" ? item.args : [item.subject]));
  const variables = constrained.flatMap(subtypes).filter((type) => type.kind === "variable");
  for (const { name, span } of [...variables, ...dependencies.flatMap(({ from, to }) => [...from, ...to])]) {
    if (known.names.has(name)) continue;
    const hint = suggestion(name, known.names.keys());
    cx.complain(`the type variable \`${name}\` is not a parameter of this class${hint}`, span);
  }
}

/** The classes go on without their superclasses. */
function breakCycle(cx: Context, group: readonly DeclaredClass[]): void {
  const [first, ...others] = group.map((member) => member.class);
  const through = others.map(({ name }) => `\`${name}\``).join(", ");
  cx.complain(
    `the class \`${first.name}\` is its own superclass${through && `, through ${through}`}`,
    first.place.span,
  );
  for (const one of [first, ...others]) one.header &&= new Scheme(one.header.variables, [], one.header.type);
}

function entriesOf(cx: Context, classes: Classes, { declaration, class: { methods } }: DeclaredClass): Entry[] {
  return signaturesIn(declaration).flatMap(({ names, type }) =>
    names.map(({ name }) => {
      const scheme = methods.get(name);
      const what = `the type of the method \`${name}\``;
      if (scheme && cx.unlessFaulty(() => checkUnambiguous(cx, classes, scheme, type.span, what)) === null) {
        methods.set(name, null);
      }
      return constant(name, { scheme: methods.get(name) ?? null });
    }),
  );
}
