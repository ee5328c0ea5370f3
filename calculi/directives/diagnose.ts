// The error that specialised type rules find in a definition. The standard rules have rejected it by then, so a directive
// cannot change a verdict or a type, and costs a well-typed definition nothing.
import { argumentsIf, type Term } from "../../engine/index.ts";
import { type Conflict, DEFAULT_ORDERING, flatten, place, Run, type TreeWalk, WALKS } from "../../solvers/index.ts";
import type { Definition } from "../blame/definition.ts";
import { contains, Outline } from "../blame/outline.ts";
import type { Inference } from "../calculus.ts";
import { describeConflict } from "../diagnostics/conflict.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Context } from "../hm/context.ts";
import { unqualified } from "../syntax/haskell/names.ts";
import type { Expression } from "../syntax/tree.ts";
import { directiveRange, expressionField, fill, TEXT_FIELDS, WHOLE } from "./attributes.ts";
import { isNamed } from "./patterns.ts";
import { type Matched, partTyped, Specialised, type Worded } from "./specialise.ts";

/** What the context asks of an expression comes after its rule. Only if that brings no message does it come before. */
const ATTEMPTS = ["in-order-top-first-post", "in-order-top-first-pre"];

/** Null if the rules have nothing to say. The engine must be as it was before the definition was solved. */
export function diagnose(definition: Definition): Diagnostic | null {
  const { directives, inference } = definition.cx;
  const modules = directives?.inForce().filter(({ own }) => own.length > 0) ?? [];
  if (modules.length === 0) return null;
  const nodes = [...new Outline(definition.syntax).nodes()] as Expression[];
  const names = new Set(nodes.filter(isNamed).map(({ name }) => unqualified(name)));
  const rules = modules.flatMap((module) => module.rules(names));
  if (rules.length === 0) return null;
  for (const name of ATTEMPTS) {
    const specialised = new Specialised(definition, rules);
    if (specialised.uses.length === 0) return null;
    const error = atFirstConflict(specialised, WALKS.get(name) as TreeWalk, inference, (conflict) => {
      const isPlaced = name === ATTEMPTS[0] && isPlacedByRule(conflict, specialised);
      const worded = wordedError(conflict, specialised, definition.cx);
      return worded ?? (isPlaced ? describeConflict(conflict, inference.system) : null);
    });
    if (error) return error;
  }
  return null;
}

/** Solves the constraint, shows `inspect` the first conflict, and undoes it all. */
function atFirstConflict<T>(
  { tree }: Specialised,
  walk: TreeWalk,
  { system }: Inference,
  inspect: (conflict: Conflict) => T,
): T | null {
  const { engine } = system;
  const { level } = engine;
  const { variables, steps } = flatten(tree, { ...DEFAULT_ORDERING, walk });
  const checkpoint = engine.checkpoint();
  engine.resetSteps();
  try {
    const run = new Run(system);
    place(variables, level);
    let first: Conflict | null = null;
    for (const step of steps) {
      const conflict = run.take(step);
      first ??= conflict;
      // A failed equation binds nothing, so solving goes on, and the message gets all that is known of its types.
      if (conflict && conflict.kind !== "mismatch") break;
    }
    return first && inspect(first);
  } finally {
    engine.rollback(checkpoint);
    engine.level = level;
  }
}

/** A rule that puts an equation before the constraints of its parts wants the error inside them (example 9.5). */
function isPlacedByRule({ kind, origins: [{ span }] }: Conflict, { uses }: Specialised): boolean {
  return kind === "mismatch" && uses.some(({ pressed }) => pressed.some((part) => contains(part, span)));
}

function wordedError(conflict: Conflict, { worded }: Specialised, cx: Context): Diagnostic | null {
  // An assertion that is ambiguous has not failed.
  if (conflict.kind === "refuted" && conflict.goals.some((goal) => argumentsIf(goal, "ambiguous", 2))) return null;
  const origin = conflict.origins.find((one, i) => worded.has(one) && (i === 0 || worded.get(one)?.isAssertion));
  if (origin === undefined) return null;
  const constraint = worded.get(origin) as Worded;
  const { whole, parts } = constraint.use;
  const places = [whole, ...parts].map(({ expression }) => expression.span);
  return diagnostic("type", linesOf(constraint, cx).join("\n  "), origin.span, places);
}

function linesOf({ use, message }: Worded, cx: Context): string[] {
  const { system } = cx.inference;
  const { rule, whole, parts, variables } = use;
  const show = system.describer();
  const general = ({ binder }: Matched): string | null =>
    binder?.scheme?.variables.length ? system.printer("elide").qualified(binder.scheme) : null;
  return fill(message.text, (name, field) => {
    if (field === undefined) {
      const part = partTyped(use, name);
      return (part && general(part)) ?? show(variables.get(name) as Term);
    }
    const part = name === WHOLE ? whole : parts.find((_, i) => rule.premises[i].subject.name === name);
    if (part === undefined) return directiveRange({ source: rule.source, span: rule.conclusion.subject.span });
    if (TEXT_FIELDS.includes(field)) return expressionField(cx, part.expression, field);
    return (field === "gentype" ? general(part) : null) ?? show(part.type);
  });
}
