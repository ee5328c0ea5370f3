// What Haskell asks of written contexts and instance heads (Haskell 98 Report, sections 4.1.3 and 4.3).
import { type Span, type Term, type Var, variablesOf } from "../../engine/index.ts";
import { reach, type Scheme } from "../../solvers/index.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import type { Context } from "../hm/context.ts";
import { componentTypes } from "../syntax/parts.ts";
import type { Predicate, QualifiedType, Type } from "../syntax/tree.ts";
import { typesOf } from "./class.ts";
import type { Classes } from "./classes.ts";

export function reject(cx: Context, span: Span, ...lines: string[]): void {
  cx.report(diagnostic("type", lines.join("\n  "), span));
}

/** A signature may constrain `a` and `m a`. The context of a class or an instance may constrain only `a`. */
export function checkContext(
  cx: Context,
  classes: Classes,
  context: QualifiedType["context"],
  of: "signature" | "declaration",
): void {
  for (const item of context) {
    const constrained = item.kind === "predicate" ? cx.typeNamed(item.name.name)?.class : undefined;
    if (item.kind !== "predicate" || constrained === undefined) continue;
    const [type] = item.args;
    if ((type.kind === "application" && of === "signature" ? type.callee : type).kind === "variable") continue;
    const allowed = of === "signature" ? "a type variable, or one that is applied to types" : "a type variable";
    if (classes.extended) classes.makeFlexible(constrained);
    else reject(cx, item.span, `in Haskell 98, this context can constrain only ${allowed}`);
  }
}

/** Why a head is not a type constructor applied to distinct variables, if it is not. */
export function flexibility(cx: Context, { args }: Predicate): { reason: string; type: Type } | null {
  const [type] = args;
  const head = type.kind === "application" ? type.callee : type;
  if (head.kind === "variable") return { reason: "this is a variable", type: head };
  if (head.kind === "constructor" && cx.typeNamed(head.name)?.synonym) {
    return { reason: `\`${head.name}\` is a synonym`, type: head };
  }
  const seen = new Set<string>();
  for (const part of componentTypes(type)) {
    if (part.kind !== "variable") return { reason: "this is no variable", type: part };
    if (seen.has(part.name)) return { reason: `\`${part.name}\` is repeated`, type: part };
    seen.add(part.name);
  }
  return null;
}

/** The variables that those of `roots` determine, by the functional dependencies of the predicates. */
export function determined(classes: Classes, roots: readonly Term[], predicates: readonly Term[]): Set<Var> {
  const links = classes.closure(predicates).flatMap((predicate) => {
    const dependencies = classes.classOf(predicate)?.dependencies;
    // The rule file may determine the variables of its own predicates in any way.
    if (dependencies === undefined) return [{ from: [], to: variablesOf(predicate) }];
    const side = (positions: readonly number[]): Var[] => variablesOf(...positions.map((i) => typesOf(predicate)[i]));
    return dependencies.map(({ from, to }) => ({ from: side(from), to: side(to) }));
  });
  return reach(variablesOf(...roots), links);
}

/** Every use must be able to tell what the variables of a context are. */
export function checkUnambiguous(cx: Context, classes: Classes, scheme: Scheme, span: Span, what: string): void {
  const constrained = variablesOf(...scheme.predicates);
  const shown = new Set(constrained.length === 0 ? [] : variablesOf(scheme.type));
  if (constrained.every((variable) => shown.has(variable))) return;
  const known = determined(classes, [scheme.type], scheme.predicates);
  const loose = constrained.find((variable) => !known.has(variable));
  if (loose === undefined) return;
  const printer = cx.inference.system.printer("elide");
  const whole = printer.qualified(scheme);
  reject(
    cx,
    span,
    `${what} is ambiguous: nothing after the \`=>\` decides ${printer.type(loose)}`,
    `declared: ${whole}`,
  );
}

export function checkSignature(cx: Context, classes: Classes, written: QualifiedType, scheme: Scheme): void {
  checkContext(cx, classes, written.context, "signature");
  checkUnambiguous(cx, classes, scheme, written.span, "this type");
}
