// From declarations to rules (Glynn, Stuckey and Sulzmann, "Type Classes and Constraint Handling Rules").
import {
  type Atom,
  type BareRule,
  conjunction,
  deref,
  list,
  type Place,
  type Struct,
  struct,
  type Term,
  TRUE,
  Var,
} from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import { type Class, classPredicate, type FunctionalDependency, type Instance, subjectOf, typesOf } from "./class.ts";

/** What a declaration adds to the system. */
export interface Translation {
  readonly rules: readonly BareRule[];
  readonly facts: readonly Term[];
}

/** Prints a declaration's types. Only a trace or a message asks for the name of a rule, so it is made on demand. */
export type Show = (scheme: Scheme) => string;

export function rule(
  name: () => string,
  place: Place,
  kind: "<=>" | "==>",
  heads: readonly Term[],
  body: readonly Term[],
  guard: Term = TRUE,
): BareRule {
  return {
    get name() {
      return name();
    },
    place,
    heads: heads.map((head) => ({ term: deref(head) as Struct, removed: kind === "<=>", passive: false })),
    guard,
    body: conjunction(body),
    history: true,
  };
}

export function translateClass(declared: Class, header: Scheme, constraint: Atom, show: Show): Translation {
  const { functor, place, dependencies } = declared;
  const { predicates: superclasses, type: own, variables } = header;
  const rules = dependencies.map((dependency) => {
    const others = variables.map((variable, i) => (dependency.from.includes(i) ? variable : new Var()));
    const heads = [own, classPredicate(constraint, functor, others)];
    const body = dependency.to.map((i) => struct("=", variables[i], others[i]));
    return rule(() => `class ${show(header)} | ${arrow(dependency)}`, place, "==>", heads, body);
  });
  const facts: Term[] = [];
  if (superclasses.length > 0) {
    rules.push(rule(() => `class ${show(header)}`, place, "==>", [own], superclasses));
    facts.push(struct("superclasses", functor, subjectOf(own), list(superclasses)));
  }
  if (dependencies.length > 0) {
    const side = (positions: readonly number[]): Term => list(positions.map((i) => variables[i]));
    const pairs = dependencies.map(({ from, to }) => struct("-", side(from), side(to)));
    facts.push(struct("determines", functor, subjectOf(own), list(pairs)));
  }
  if (declared.standard) facts.push(struct("standard_class", functor));
  return { rules, facts };
}

/** An instance simplifies its head to its context, and improves the predicates that agree with it on a dependency. */
export function translateInstance({ class: of, place, scheme }: Instance, constraint: Atom, show: Show): Translation {
  const name = (): string => `instance ${show(scheme)}`;
  const types = typesOf(scheme.type);
  const improvements = of.dependencies.map((dependency) => {
    const wanted = types.map((type, i) => (dependency.from.includes(i) ? type : new Var()));
    const body = dependency.to.map((i) => struct("=", wanted[i], types[i]));
    return rule(() => `${name()}, improving`, place, "==>", [classPredicate(constraint, of.functor, wanted)], body);
  });
  const reduction = rule(name, place, "<=>", [scheme.type], scheme.predicates);
  // Types are graphs: without a table, one that doubles takes exponential time, and a recursive one for ever.
  return { rules: [Object.assign(reduction, { tabled: scheme.predicates.length > 0 }), ...improvements], facts: [] };
}

function arrow({ from, to }: FunctionalDependency): string {
  const letter = (position: number): string => String.fromCharCode(97 + (position % 26));
  return [...from.map(letter), "->", ...to.map(letter)].join(" ");
}
