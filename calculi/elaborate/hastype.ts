// Pottier's figure 8, for the whole core language: ⟦t : τ⟧, with the term of System F as its value.
import { deref, type Term as Type, type Var } from "../../engine/index.ts";
import {
  all,
  and,
  assume,
  type Co,
  def,
  eq,
  exist,
  instance,
  type Lazy,
  letn,
  map,
  pure,
} from "../../solvers/elaboration/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import { components } from "../components.ts";
import { BOOL, functionOf, listOf, tupleOf } from "../types/terms.ts";
import type { Block, Compound, Core, Definition, Pattern, Program, Variable } from "./core.ts";
import { type Annotated, annotated, type Explicit, type Generalised, letIn } from "./explicit.ts";
import type { Language } from "./language.ts";

type Results = Map<Definition, Generalised>;

export class Elaboration {
  constructor(private readonly language: Language) {}

  program({ primitives, block }: Program): Co<Annotated[]> {
    return declaring(primitives, this.block(block, pure(null))).map(([results]) =>
      block.definitions.map((definition) => annotated(results.get(definition) as Generalised)),
    );
  }

  private hastype(t: Core, w: Type): Lazy<Explicit> {
    return () => this.rule(t, w);
  }

  private rule(t: Core, w: Type): Co<Explicit> {
    switch (t.kind) {
      case "variable":
        return instance(t.variable, w).map((types) => ({ kind: "instance", variable: t.variable, types }));
      case "literal":
        return eq(t.type, w).map(() => t);
      case "lambda":
        return exist(2, ([type, result]) =>
          and(eq(functionOf([type], result), w), matching(t.pattern, type, this.hastype(t.body, result))).map(
            ([, body]) => ({ kind: "lambda", pattern: t.pattern, type, body }),
          ),
        );
      case "application":
        return exist(1, ([v]) => and(this.hastype(t.callee, functionOf([v], w)), this.hastype(t.argument, v))).map(
          ([callee, argument]) => ({ kind: "application", callee, argument }),
        );
      case "if":
        return this.parts(t, (i) => (i === 0 ? BOOL : w));
      case "tuple":
        return exist(t.parts.length, (types) =>
          after(
            eq(tupleOf(types), w),
            this.parts(t, (i) => types[i]),
          ),
        );
      case "list":
        return exist(1, ([v]) => {
          const empty = pure<Explicit>({ kind: "instance", variable: null, types: [v] });
          return after(eq(listOf(v), w), t.parts.length === 0 ? empty : this.parts(t, () => v));
        });
      case "let":
        return this.block(t.block, this.hastype(t.body, w)).map(([results, body]) => scoped(t.block, results, body));
    }
  }

  private parts({ kind, parts }: Compound<Core>, typeOf: (index: number) => Type): Co<Explicit> {
    return all(parts.map((part, i) => this.hastype(part, typeOf(i)))).map((parts) => ({ kind, parts }));
  }

  private block<T>({ definitions, groups }: Block, body: Lazy<T>): Co<[Results, T]> {
    const innermost = map((value): [Results, T] => [new Map(), value], body);
    const signed = definitions.map(({ variable }) => variable).filter(({ scheme }) => scheme);
    return declaring(
      signed,
      groups.reduceRight((inner, group) => this.group(group, inner), innermost),
    );
  }

  private group<T>(group: readonly Definition[], body: Co<[Results, T]>): Co<[Results, T]> {
    // The uses of a name with a signature see the signature, so what is inferred for it gets no name.
    const names = group.map(({ variable }) => (variable.scheme ? {} : variable));
    return letn(names, (types) => all(group.map((definition, i) => this.definition(definition, types[i]))), body, {
      recursive: true,
      restriction: (types) => this.language.restriction(types.filter((_, i) => group[i].expansive)),
    }).map(([schemes, young, values, [results, value]]) => {
      for (const [i, definition] of group.entries()) {
        const { variable } = definition;
        const [term, quantifiers = schemes[i].variables] = values[i];
        results.set(definition, { variable, scheme: variable.scheme ?? schemes[i], value: term, young, quantifiers });
      }
      return [results, value];
    });
  }

  /** Also produces the variables of its signature. The program is well typed, so they stay distinct and young. */
  private definition({ variable: { scheme }, shape, value }: Definition, w: Type): Lazy<[Explicit, Var[]?]> {
    const term = shape ? matching(shape, w, this.hastype(value, w)) : this.hastype(value, w);
    if (scheme === undefined) return map((explicit) => [explicit], term);
    return exist(scheme.variables.length, (variables) =>
      after(eq(scheme.at(variables).type, w), term).map((explicit) => [explicit, variables.map(deref) as Var[]]),
    );
  }
}

function after<T>(first: Co<unknown>, second: Lazy<T>): Co<T> {
  return and(first, second).map(([, value]) => value);
}

function declaring<T>(variables: readonly Variable[], body: Lazy<T>): Co<T> {
  return assume(
    variables,
    variables.map(({ scheme }) => scheme as Scheme),
    body,
  );
}

/** `body`, in the scope of the variables of a pattern of type `w`. */
function matching<T>(p: Pattern, w: Type, body: Lazy<T>): Lazy<T> {
  if (p.kind !== "tuple") return p.kind === "variable" ? def([p.variable], [w], body) : body;
  return exist(p.elements.length, (types) =>
    after(
      eq(tupleOf(types), w),
      p.elements.reduceRight((inner, element, i) => matching(element, types[i], inner), body),
    ),
  );
}

/** Scope does not care for signatures, so these groups may be larger than those that were generalised together. */
function scoped({ definitions }: Block, results: Results, body: Explicit): Explicit {
  return components(definitions, ({ uses }) => uses).reduceRight((inner, group): Explicit => {
    const members = group.map((definition) => results.get(definition) as Generalised);
    const isRecursive = group.length > 1 || group[0].uses.includes(group[0]);
    return isRecursive ? { kind: "letrec", bindings: members.map(annotated), body: inner } : letIn(members[0], inner);
  }, body);
}
