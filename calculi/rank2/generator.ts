// type(A, M, σ), Definition 31 of Alves and Florido: the principal typing of a term, solved as it is built.
import { argumentsIf, each, evaluate, type Recursion, type Span, type Term } from "../../engine/index.ts";
import { failedEquality, type Origin } from "../../solvers/index.ts";
import { allConjunctsOf, conjunctsOf, functionOf, tupleOf } from "../types/terms.ts";
import { Basis, type Subject } from "./basis.ts";
import { constrain } from "./constrain.ts";
import type { Application, Core, Operand, Pattern } from "./core.ts";
import { letExpression } from "./definitions.ts";
import * as reasons from "./reasons.ts";
import { closed, type Rule, type Session } from "./session.ts";
import { annotation } from "./signature.ts";
import { arrow } from "./types.ts";
import { Original, type Typing, typesOf } from "./typing.ts";

export function typing(cx: Session, term: Core): Rule {
  return term.at ? noted(cx, term, term.at) : byForm(cx, term);
}

function* noted(cx: Session, term: Core, at: Span): Rule {
  const found = yield* byForm(cx, term);
  cx.annotations?.note(at, found.type);
  return found;
}

function* byForm(cx: Session, term: Core): Rule {
  switch (term.kind) {
    case "variable":
      return variable(cx, term.subject, term);
    case "abstraction":
      return abstraction(cx, term.parameters, yield typing(cx, term.body));
    case "application":
      return yield* application(cx, term);
    case "constant":
      return closed(cx.instance(term.scheme, term.origin));
    case "defined":
      cx.allowUse();
      term.definition.uses--;
      return cx.defined.get(term.definition)?.(term.origin) ?? variable(cx, term.definition, term.origin);
    case "let":
      return yield* letExpression(cx, term.groups, term.body);
    case "annotation":
      return yield* annotation(cx, term);
    case "error":
      return closed(cx.engine.fresh());
  }
}

/** {x : α} ⊢ x : α */
function variable(cx: Session, subject: Subject, { span }: Pick<Origin, "span">): Typing {
  const type = cx.engine.fresh();
  return { basis: new Basis([{ subject, type, span }]), type };
}

/** If A ⊢ N : σ, then A \ x ⊢ λx. N : A(x) → σ, or α → σ if x is not in A. */
function abstraction(cx: Session, parameters: readonly Pattern[], { basis, type }: Typing): Typing {
  const conjuncts = parameters.map((pattern) => {
    const uses = pattern.kind === "parameter" ? typesOf(basis.remove(pattern)) : [];
    return uses.length > 0 ? uses : [evaluate(component(cx, pattern, basis))];
  });
  return { basis, type: conjuncts.reduceRight((result: Term, parameter) => arrow(parameter, result), type) };
}

/** A tuple holds simple types, so all the uses of a variable in a tuple pattern have one type. */
function* component(cx: Session, pattern: Pattern, basis: Basis): Recursion<Term> {
  if (pattern.kind === "tuple") return tupleOf(yield* each(pattern.elements, (part) => component(cx, part, basis)));
  const [first, ...others] = basis.remove(pattern);
  for (const { type, span } of others) {
    constrain(cx, first.type, type, { span, reason: reasons.component(pattern.name), related: first.span });
  }
  return first?.type ?? cx.engine.fresh();
}

/** If A ⊢ M : τ₁ ∧ … ∧ τₙ → σ, and Aᵢ ⊢ N : σᵢ with σᵢ ≤ τᵢ for each i, then A + A₁ + … + Aₙ ⊢ M N : σ. */
function* application(cx: Session, { callee, args }: Application): Rule {
  const { basis, type: calleeType } = yield typing(cx, callee.term);
  const unknown = isUnknown(cx, callee.term);
  // The paper's `itlength` counts equal conjuncts. A name has the type that is printed for it, or definitions that use
  // one another would multiply them.
  const isName = callee.term.kind === "defined" || callee.term.kind === "constant";
  let type = calleeType;
  for (const { term, origin } of args) {
    const [parameter, result] = argumentsIf(type, "fn", 2) ?? asFunction(cx, type, calleeType, callee);
    const conjuncts = isName ? conjunctsOf(parameter) : allConjunctsOf(parameter);
    const mark = cx.engine.storeMark();
    const argument = yield typing(cx, term);
    for (const [i, copy] of copies(cx, argument, conjuncts.length, isName, mark, origin).entries()) {
      if (!unknown) constrain(cx, copy.type, conjuncts[i], origin, conjuncts.length > 1 ? parameter : undefined);
      basis.plus(copy.basis);
    }
    type = result;
  }
  return { basis, type };
}

/** α = α₁ → α₂. `type` is what is left of `calleeType` after the arguments so far. */
function asFunction(cx: Session, type: Term, calleeType: Term, { origin }: Operand): readonly Term[] {
  const [parameter, result] = [cx.engine.fresh(), cx.engine.fresh()];
  const expected = functionOf([parameter], result);
  cx.onTell?.({ kind: "equal", found: type, expected, origin });
  const failure = cx.engine.unify(type, expected, origin);
  return failure ? cx.reject(failedEquality(failure, calleeType, expected, origin)) : [parameter, result];
}

/** The paper's `ntype`. Typing N again would give the same principal typing, so it is copied, with its predicates. */
function copies(cx: Session, argument: Typing, n: number, merges: boolean, mark: number, origin: Origin): Typing[] {
  if (n === 1) return [argument];
  const predicates = cx.engine.constraints(mark).map(({ term }) => term);
  const original = Original.of(argument, predicates, merges ? undefined : argument.basis.allAssumptions());
  return [argument, ...Array.from({ length: n - 1 }, () => cx.copy(original, origin))];
}

/** Whether a function is in error. Nothing is known of its parameters, not even that they are simple. */
function isUnknown(cx: Session, term: Core): boolean {
  return term.kind === "error" || (term.kind === "defined" && cx.unknown.has(term.definition));
}
