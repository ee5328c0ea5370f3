// The constraint of a definition, with specialised type rules in place of the standard ones wherever they match.
import type { Span, Term } from "../../engine/index.ts";
import { attach, type Binder, equal, node, type Origin, phase, predicate, type Tree } from "../../solvers/index.ts";
import type { Definition } from "../blame/definition.ts";
import { application } from "../hm/applications.ts";
import type { Context, Rule } from "../hm/context.ts";
import { demanding } from "../hm/expressions.ts";
import * as reasons from "../hm/reasons.ts";
import type { Expression, Type } from "../syntax/tree.ts";
import type { CheckedRule } from "./module.ts";
import { binderIn, isMeant } from "./names.ts";
import { isNamed } from "./patterns.ts";
import type { Message, TypeRule } from "./syntax.ts";
import type { RuleInstance } from "./type-rule.ts";

/** The phase of the standard constraints. */
const DEFAULT_PHASE = 5;

/** What a meta-variable, or the whole conclusion, stands for. */
export interface Matched {
  readonly expression: Expression;
  readonly type: Term;
  /** If it is a name. */
  readonly binder: Binder | undefined;
}

/** One application of a rule. */
export interface Use {
  readonly rule: TypeRule;
  readonly whole: Matched;
  /** In the order of the premises. */
  readonly parts: readonly Matched[];
  readonly variables: RuleInstance["variables"];
  /** The parts whose constraints the rule has put after one of its equations. */
  readonly pressed: Span[];
}

/** A constraint that has a message of its own. */
export interface Worded {
  readonly use: Use;
  readonly message: Message;
  readonly isAssertion: boolean;
}

export class Specialised {
  readonly tree: Tree;
  readonly uses: Use[] = [];
  readonly worded: Map<Origin, Worded> = new Map();
  private readonly cx: Context;

  constructor(
    definition: Definition,
    private readonly rules: readonly CheckedRule[],
  ) {
    const { cx } = definition;
    this.cx = cx;
    cx.specialised = (e, type) => this.ruleFor(e, type);
    try {
      const generate = (): Tree => definition.generate(definition.syntax);
      this.tree = cx.aside(generate, (_, link, tree) => attach(link, tree)).tree;
    } finally {
      cx.specialised = null;
    }
  }

  /** The first rule that matches is taken, from the root downwards. */
  private ruleFor(e: Expression, type: Term): Rule | null {
    const { cx } = this;
    const { source } = cx.inference;
    const match = ({ pattern, constants }: CheckedRule, subject: Expression): Map<string, Expression> | null =>
      pattern.match(subject, source, (use, { name }) =>
        isMeant(binderIn(cx, use.name), name, () => constants.get(name)),
      );
    for (const checked of this.rules) {
      const found = match(checked, e);
      if (found) return this.apply(checked, e, found, type);
    }
    for (const checked of this.rules) {
      const split = checked.pattern.within(e, source);
      if (split && match(checked, split.callee)) return application(cx, split, type);
    }
    return null;
  }

  private *apply({ rule, types }: CheckedRule, e: Expression, found: Map<string, Expression>, type: Term): Rule {
    const { cx } = this;
    const { premises, conclusion, context, items, variables } = types.instantiate(cx);
    const matched = (expression: Expression, at: Term): Matched => ({
      expression,
      type: at,
      binder: isNamed(expression) ? binderIn(cx, expression.name) : undefined,
    });
    const parts = rule.premises.map(({ subject }, i) => matched(found.get(subject.name) as Expression, premises[i]));
    const use: Use = { rule, whole: matched(e, conclusion), parts, variables, pressed: [] };
    this.uses.push(use);

    const waiting = new Map<string, Tree>();
    for (const [i, { expression, type: expected }] of parts.entries()) {
      waiting.set(rule.premises[i].subject.name, yield demanding(cx, expression, expected, reasons.EXPRESSION, e.span));
    }
    const origin = (span: Span, message: Message | null, isAssertion: boolean): Origin => {
      const made = { span, reason: reasons.EXPRESSION, related: e.span };
      if (message) this.worded.set(made, { use, message, isAssertion });
      return made;
    };
    const listed: Tree[] = [];
    let current = DEFAULT_PHASE;
    let earliest = Infinity;
    const add = (tree: Tree): number => listed.push(current === DEFAULT_PHASE ? tree : phase(current, tree));
    for (const [i, item] of rule.items.entries()) {
      const [left, right] = items[i];
      if (item.kind === "phase") current = item.phase;
      else if (item.kind === "constraints") {
        // They keep their own phases.
        listed.push(waiting.get(item.of.name) as Tree);
        waiting.delete(item.of.name);
        if (earliest <= DEFAULT_PHASE) use.pressed.push((found.get(item.of.name) as Expression).span);
      } else if (item.kind === "equation") {
        earliest = Math.min(earliest, current);
        add(equal(left, right, origin(placeOf(use, [item.left, item.right]), item.message, false)));
      } else add(predicate(left, origin(placeOf(use, item.predicate.args), item.message, true)));
    }
    if (earliest < DEFAULT_PHASE) use.pressed.push(...parts.map(({ expression }) => expression.span));
    for (const term of context) add(predicate(term, origin(e.span, null, true)));
    return node([equal(conclusion, type, origin(e.span, null, false)), ...waiting.values(), ...listed]);
  }
}

/** The meta-variable whose premise has just this variable for its type. */
export function partTyped({ rule, parts }: Use, variable: string): Matched | undefined {
  return parts.find((_, i) => {
    const { type } = rule.premises[i].type;
    return type.kind === "variable" && type.name === variable;
  });
}

/** A constraint on the type of one meta-variable is placed there, and any other at the whole expression. */
function placeOf(use: Use, sides: readonly Type[]): Span {
  const about = sides.flatMap((side) => (side.kind === "variable" && partTyped(use, side.name)) || []);
  return (about.length === 1 ? about[0] : use.whole).expression.span;
}
