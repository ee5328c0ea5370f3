// Writes a program of System F. It is written twice: the first time only to learn its names and types.
import { argumentsOf, deref, evaluate, isCallable, type Term, Var } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import { BUILT_IN } from "../f/constructors.ts";
import { Sharing } from "../f/sharing.ts";
import { constructorOf, reachable, typesOf } from "../f/terms.ts";
import { type Type, Types } from "../f/types.ts";
import { type Bound, type Text, TypeWriter } from "../f/writer.ts";
import { letter } from "../types/notation.ts";
import { STRING } from "../types/terms.ts";
import type { Variable } from "./core.ts";
import type { Annotated } from "./explicit.ts";
import { Names } from "./names.ts";
import { type Leaves, TermWriter } from "./terms.ts";

class Survey implements Leaves {
  readonly variables = new Set<Variable>();
  readonly written: Term[] = [];
  /** Outer ones come first. */
  readonly bound = new Set<Term>();

  name(variable: Variable): string {
    this.variables.add(variable);
    return "";
  }

  *type(type: Term): Text {
    this.written.push(type);
    yield* [];
    return "";
  }

  *scheme({ variables, type }: Scheme): Text {
    return (yield* this.bind(variables, this.type(type))).body;
  }

  *bind(variables: readonly Var[], body: Text): Text<Bound> {
    for (const variable of variables) this.bound.add(variable);
    return { names: [], definitions: [], body: yield body };
  }
}

/** @param refuse Is given a type that System F cannot write. */
export function print(
  primitives: readonly Variable[],
  definitions: readonly Annotated[],
  refuse: (type: Term) => never,
): string {
  const write = (leaves: Leaves): string[] => {
    const writer = new TermWriter(leaves);
    const declared = primitives.map(
      (one) => `primitive ${leaves.name(one)} :: ${evaluate(leaves.scheme(one.scheme as Scheme))}`,
    );
    return [declared.join("\n"), ...definitions.map((definition) => evaluate(writer.declaration(definition)))];
  };
  const survey = new Survey();
  write(survey);

  const terms = reachable(survey.written);
  const arities = new Map<string, number>();
  for (const term of terms) {
    if (!(term instanceof Var))
      arities.set(constructorOf(term) ?? refuse(term), isCallable(term) ? argumentsOf(term).length : 0);
  }
  const types = new Types();
  const leaves = new Map<Term, Type>(Array.from(survey.bound, (variable, i) => [variable, types.free(i)]));
  leaves.set(deref(STRING), types.apply("String"));
  // A variable that nothing binds is one of OCaml's weak ones. Any type will do for it.
  const converted = typesOf(
    types,
    terms,
    (term) => leaves.get(term) ?? (term instanceof Var ? types.apply("()") : undefined),
  );
  const typeOf = (term: Term): Type => converted.get(deref(term)) ?? (leaves.get(term) as Type);
  const sharing = new Sharing(types);
  for (const term of survey.written) sharing.note(typeOf(term));

  const names = new Names(survey.variables, [...primitives, ...definitions.map(({ variable }) => variable)]);
  const writer = new TypeWriter(sharing, true, new Set(arities.keys()));
  const [declared, ...defined] = write({
    name: (variable) => names.of(variable),
    type: (type, precedence) => writer.type(typeOf(type), precedence),
    scheme: ({ variables, type }) => writer.quantified("forall", variables.map(typeOf), typeOf(type)),
    bind: (variables, body) => writer.bind(variables.map(typeOf), body),
  });
  const data = [...arities]
    .filter(([name]) => /^\p{L}/u.test(name) && !BUILT_IN.includes(name))
    .map(([name, arity]) => ["data", name, ...Array.from({ length: arity }, (_, i) => letter(i))].join(" "));
  const paragraphs = [data.join("\n"), writer.definitions.join("\n"), declared, ...defined];
  return paragraphs.flatMap((text) => (text === "" ? [] : [`${text}\n`])).join("\n");
}
