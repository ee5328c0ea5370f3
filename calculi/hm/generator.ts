// HM(X) with typing rules of a host's own, which need not know how solvers or scopes work.
import { compound, each, type Span, type Term } from "../../engine/index.ts";
import { equal, node, type Origin, predicate, TRUTH, type Tree } from "../../solvers/index.ts";
import type { Calculus } from "../calculus.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import type { Expression, Pattern } from "../syntax/tree.ts";
import type { Context, Rule } from "./context.ts";
import { demanding } from "./expressions.ts";
import { withPatterns } from "./patterns.ts";
import { hm } from "./program.ts";
import * as reasons from "./reasons.ts";

/** Opaque. Only `Constraints` makes one. */
export type Type = Term;

/** Opaque. Only `Constraints` makes one. A subexpression's rule runs later, when its names are in scope. */
export type Constraint = Tree | (() => Rule);

/** A part of the program, where an error is to be reported. */
type At = { readonly span: Span };

/** What a typing rule builds its constraint from. */
export interface Constraints {
  /** A new type variable. */
  fresh(): Type;
  /** A type as rule files write it: `type("int")`, `type("fn", a, b)`. */
  type(name: string, ...args: Type[]): Type;
  /** The subexpression has this type, by the host's rule or else by the standard one. */
  has(expression: Expression, type: Type): Constraint;
  equal(found: Type, expected: Type, at: At): Constraint;
  /** A constraint of the rule file. */
  predicate(name: string, args: readonly Type[], at: At): Constraint;
  /** The patterns match these types, and `body` holds with their variables in scope. */
  bind(patterns: readonly Pattern[], types: readonly Type[], body: Constraint): Constraint;
  all(...constraints: Constraint[]): Constraint;
  /** A type error. */
  reject(message: string, at: At): Constraint;
}

/** The constraint under which an expression has a type. Without one, the expression gets the standard rule. */
export type TypingRule = (expression: Expression, type: Type, constraints: Constraints) => Constraint | undefined;

/** A generator for `loadSystem`, which asks `rule` first about every expression. */
export function generator(rule: TypingRule): Calculus {
  return {
    ...hm,
    ownRule(cx, expression, type) {
      const constraint = rule(expression, type, constraintsIn(cx));
      return constraint ? generate(constraint) : null;
    },
  };
}

function* generate(constraint: Constraint): Rule {
  return typeof constraint === "function" ? yield constraint() : constraint;
}

function constraintsIn(cx: Context): Constraints {
  const origin = ({ span }: At): Origin => ({ span, reason: reasons.EXPRESSION });
  return {
    fresh: () => cx.fresh(),
    type: (name, ...args) => compound(name, args),
    has: (expression, type) => () => demanding(cx, expression, type, reasons.EXPRESSION),
    equal: (found, expected, at) => equal(found, expected, origin(at)),
    predicate(name, args, at) {
      const key = `${name}/${args.length}`;
      if (!cx.vocabulary.hasPredicate(key)) throw new RangeError(`the rule file does not declare ${key}`);
      return predicate(compound(name, args), origin(at));
    },
    bind(patterns, types, body) {
      if (patterns.length !== types.length) throw new RangeError("bind takes one type for each pattern");
      return () => withPatterns(cx, patterns, types, generate(body));
    },
    all: (...constraints) =>
      function* (): Rule {
        return node(yield* each(constraints, generate));
      },
    reject:
      (message, { span }) =>
      () => {
        cx.report(diagnostic("type", message, span));
        return generate(TRUTH);
      },
  };
}
