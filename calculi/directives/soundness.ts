// A specialised type rule must say just what the standard rules say (Heeren, sections 9.3.2 and 11.4).
import { evaluate, type Term } from "../../engine/index.ts";
import {
  type Conflict,
  equal,
  exists,
  greedy,
  instance,
  letIn,
  node,
  type Origin,
  predicate,
  rigid,
  type Scheme,
  TRUTH,
  type Tree,
  typeVariable,
} from "../../solvers/index.ts";
import { textAt } from "../blame/phrases.ts";
import { describeConflict } from "../diagnostics/conflict.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import type { Context } from "../hm/context.ts";
import { declared, monomorphic } from "../hm/environment.ts";
import { expression } from "../hm/expressions.ts";
import { tupleOf } from "../types/terms.ts";
import type { TypeRule } from "./syntax.ts";
import type { RuleTypes } from "./type-rule.ts";

/** Compares the types of the meta-variables and the conclusion, as a tuple, and reports to `cx` if they differ. */
export function checkSoundness(cx: Context, rule: TypeRule, types: RuleTypes): void {
  const { system } = cx.inference;
  const { subject } = rule.conclusion;
  const origin: Origin = { span: subject.span, reason: { subject: "this rule" } };
  const title = `the type rule for \`${textAt(rule.source, subject.span)}\``;
  const refuse = (...lines: string[]): void => cx.report(diagnostic("type", lines.join("\n  "), subject.span));
  const show = (scheme: Scheme): string => system.printer("elide").qualified(scheme);

  const standard = generalised(cx, origin, () => byStandardRules(cx, rule));
  if (cx.errors > 0 || cx.doubts > 0) return;
  if ("kind" in standard) {
    refuse(`${title} has an ill-typed conclusion`, describeConflict(standard, system).message);
    return;
  }
  const own = generalised(cx, origin, () => byOwnConstraints(cx, rule, types, origin));
  const tuple = `(${[...rule.premises.map(({ subject }) => subject.name), textAt(rule.source, subject.span)].join(", ")})`;
  const expected = `by the standard rules: ${show(standard)}`;
  if ("kind" in own) {
    const reason = describeConflict(own, system).message;
    refuse(`${title} is too strict: its constraints have no solution`, `the type of ${tuple} is`, expected, reason);
    return;
  }
  const [isSound, isComplete] = [subsumes(cx, standard, own, origin), subsumes(cx, own, standard, origin)];
  if (isSound && isComplete) return;
  const fault = isSound
    ? "too strict: it rejects what the standard rules accept"
    : "unsound: it accepts what the standard rules reject";
  refuse(`${title} is ${fault}`, `the type of ${tuple} is`, `by this rule:          ${show(own)}`, expected);
}

type Typing = readonly [types: readonly Term[], tree: Tree];

function byStandardRules(cx: Context, { premises, conclusion }: TypeRule): Typing {
  const metas = premises.map(({ subject }) => ({ binder: monomorphic(subject.name, cx.fresh()) }));
  const result = cx.fresh();
  cx.bind(metas);
  const tree = evaluate(expression(cx, conclusion.subject, result));
  return [[...metas.map(({ binder }) => binder.type), result], tree];
}

function byOwnConstraints(cx: Context, rule: TypeRule, types: RuleTypes, origin: Origin): Typing {
  const { premises, conclusion, context, items } = types.instantiate(cx);
  const listed = items.flatMap((terms, i): Tree[] =>
    rule.items[i].kind === "equation"
      ? [equal(terms[0], terms[1], origin)]
      : terms.map((term) => predicate(term, origin)),
  );
  return [[...premises, conclusion], node([...listed, ...context.map((term) => predicate(term, origin))])];
}

function generalised(cx: Context, origin: Origin, generate: () => Typing): Scheme | Conflict {
  const mark = cx.mark();
  const [types, tree] = generate();
  const binder = monomorphic("", types.length === 1 ? types[0] : tupleOf(types));
  const [conflict] = greedy.solve(letIn([binder], cx.exists(mark, tree), TRUTH, origin), cx.inference.system);
  return conflict ?? (binder.scheme as Scheme);
}

/** Whether every instance of `specific` is one of `general`. The system's rules decide entailment. */
function subsumes(cx: Context, general: Scheme, specific: Scheme, origin: Origin): boolean {
  const type = typeVariable();
  const use = exists([type], instance(declared("", general), type, origin));
  return greedy.solve(rigid(specific, type, use, origin), cx.inference.system).length === 0;
}
