// From types as written to types as terms.
import {
  type Atom,
  atom,
  compound,
  deref,
  each,
  evaluate,
  integer,
  isCyclic,
  type Recursion,
  type Span,
  type Term,
  Var,
} from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import { classPredicate } from "../classes/class.ts";
import { wrongArity } from "../diagnostics/scope.ts";
import type {
  Constructor,
  Field,
  Name,
  Predicate,
  QualifiedType,
  RecordKind,
  RecursiveType,
  Type,
  Variable,
  Wildcard,
} from "../syntax/tree.ts";
import { applied, type TypeConstructor, typeConstructor } from "./constructor.ts";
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
  /** The constraint that `Eq a` stands for, and the classes that are known outside any program. */
  classes?: { readonly constraint: Atom; standard(name: string): TypeConstructor | undefined } | null;
  readonly intersections: boolean;
  readonly rectypes?: boolean;
  hasPredicate(indicator: string): boolean;
  /** "; did you mean …?", or nothing. */
  suggestPredicate?(indicator: string): string;
  /** Takes out the type constructors that unification must not see. */
  readonly interpreted?: { flatten(scheme: Scheme): Scheme };
}

export type Complain = (message: string, span: Span) => void;

/** Resolves the name of a type or a class that is given so many arguments. Null once it has reported why it cannot. */
export type Resolve = (name: Name, given: number, sort?: "type" | "class") => TypeConstructor | null;

/** Where a type is written. */
export interface TypeScope {
  readonly vocabulary: Vocabulary;
  readonly complain: Complain;
  readonly resolve: Resolve;
  /** Looks a type up without complaint. */
  readonly typeNamed?: (name: string) => TypeConstructor | undefined;
}

/** Every `String` expands to the one term that literals have. */
export const STRING_SYNONYM: Scheme = new Scheme([], [], STRING);

type Variables = (variable: Variable | Wildcard) => Term;

/** `[]`, `(->)` and `(,)`, which no declaration can hide. */
export function formNamed(name: string): TypeConstructor | null {
  if (name === "[]") return typeConstructor(atom("list"), 1);
  if (name === "->") return typeConstructor(atom("fn"), 2);
  return name.startsWith("(,") ? typeConstructor(atom("tuple"), name.length - 1) : null;
}

export function isNumeral(name: string): boolean {
  return /^\d/.test(name);
}

/** For types outside any program, where every name is that of some type. */
export function byName({ name }: Name): TypeConstructor {
  return formNamed(name) ?? typeConstructor(termName(name), null, name === "String" ? STRING_SYNONYM : null);
}

/** Quantifies over all the variables of a written type. */
export function schemeOf(
  written: QualifiedType,
  vocabulary: Vocabulary,
  complain: Complain,
  names: Pick<TypeScope, "resolve" | "typeNamed"> = { resolve: byName },
): Scheme {
  const variables = new Map<string | Wildcard, Var>();
  const converter = new Converter(
    { vocabulary, complain, resolve: names.resolve, typeNamed: names.typeNamed },
    (variable) => {
      const key = variable.kind === "variable" ? variable.name : variable;
      const found = variables.get(key) ?? new Var();
      variables.set(key, found);
      return found;
    },
  );
  const type = converter.type(written.type);
  const predicates = converter.context(written.context);
  const scheme = new Scheme(
    [...variables.values()].filter(({ ref }) => ref === null),
    predicates,
    type,
  );
  return vocabulary.interpreted?.flatten(scheme) ?? scheme;
}

export class Converter {
  /** The variables of the `mu`s around. */
  private readonly recursive = new Map<string, Var | undefined>();

  constructor(
    private readonly scope: TypeScope,
    private readonly variable: Variables,
  ) {}

  type(written: Type): Term {
    return evaluate(this.convert(written));
  }

  context(written: QualifiedType["context"]): Term[] {
    return written.flatMap((item) => (item.kind === "kind" ? this.kinds(item) : this.predicate(item)));
  }

  private *convert(type: Type): Recursion<Term> {
    switch (type.kind) {
      case "variable":
        return this.recursive.get(type.name) ?? this.variable(type);
      case "wildcard":
        return this.variable(type);
      case "mu":
      case "as":
        return yield* this.knot(type);
      case "constructor":
        return this.named(type, []);
      case "application": {
        const { callee } = type;
        const args = yield* this.all(type.args);
        return callee.kind === "constructor"
          ? this.named(callee, args)
          : applicationOf(yield this.convert(callee), args);
      }
      case "function":
        return functionOf([yield this.convert(type.parameter)], yield this.convert(type.result));
      case "tuple":
        return tupleOf(yield* this.all(type.elements));
      case "list":
        return listOf(yield this.convert(type.element));
      case "record":
        return recordOf(yield* this.fields(type.fields));
      case "intersection":
        if (!this.scope.vocabulary.intersections)
          this.scope.complain("this system has no intersection types", type.span);
        return intersectionOf(yield* this.all(type.conjuncts));
    }
  }

  private *knot({ kind, variable, body, span }: RecursiveType): Recursion<Term> {
    const { recursive, scope } = this;
    const outer = recursive.get(variable.name);
    const self = kind === "mu" ? new Var() : this.variable(variable);
    if (kind === "mu") recursive.set(variable.name, self as Var);
    const type = yield this.convert(body);
    recursive.set(variable.name, outer);
    if (!(self instanceof Var) || self.ref !== null) scope.complain(`\`${variable.name}\` already names a type`, span);
    else if (deref(type) === self) scope.complain("this type stands for nothing but itself", span);
    else {
      self.ref = type;
      if (scope.vocabulary.rectypes || !isCyclic(type)) return type;
      self.ref = null;
      scope.complain("this type contains itself, which needs --rectypes", span);
    }
    return type;
  }

  private all(types: readonly Type[]): Recursion<Term, Term[]> {
    return each(types, (type) => this.convert(type));
  }

  private named(name: Constructor, args: readonly Term[]): Term {
    const found = this.scope.resolve(name, args.length);
    if (found === null) return new Var();
    return isNumeral(name.name) && args.length === 0 ? integer(BigInt(name.name)) : applied(found, args);
  }

  private *fields(fields: readonly Field<Type>[]): Recursion<Term, FieldType[]> {
    checkLabels(fields, this.scope.complain);
    const types = yield* this.all(fields.map(({ value }) => value));
    return fields.map(({ label }, i) => [label.name, types[i]]);
  }

  private kinds({ subject, fields, span }: RecordKind): Term[] {
    const { kind } = this.scope.vocabulary;
    if (kind === null) {
      this.scope.complain("this system has no record kinds", span);
      return [];
    }
    const record = this.type(subject);
    return evaluate(this.fields(fields)).map(([label, type]) => compound(kind, [record, atom(label), type]));
  }

  /** In `Lacks r Y`, a name that is no type is a label. */
  private argument(written: Type): Term {
    const { scope } = this;
    const mayBeLabel = written.kind === "constructor" && scope.vocabulary.kind !== null && scope.typeNamed;
    return mayBeLabel && !scope.typeNamed?.(written.name) ? termName(written.name) : this.type(written);
  }

  private predicate({ name, args, span }: Predicate): Term[] {
    const { vocabulary, complain, resolve, typeNamed } = this.scope;
    const { classes } = vocabulary;
    const functor = termName(name.name);
    const indicator = `${functor.name}/${args.length}`;
    const named = classes && (typeNamed ?? classes.standard)(name.name)?.class;
    if (named) {
      const types = args.map((argument) => this.type(argument));
      if (types.length === named.arity) return [classPredicate(classes.constraint, named.functor, types)];
      complain(wrongArity(`the class \`${name.name}\``, named.arity, types.length, span).message, span);
      return [];
    }
    if (classes && typeNamed && !vocabulary.hasPredicate(indicator)) {
      resolve(name, args.length, "class");
      return [];
    }
    if (vocabulary.hasPredicate(indicator))
      return [
        compound(
          functor,
          args.map((argument) => this.argument(argument)),
        ),
      ];
    const hint = vocabulary.suggestPredicate?.(indicator) ?? "";
    complain(`this system has no predicate \`${name.name}\`: its rules do not declare ${indicator}${hint}`, span);
    return [];
  }
}

export function checkLabels(fields: readonly Field<unknown>[], complain: Complain): void {
  const seen = new Set<string>();
  for (const { label } of fields) {
    if (seen.has(label.name)) complain(`the label \`${label.name}\` appears twice in one record`, label.span);
    seen.add(label.name);
  }
}
