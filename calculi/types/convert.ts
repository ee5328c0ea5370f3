// From types as written to types as terms.
import { type Atom, atom, compound, integer, type Span, type Term, Var } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import { each, evaluate, type Recursion } from "../recursion.ts";
import type { Field, Predicate, QualifiedType, RecordKind, Type } from "../syntax/tree.ts";
import {
  applicationOf,
  type FieldType,
  functionOf,
  intersectionOf,
  listOf,
  recordOf,
  STRING,
  termName,
  tupleOf,
} from "./terms.ts";

/** What the types of a system may mention. */
export interface Vocabulary {
  /** The constraint that `a :: <l : t>` stands for. */
  readonly kind: Atom | null;
  readonly intersections: boolean;
  hasPredicate(indicator: string): boolean;
  /** "; did you mean …?", or nothing. */
  suggestPredicate?(indicator: string): string;
  /** Takes out the type constructors that unification must not see. */
  readonly interpreted?: { flatten(scheme: Scheme): Scheme };
}

export type Complain = (message: string, span: Span) => void;

const SPECIAL = new Map<string, Term>([
  ["String", STRING],
  ["[]", atom("list")],
  ["->", atom("fn")],
]);

/** Quantifies over all the variables of a written type. */
export function schemeOf(written: QualifiedType, vocabulary: Vocabulary, complain: Complain): Scheme {
  const variables = new Map<string | Type, Var>();

  function variable(key: string | Type): Var {
    const found = variables.get(key) ?? new Var();
    variables.set(key, found);
    return found;
  }

  function* convert(type: Type): Recursion<Term> {
    switch (type.kind) {
      case "variable":
        return variable(type.name);
      case "wildcard":
        return variable(type);
      case "constructor":
        if (/^\d/.test(type.name)) return integer(BigInt(type.name));
        return SPECIAL.get(type.name) ?? (type.name.startsWith("(,") ? atom("tuple") : termName(type.name));
      case "application":
        return applicationOf(yield convert(type.callee), yield* each(type.args, convert));
      case "function":
        return functionOf([yield convert(type.parameter)], yield convert(type.result));
      case "tuple":
        return tupleOf(yield* each(type.elements, convert));
      case "list":
        return listOf(yield convert(type.element));
      case "record":
        return recordOf(yield* fieldTypes(type.fields));
      case "intersection":
        if (!vocabulary.intersections) complain("this system has no intersection types", type.span);
        return intersectionOf(yield* each(type.conjuncts, convert));
    }
  }

  function* fieldTypes(fields: readonly Field<Type>[]): Recursion<Term, FieldType[]> {
    checkLabels(fields, complain);
    const types = yield* each(fields, ({ value }) => convert(value));
    return fields.map(({ label }, i) => [label.name, types[i]]);
  }

  function kinds({ subject, fields, span }: RecordKind): Term[] {
    const { kind } = vocabulary;
    if (kind === null) {
      complain("this system has no record kinds", span);
      return [];
    }
    const record = evaluate(convert(subject));
    return evaluate(fieldTypes(fields)).map(([label, type]) => compound(kind, [record, atom(label), type]));
  }

  function predicate({ name, args, span }: Predicate): Term[] {
    const functor = termName(name.name);
    const indicator = `${functor.name}/${args.length}`;
    if (vocabulary.hasPredicate(indicator)) return [compound(functor, evaluate(each(args, convert)))];
    const hint = vocabulary.suggestPredicate?.(indicator) ?? "";
    complain(`this system has no predicate \`${name.name}\`: its rules do not declare ${indicator}${hint}`, span);
    return [];
  }

  const type = evaluate(convert(written.type));
  const predicates = written.context.flatMap((item) => (item.kind === "kind" ? kinds(item) : predicate(item)));
  const scheme = new Scheme([...variables.values()], predicates, type);
  return vocabulary.interpreted?.flatten(scheme) ?? scheme;
}

export function checkLabels(fields: readonly Field<unknown>[], complain: Complain): void {
  const seen = new Set<string>();
  for (const { label } of fields) {
    if (seen.has(label.name)) complain(`the label \`${label.name}\` appears twice in one record`, label.span);
    seen.add(label.name);
  }
}
