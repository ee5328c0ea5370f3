// The typing rules of System FM. What is known of a term's type is passed inwards, which is how an annotation reaches
// the parameter that needs it. The rest is inferred as in Damas-Milner.
import { argumentsIf, deref, each, type Term as Type, Var, variablesFrom } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import type { Inference } from "../calculus.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import { subjectOf } from "../f/checker.ts";
import { distinctNames, reject } from "../f/outline.ts";
import type { Arm, Binding, Of, Term } from "../f/syntax/tree.ts";
import { Scope } from "../scope.ts";
import type { Name } from "../syntax/tree.ts";
import { letter } from "../types/notation.ts";
import { BOOL, functionOf, LITERALS, listOf, tupleOf } from "../types/terms.ts";
import { type Annotations, boundBy, type Rule } from "./annotations.ts";
import { Constraints, type Subject } from "./constraints.ts";
import { Match } from "./patterns.ts";
import {
  asTypecase,
  bound,
  forall,
  nameOf,
  quantifiers,
  renamed,
  substitute,
  type Typecase,
  typecase,
} from "./types.ts";

const ANY = "stands for any type here, since a polymorphic value is needed";
const HIDDEN = "is the type of an argument that a path pattern has found, which may be any type";

function arrow([parameter, result]: readonly Type[]): Type {
  return functionOf([parameter], result);
}

/** Types one top-level definition, and throws a `Rejection` at its first error. */
export class Generator {
  /** Whether a path pattern has been met. */
  hasPath = false;
  private readonly cx: Constraints;
  private readonly locals = new Scope<Type>();

  constructor(
    private readonly inference: Inference,
    private readonly annotations: Annotations,
    private readonly global: (name: Name, locals: Iterable<string>) => Type,
  ) {
    this.cx = new Constraints(inference, annotations.unknowns);
  }

  /** The type of a definition. A signature's variables are in scope in it. */
  *definition({ name, value }: Binding, signature: Type | null): Rule {
    if (signature === null) return yield* this.generalised(this.infer(value));
    yield this.check(value, signature, `the definition of \`${name.name}\``, true);
    return signature;
  }

  /** Definitions that may use each other. Those without a signature are monomorphic until all are typed. */
  *recursive(bindings: readonly Binding[], signatures: readonly (Type | null)[]): Rule<Type[]> {
    const { engine } = this.cx;
    engine.level++;
    const types = signatures.map((signature) => signature ?? engine.fresh());
    const checks = each(bindings, ({ name, value }, i) =>
      this.check(value, types[i], `the definition of \`${name.name}\``, true),
    );
    yield* this.within(
      bindings.map(({ name }, i) => [name, types[i]]),
      checks,
    );
    engine.level--;
    return types.map((type) => this.generalise(type));
  }

  /** What the annotations on a function's parameters say of its type, and no more. */
  shape(t: Term): Rule {
    const self = this;
    function* parameters(inner: Term): Rule {
      if (inner.kind !== "function") return self.cx.engine.fresh();
      const [{ pattern, body }] = inner.arms;
      const type =
        pattern.kind === "annotation" ? yield self.annotations.meaning(pattern.type) : self.cx.engine.fresh();
      return functionOf([type], yield parameters(body));
    }
    return this.generalised(parameters(t));
  }

  private *generalised(definition: Rule): Rule {
    this.cx.engine.level++;
    const type = yield definition;
    this.cx.engine.level--;
    return this.generalise(type);
  }

  private generalise(type: Type): Type {
    const young = variablesFrom(this.cx.engine.level + 1, type);
    const variables = young.map((_, i) => bound(letter(i)));
    return forall(variables, new Scheme(young, [], type).at(variables).type);
  }

  private instantiate(type: Type): Type {
    const { variables, body } = quantifiers(type);
    return substitute(
      variables,
      variables.map(() => this.cx.engine.fresh()),
      body,
    );
  }

  /** The type of a term, with the quantifiers that it starts with. */
  private *infer(t: Term): Rule {
    const { cx, annotations } = this;
    const subject = { span: t.span, phrase: subjectOf(t) };
    switch (t.kind) {
      case "variable":
        return this.locals.get(t.name) ?? this.global(t, this.locals.names());
      case "literal":
        return LITERALS[t.type];
      case "application":
        return yield* this.application(t);
      case "typeApplication": {
        // `[]` is as polymorphic as a name would be.
        const isNil = t.callee.kind === "list" && t.callee.elements.length === 0;
        const type = yield isNil ? this.generalised(this.infer(t.callee)) : this.infer(t.callee);
        if (asTypecase(type) === null)
          this.refuse(t.callee, "is applied to a type, but is not known to be a typecase", type);
        return cx.apply(type, yield annotations.meaning(t.type), { span: t.type.span, phrase: "this type" });
      }
      case "typeLambda": {
        const variables = boundBy(t.variables);
        const body = annotations.binding(t.variables, variables, this.infer(t.body));
        return forall(variables, yield cx.rigidly(variables, ANY, [], subject, body));
      }
      case "typecase": {
        const { variables, pattern, within } = yield* annotations.matching(t);
        return typecase({
          variables,
          pattern,
          body: yield cx.rigidly(variables, ANY, [], subject, within(this.infer(t.body))),
        });
      }
      case "annotation":
        return yield this.check(t.term, yield annotations.meaning(t.type), "this term");
      case "let":
        return yield this.letIn(t, this.infer(t.body));
      case "abbreviation":
        return yield annotations.abbreviating(t.group, this.infer(t.body));
      default:
        return yield this.check(t, cx.engine.fresh(), subject.phrase);
    }
  }

  /** Gives `expected` back. `scoped` lets the term's annotations name the quantifiers that `expected` starts with. */
  private *check(t: Term, expected: Type, phrase: string, scoped: boolean = false): Rule {
    const { cx } = this;
    const subject = { span: t.span, phrase };
    const { variables, body } = quantifiers(expected);
    const isExplicit = t.kind === "typeLambda" || t.kind === "typecase";
    const binds =
      t.kind === "typeLambda" || (t.kind === "typecase" && t.variables.length === 1 && t.pattern.kind === "variable");
    if (binds && variables.length > 0) yield* this.abstraction(t, expected, subject);
    else if (variables.length > 0) {
      const fresh = renamed(variables);
      const inner = this.check(t, substitute(variables, fresh, body), phrase);
      const names = scoped ? fresh.map((variable) => ({ name: nameOf(variable), span: t.span })) : [];
      yield cx.rigidly(fresh, ANY, [expected], subject, this.annotations.binding(names, fresh, inner));
    } else if (t.kind === "typecase" && asTypecase(expected)) yield* this.typecase(t, expected, subject);
    else if (t.kind === "let") yield this.letIn(t, this.check(t.body, expected, phrase));
    else if (t.kind === "abbreviation")
      yield this.annotations.abbreviating(t.group, this.check(t.body, expected, phrase));
    else if (t.kind === "function") {
      const [parameter, result] = cx.partsOf(expected, 2, arrow, { span: t.span, phrase: "this function" });
      yield* each(t.arms, (arm) => this.arm(arm, parameter, result));
    } else if (t.kind === "if") {
      yield this.check(t.condition, BOOL, "the condition of this `if`");
      yield this.check(t.consequent, expected, "the `then` branch");
      yield this.check(t.alternative, expected, "the `else` branch");
    } else if (t.kind === "tuple") {
      const types = cx.partsOf(expected, t.elements.length, tupleOf, subject);
      yield* each(t.elements, (element, i) => this.check(element, types[i], "this element"));
    } else if (t.kind === "list") {
      const [common] = cx.partsOf(expected, 1, ([element]) => listOf(element), subject);
      yield* each(t.elements, (element) => this.check(element, common, "this element"));
    } else {
      const found = yield this.infer(t);
      cx.equal(isExplicit && deref(expected) instanceof Var ? found : this.instantiate(found), expected, subject);
    }
    return expected;
  }

  /** `/\a b -> t`, or `[a] a -> t`, against `∀a b. T`. */
  private *abstraction(t: Of<Term, "typeLambda" | "typecase">, expected: Type, subject: Subject): Rule<void> {
    const { variables, body } = quantifiers(expected);
    const [names, others] = [t.variables.slice(0, variables.length), t.variables.slice(variables.length)];
    const fresh = boundBy(names);
    const inside = substitute(variables.slice(0, fresh.length), fresh, forall(variables.slice(fresh.length), body));
    const rest = this.check(others.length > 0 ? { ...t, variables: others } : t.body, inside, "this term");
    yield this.cx.rigidly(fresh, ANY, [expected], subject, this.annotations.binding(names, fresh, rest));
  }

  /** `[Δ] P -> t` against `∀_Q[Δ]. T`. */
  private *typecase(t: Of<Term, "typecase">, expected: Type, subject: Subject): Rule<void> {
    const { cx, annotations } = this;
    const { variables, pattern, within } = yield* annotations.matching(t);
    const wanted = asTypecase(expected) as Typecase;
    const fits = wanted.variables.length === variables.length;
    const body = fits ? substitute(wanted.variables, variables, wanted.body) : cx.engine.fresh();
    cx.equal(typecase({ variables, pattern, body }), expected, subject);
    yield cx.rigidly(variables, ANY, [expected], subject, within(this.check(t.body, body, "this term")));
  }

  private *application({ callee, argument }: Of<Term, "application">): Rule {
    const type = this.instantiate(yield this.infer(callee));
    if (!(deref(type) instanceof Var || argumentsIf(type, "fn", 2))) {
      this.refuse(
        callee,
        `is applied, but ${asTypecase(type) ? "needs a type argument first" : "is not a function"}`,
        type,
      );
    }
    const [parameter, result] = this.cx.partsOf(type, 2, arrow, { span: callee.span, phrase: subjectOf(callee) });
    yield this.check(argument, parameter, argument.kind === "variable" ? subjectOf(argument) : "this argument");
    return result;
  }

  private *arm({ pattern, body }: Arm, parameter: Type, result: Type): Rule {
    const match = new Match(this.cx, this.annotations);
    yield match.pattern(pattern, parameter);
    this.hasPath ||= match.hidden.length > 0;
    const inner = this.within(
      match.names,
      this.check(body, result, body.kind === "variable" ? subjectOf(body) : "this result"),
    );
    return yield this.cx.rigidly(
      match.hidden,
      HIDDEN,
      [parameter, result],
      { span: body.span, phrase: "this case" },
      inner,
    );
  }

  private *letIn({ recursive, bindings }: Of<Term, "let">, body: Rule): Rule {
    const signatures: (Type | null)[] = [];
    for (const { type } of bindings) signatures.push(type && (yield this.annotations.signature(type)));
    const types = recursive
      ? yield* this.recursive(bindings, signatures)
      : [yield this.definition(bindings[0], signatures[0])];
    return yield this.locals.within(
      bindings.map(({ name }, i) => [name.name, types[i]]),
      body,
    );
  }

  private *within<Result>(bound: Match["names"], body: Rule<Result>): Rule<Result> {
    const { environment } = this.cx;
    distinctNames(bound.map(([name]) => name));
    for (const [, type] of bound) environment.push(type);
    const result = yield* this.locals.within(
      bound.map(([{ name }, type]) => [name, type]),
      body,
    );
    environment.length -= bound.length;
    return result;
  }

  private refuse(t: Term, fault: string, type: Type): never {
    return reject(
      diagnostic("type", `${subjectOf(t)} ${fault}\n  its type: ${this.inference.system.describer()(type)}`, t.span),
    );
  }
}
