// ⟦p : τ⟧, the constraint under which `p` matches values of the type τ.
import { each, SmallMap, struct, type Term } from "../../engine/index.ts";
import {
  attach,
  type Binder,
  def,
  equal,
  fromParent,
  type Instance,
  instance,
  node,
  spread,
  TRUTH,
  type Tree,
} from "../../solvers/index.ts";
import { duplicateName } from "../diagnostics/scope.ts";
import type * as Syntax from "../syntax/tree.ts";
import { functionOf, listOf, tupleOf } from "../types/terms.ts";
import { arityOf, fieldsOf } from "./constructors.ts";
import type { Context, Rule } from "./context.ts";
import { type Entry, monomorphic } from "./environment.ts";
import { AsTypes } from "./ocaml/as-types.ts";
import { literal, literalType, successor } from "./overloadable.ts";
import * as reasons from "./reasons.ts";

export interface BoundVariable {
  readonly name: Syntax.Name;
  readonly type: Term;
  /** Whether its type is one of `AsTypes`. */
  readonly general: boolean;
}

/** The variables of patterns that are matched together. */
export class Bound {
  readonly variables: SmallMap<string, BoundVariable> = new SmallMap();

  /** @param asTypes Null in Haskell. */
  constructor(
    private readonly cx: Context,
    readonly asTypes: AsTypes | null = cx.isOCaml ? new AsTypes() : null,
  ) {}

  add(name: Syntax.Name, type: Term, general: boolean = false): void {
    const first = this.variables.get(name.name);
    if (first) this.cx.report(duplicateName(name, first.name, "bound"));
    else this.variables.set(name.name, { name, type, general });
  }

  binders(): Binder[] {
    return this.variables.values.map(({ name, type }) => monomorphic(name.name, type));
  }
}

/** Matches the patterns against `types`, and runs `body` with their variables in scope. */
export function* withPatterns(
  cx: Context,
  patterns: readonly Syntax.Pattern[],
  types: readonly Term[],
  body: Rule,
): Rule {
  if (patterns.length === 0) return yield body;
  const bound = new Bound(cx);
  const trees = new Array<Tree>(patterns.length + 1);
  for (let i = 0; i < patterns.length; i++) {
    const p = patterns[i];
    trees[i] = p.kind === "variable" ? named(cx, p, types[i], bound) : yield pattern(cx, p, types[i], bound);
  }
  const uses: Instance[] = [];
  const entries: Entry[] = [];
  const binders: Binder[] = [];
  const general: Binder[] = [];
  for (const variable of bound.variables.values) {
    const binder = monomorphic(variable.name.name, variable.type);
    (variable.general ? general : binders).push(binder);
    entries.push(variable.general ? { binder } : { binder, uses });
  }
  cx.bind(entries);
  const inner = yield body;
  cx.unbind(entries);
  trees[patterns.length] = bound.asTypes?.around(general, inner, patterns[0].span) ?? inner;
  return def(binders, spread(uses, node(trees)));
}

/** The commonest pattern, which needs no recursion. */
export function named(cx: Context, p: Syntax.Pattern & Syntax.Name, type: Term, bound: Bound): Tree {
  bound.asTypes?.note(p, { type });
  cx.annotate(p, type);
  bound.add(p, type);
  return TRUTH;
}

export function* pattern(cx: Context, p: Syntax.Pattern, type: Term, bound: Bound): Rule {
  if (p.kind === "variable") return named(cx, p, type, bound);
  const shaped = (shape: Term, children: readonly Tree[] = []): Tree =>
    attach(equal(shape, type, { span: p.span, reason: reasons.PATTERN }), node(children, "pattern"));
  bound.asTypes?.note(p, { type });
  cx.annotate(p, type);
  switch (p.kind) {
    case "wildcard":
      return TRUTH;
    case "literal": {
      const { type: own, needs } = literal(cx, p);
      return shaped(own, needs);
    }
    case "range":
      return shaped(literalType(cx, p.from));
    case "successor": {
      const { type: own, needs } = successor(cx, p.span);
      bound.add(p.variable, type);
      return shaped(own, needs);
    }
    case "construction":
      return yield* construction(cx, p, type, bound);
    case "tuple": {
      const types = cx.freshFor(p.elements);
      return shaped(tupleOf(types), yield* each(p.elements, (element, i) => pattern(cx, element, types[i], bound)));
    }
    case "list":
    case "array": {
      const common = cx.fresh();
      const elements = yield* each(p.elements, (element) => pattern(cx, element, common, bound));
      return shaped(p.kind === "list" ? listOf(common) : struct("array", common), elements);
    }
    case "as":
      return yield* asPattern(cx, p, type, bound);
    case "lazy":
      return yield pattern(cx, p.pattern, type, bound);
    case "or":
      return yield* orPattern(cx, p, type, bound);
    case "annotation": {
      const written = cx.typeOf(p.type);
      cx.expectations?.note(type, written);
      return shaped(written, [yield pattern(cx, p.pattern, written, bound)]);
    }
  }
}

function* construction(cx: Context, p: Syntax.ConstructorPattern, type: Term, bound: Bound): Rule {
  const entry = cx.constructorFor(p.head, type);
  const wildcard = (): Syntax.Pattern => ({ kind: "wildcard", span: p.span });
  const args = entry && p.head.braces ? Array.from({ length: arityOf(entry) }, wildcard) : p.args;
  const fields = entry && fieldsOf(cx, p.head, entry, args, p.span);
  const parts = fields ?? p.args;
  const types = cx.freshFor(parts);
  if (entry) cx.expectations?.noteFunction(entry.binder.type, types, type);
  const children = yield* each(parts, (part, i) => pattern(cx, part, types[i], bound));
  if (entry === null || fields === null) return node(children);
  bound.asTypes?.note(p, { type, construction: { binder: entry.binder, fields } });
  const result = cx.fresh();
  const head = instance(entry.binder, functionOf(types, result), {
    span: p.head.span,
    reason: reasons.use(p.head.name),
  });
  return attach(
    head,
    attach(equal(result, type, { span: p.span, reason: reasons.PATTERN }), node(children, "pattern")),
  );
}

function* asPattern(cx: Context, p: Syntax.AsPattern, type: Term, bound: Bound): Rule {
  const { asTypes } = bound;
  if (asTypes === null) {
    bound.add(p.variable, type);
    return yield pattern(cx, p.pattern, type, bound);
  }
  const { tree, rebuilt } = yield* asTypes.of(p.pattern, pattern(cx, p.pattern, type, bound));
  bound.add(p.variable, rebuilt, true);
  return tree;
}

/** Both sides bind the same variables, at the same types. */
function* orPattern(cx: Context, p: Syntax.OrPattern, type: Term, bound: Bound): Rule {
  const [left, right] = [new Bound(cx, bound.asTypes), new Bound(cx, bound.asTypes)];
  const first = yield pattern(cx, p.left, type, left);
  let second = yield pattern(cx, p.right, type, right);
  const onlyRight = right.variables.values.filter(({ name }) => !left.variables.get(name.name));
  for (const { name, type, general } of [...left.variables.values, ...onlyRight]) {
    const text = name.name;
    const other = left.variables.get(text) && right.variables.get(text);
    bound.add(name, type, general || other?.general);
    if (other === undefined) {
      cx.complain(`\`${text}\` must be bound on both sides of this or-pattern`, p.span);
      continue;
    }
    const agreement = equal(other.type, type, {
      span: other.name.span,
      reason: reasons.otherSide(text),
      related: name.span,
    });
    if (general || other.general) bound.asTypes?.require(agreement);
    else second = fromParent(agreement, second);
  }
  return node([first, second]);
}
