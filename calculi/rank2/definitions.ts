// Named and recursive definitions. A name stands for its principal typing, basis included.
import { each, list, type Term, type Var, variablesOf } from "../../engine/index.ts";
import { type Origin, Scheme } from "../../solvers/index.ts";
import { type Assumption, Basis, merged } from "./basis.ts";
import { constrain } from "./constrain.ts";
import type { Core, Group } from "./core.ts";
import { typing } from "./generator.ts";
import { discard } from "./predicates.ts";
import * as reasons from "./reasons.ts";
import type { Rule, Session } from "./session.ts";
import { withoutRepeats } from "./types.ts";
import { Original, typesOf } from "./typing.ts";

/** A ⊢ M₁ : σ₁, …, Mₙ : σₙ */
export interface GroupTyping {
  readonly basis: Basis;
  readonly types: readonly Term[];
}

/**
 * The rule of Jim's "Rank 2 type systems and recursive definitions": if A ⊢ Mᵢ : σᵢ, and Gen(A, σᵢ) ≤ τ for each
 * conjunct τ of A(xᵢ), then the xᵢ leave the basis.
 */
export function* groupTyping(cx: Session, group: Group): Rule<GroupTyping> {
  const mark = cx.engine.storeMark();
  const typings = yield* each(group, ({ body }) => typing(cx, body));
  const basis = typings.map((member) => member.basis).reduce((sum, next) => sum.plus(next));
  const types = typings.map(({ type }) => withoutRepeats(type));
  if (cx.annotations) for (const [i, { name }] of group.entries()) cx.annotations.note(name.span, types[i]);
  const recursive = group.map((definition) => merged(basis.remove(definition)));
  if (recursive.every((uses) => uses.length === 0)) return { basis, types };

  const generalise = generaliser(cx, [...basis.assumptions(), ...recursive.flat()], mark);
  // All the instances are made first, since solving changes the types that they are made from.
  const obligations = recursive.flatMap((uses, i) => {
    const scheme = generalise(types[i]);
    const { name, span: related } = group[i].name;
    return uses.map(({ type, span }) => {
      const origin = { span, reason: reasons.recursive(name), related };
      cx.spend(scheme, origin);
      return { instance: scheme.instantiate(cx.engine.level), type, origin };
    });
  });
  for (const { instance, type, origin } of obligations) {
    cx.tell(instance.predicates, origin);
    constrain(cx, instance.type, type, origin);
  }
  return { basis, types };
}

/** Gen(A, ·), under the constraints stored since `mark`. */
function generaliser(cx: Session, assumptions: readonly Assumption[], mark: number): (type: Term) => Scheme {
  const fixed = new Set(variablesOf(list(typesOf(assumptions))));
  const generic = (term: Term): Var[] => variablesOf(term).filter((variable) => !fixed.has(variable));
  const predicates = cx.engine.constraints(mark).flatMap(({ term }) => (generic(term).length > 0 ? [term] : []));
  return (type) => new Scheme(generic(list([type, ...predicates])), predicates, type);
}

/** Each use of a definition brings its basis along. A group that is never used brings it once, here. */
export function* letExpression(cx: Session, groups: readonly Group[], body: Core): Rule {
  const unused = new Basis();
  for (const group of groups) {
    const mark = cx.engine.storeMark();
    const typed = yield* groupTyping(cx, group);
    const uses = group.reduce((sum, definition) => sum + definition.uses, 0);
    if (uses > 0) define(cx, group, typed, cx.withdraw(mark), uses);
    else {
      discard(cx, group, typed, mark);
      unused.plus(typed.basis);
    }
  }
  const { basis, type } = yield typing(cx, body);
  return { basis: unused.plus(basis), type };
}

/** The last use of a group takes the typing itself, which keeps a chain of definitions linear. */
function define(cx: Session, group: Group, { basis, types }: GroupTyping, predicates: Term[], uses: number): void {
  let left = uses;
  for (const [i, definition] of group.entries()) {
    const own = { basis, type: types[i] };
    let original: Original | undefined;
    cx.defined.set(definition, (origin: Origin) => {
      if (--left > 0) {
        original ??= Original.of(own, predicates);
        return cx.copy(original, origin);
      }
      for (const member of group) cx.defined.delete(member);
      cx.tell(predicates, origin);
      return own;
    });
  }
}
