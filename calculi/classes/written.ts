// The parts of class and instance declarations, rewritten as qualified types so that they are read like signatures.
import type { Place, Span } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import type { ClassDeclaration, Predicate, QualifiedType, Signature } from "../syntax/tree.ts";
import type { TypeConstructor } from "../types/constructor.ts";
import { schemeOf, type TypeScope } from "../types/convert.ts";
import type { Class } from "./class.ts";

/** Makes the name of a type that of a class. Its header and its methods are yet to be read. */
export function asClass(type: TypeConstructor, declaration: ClassDeclaration, place: Place, standard: boolean): Class {
  const parameters = declaration.parameters.map(({ name }) => name);
  const positions = (names: readonly { name: string }[]): number[] =>
    names.map(({ name }) => parameters.indexOf(name)).filter((position) => position >= 0);
  type.class = {
    name: declaration.name.name,
    functor: type.functor,
    arity: parameters.length,
    place,
    standard,
    dependencies: declaration.dependencies.map(({ from, to }) => ({ from: positions(from), to: positions(to) })),
    header: null,
    methods: new Map(),
  };
  return type.class;
}

/** `C a b`, for the class `C a b`. `name` must mean that class. */
export function ownPredicate({ name: { span }, parameters }: ClassDeclaration, name: string): Predicate {
  const args = parameters.map((parameter) => ({ kind: "variable" as const, ...parameter }));
  return { kind: "predicate", name: { name, span }, args, span };
}

/** `(head, context) => ()` */
export function asSignature(head: Predicate, context: QualifiedType["context"], span: Span = head.span): QualifiedType {
  return { kind: "qualified", context: [head, ...context], type: { kind: "tuple", elements: [], span }, span };
}

/** `∀ variables. context ⇒ head`, with the variables in the order of the head. */
export function implication(head: Predicate, context: QualifiedType["context"], scope: TypeScope): Scheme {
  const { variables, predicates } = schemeOf(asSignature(head, context), scope.vocabulary, scope.complain, scope);
  return new Scheme(variables, predicates.slice(1), predicates[0]);
}

export function signaturesIn({ declarations }: ClassDeclaration): Signature[] {
  return declarations.filter((declaration) => declaration.kind === "signature");
}

export function methodScheme(own: Predicate, { type }: Signature, scope: TypeScope): Scheme {
  return schemeOf({ ...type, context: [own, ...type.context] }, scope.vocabulary, scope.complain, scope);
}
