// The definitions in class and instance declarations. Each is checked against its method's type, as against a signature.
import { deref, evaluate, type Span, suggestion, type Term, Var } from "../../engine/index.ts";
import { exists, rigid, Scheme, type Tree, typeVariable } from "../../solvers/index.ts";
import { Distinct } from "../diagnostics/scope.ts";
import { functionBinding } from "../hm/clauses.ts";
import type { Context } from "../hm/context.ts";
import { solves } from "../hm/solve.ts";
import type { ClassDeclaration, FunctionBinding, InstanceDeclaration, LocalDeclaration } from "../syntax/tree.ts";
import { type Class, type Instance, typesOf } from "./class.ts";

export function checkDefaultMethods(cx: Context, declaration: ClassDeclaration, of: Class): void {
  const spans = new Map<string, Span>();
  for (const item of declaration.declarations) {
    if (item.kind === "signature") for (const { name } of item.names) spans.set(name, item.type.span);
    if (item.kind === "fixity") for (const operator of item.operators) isMethod(cx, of, operator);
  }
  for (const binding of definitionsIn(cx, declaration.declarations, of)) {
    const { name } = binding.name;
    check(cx, binding, of.methods.get(name), spans.get(name) as Span, `the type of the method \`${name}\``);
  }
}

export function checkInstanceMethods(
  cx: Context,
  { declarations, head }: InstanceDeclaration,
  instance: Instance,
): void {
  for (const { kind, span } of declarations) {
    if (kind !== "signature" && kind !== "fixity") continue;
    cx.complain(`a ${kind === "fixity" ? "fixity declaration" : kind} belongs in the class, not in an instance`, span);
  }
  for (const binding of definitionsIn(cx, declarations, instance.class)) {
    const { name } = binding.name;
    const method = instance.class.methods.get(name);
    check(
      cx,
      binding,
      method && atInstance(method, instance.scheme),
      head.span,
      `the type of \`${name}\` in this instance`,
    );
  }
}

/** The method's type with the instance's types for the class's parameters, and its context for the class. */
function atInstance(method: Scheme, { variables, predicates: context, type: head }: Scheme): Scheme {
  const types = typesOf(head);
  const given = new Map<Term, Term>(typesOf(method.predicates[0]).map((parameter, i) => [deref(parameter), types[i]]));
  const own = new Map(
    method.variables.filter((variable) => !given.has(variable)).map((variable) => [variable, new Var()]),
  );
  const { predicates, type } = method.at(method.variables.map((one) => given.get(one) ?? (own.get(one) as Var)));
  return new Scheme([...variables, ...own.values()], [...context, ...predicates.slice(1)], type);
}

function definitionsIn(cx: Context, declarations: readonly LocalDeclaration[], of: Class): FunctionBinding[] {
  const defined = new Distinct(cx.report, "defined");
  return declarations.flatMap((item) => {
    if (item.kind === "pattern") cx.complain("a method cannot be defined by a pattern", item.pattern.span);
    return item.kind === "function" && isMethod(cx, of, item.name) && defined.add(item.name) ? item : [];
  });
}

function isMethod(cx: Context, of: Class, { name, span }: FunctionBinding["name"]): boolean {
  if (of.methods.has(name)) return true;
  cx.complain(`\`${name}\` is not a method of the class \`${of.name}\`${suggestion(name, of.methods.keys())}`, span);
  return false;
}

/** `span` is where the type comes from. */
function check(
  cx: Context,
  binding: FunctionBinding,
  scheme: Scheme | null | undefined,
  span: Span,
  subject: string,
): void {
  if (!scheme) return;
  const generate = (definition: FunctionBinding): Tree => {
    const mark = cx.mark();
    const type = typeVariable();
    const body = evaluate(functionBinding(cx, definition, type, { type: { span } }));
    const origin = { span: binding.span, reason: { subject }, related: span };
    return rigid(scheme, type, exists([type], cx.exists(mark, body)), origin);
  };
  cx.inference.focus = binding.name.span;
  solves(cx.inference, generate(binding), { cx, syntax: binding, sharesVariables: false, generate });
}
