// The types of a specialised type rule, as one scheme. Each use of the rule takes an instance of it.
import { argumentsOf, compound, deref, type Span, type Struct, type Term, Var } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import type { Context } from "../hm/context.ts";
import { checkKinds } from "../kinds/infer.ts";
import { subtypes, typesIn } from "../syntax/parts.ts";
import type { QualifiedType, Type } from "../syntax/tree.ts";
import { Converter } from "../types/convert.ts";
import type { TypeRule } from "./syntax.ts";

/** The rule's types and predicates, with fresh variables. */
export interface RuleInstance {
  readonly premises: readonly Term[];
  readonly conclusion: Term;
  /** Those of the deduction rule, which have no message. */
  readonly context: readonly Term[];
  /** For each item, the two sides of an equation, the predicate of an assertion, or nothing. */
  readonly items: readonly (readonly Term[])[];
  readonly variables: ReadonlyMap<string, Term>;
}

/** All that the rule writes, as the signature `context => (t₁, …, tₙ)`. */
function asSignature({ premises, conclusion, items }: TypeRule): QualifiedType {
  const judged = [...premises, conclusion].map(({ type }) => type);
  const span: Span = conclusion.type.span;
  const sides = items.flatMap((item) => (item.kind === "equation" ? [item.left, item.right] : []));
  const asserted = items.flatMap((item) => (item.kind === "assertion" ? item.predicate : []));
  const type: Type = { kind: "tuple", elements: [...judged.map(({ type }) => type), ...sides], span };
  return { kind: "qualified", context: [...judged.flatMap(({ context }) => context), ...asserted], type, span };
}

/** As attributes name them. */
export function typeVariablesOf(rule: TypeRule): string[] {
  const { context, type } = asSignature(rule);
  const all = [type, ...typesIn(context)].flatMap(subtypes);
  return [...new Set(all.flatMap((part) => (part.kind === "variable" ? part.name : [])))];
}

export class RuleTypes {
  private readonly scheme: Scheme;
  private readonly names: readonly string[];

  /** Reports to `cx` the types and classes that are unknown or ill-kinded. */
  constructor(cx: Context, rule: TypeRule) {
    const variables = new Map<string | object, Var>();
    const converter = new Converter(cx, (variable) => {
      const key = variable.kind === "variable" ? variable.name : variable;
      if (!variables.has(key)) variables.set(key, new Var());
      return variables.get(key) as Var;
    });
    const judged = [...rule.premises, rule.conclusion].map(({ type }) => type);
    const types = judged.map(({ type }) => converter.type(type));
    const context = judged.flatMap((type) => converter.context(type.context));
    const items = rule.items.map((item) => {
      if (item.kind === "equation") return [converter.type(item.left), converter.type(item.right)];
      return item.kind === "assertion" ? converter.context([item.predicate]) : [];
    });
    if (!cx.isOCaml && cx.errors === 0) checkKinds(cx, asSignature(rule));
    this.names = typeVariablesOf(rule).filter((name) => variables.has(name));
    const named = this.names.map((name) => variables.get(name) as Var);
    const free = [...variables.values()].filter(({ ref }) => ref === null);
    const scheme = new Scheme(free, context, pack([types, named, ...items].map(pack)));
    this.scheme = cx.vocabulary.interpreted?.flatten(scheme) ?? scheme;
  }

  instantiate(cx: Context): RuleInstance {
    const { predicates, type } = this.scheme.at(this.scheme.variables.map(() => cx.fresh()));
    const [types, named, ...items] = unpack(type).map(unpack);
    return {
      premises: types.slice(0, -1),
      conclusion: types[types.length - 1],
      context: predicates,
      items,
      variables: new Map(this.names.map((name, i) => [name, named[i]])),
    };
  }
}

function pack(terms: readonly Term[]): Term {
  return compound("$parts", terms);
}

function unpack(packed: Term): readonly Term[] {
  return argumentsOf(deref(packed) as Struct);
}
