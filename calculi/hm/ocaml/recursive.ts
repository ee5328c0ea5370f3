// What `let rec` may define, after Reynaud, Scherer and Yallop, "A Practical Mode System for Recursive Definitions":
// nothing may look at a value before it is built.

import { evaluate, once, type Recursion } from "../../../engine/index.ts";
import { diagnostic } from "../../diagnostics/diagnostic.ts";
import { namesBoundBy, variablesIn } from "../../syntax/parts.ts";
import type { Binding, Clause, Expression, Let, Name, Pattern } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { bodyOf, isStandard } from "./restriction.ts";

/** How an expression uses a variable, from the weakest use up. */
const [IGNORE, DELAY, GUARD, RETURN, DEREFERENCE] = [0, 1, 2, 3, 4];

function compose(outer: number, inner: number): number {
  if (outer === IGNORE || inner === IGNORE) return IGNORE;
  if (outer === DELAY || outer === DEREFERENCE) return outer;
  return inner === RETURN ? outer : inner;
}

/** `isUsed` tells whether the definitions mention any of their names. */
export function checkRecursion(cx: Context, bindings: readonly Binding[], isUsed: boolean): void {
  const uses = once(() => new Uses(cx, bindings.flatMap(namesBoundBy)));
  for (const binding of bindings) {
    const body = bodyOf(binding);
    if (binding.kind === "pattern" && unannotated(binding.pattern).kind !== "variable") {
      cx.report(diagnostic("type", "`let rec` can define only names, not patterns", binding.pattern.span));
    } else if (isUsed && body.kind !== "lambda" && body.kind !== "cases") {
      const mode = uses().in(body);
      // A value of unknown size cannot be allocated in advance, so not even a function inside it may refer to it.
      if (mode <= (hasKnownSize(cx, body) ? GUARD : IGNORE)) continue;
      cx.report(
        diagnostic(
          "type",
          "this expression is not allowed after `let rec`: it needs the value that it defines",
          body.span,
        ),
      );
    }
  }
}

function unannotated(pattern: Pattern): Pattern {
  let p = pattern;
  while (p.kind === "annotation") p = p.pattern;
  return p;
}

function allocates(cx: Context, callee: Expression): boolean {
  return callee.kind === "constructor" || isStandard(cx, callee, "ref");
}

function hasKnownSize(cx: Context, whole: Expression): boolean {
  const lets: Let[] = [];
  for (let e: Expression | undefined = whole; e !== undefined; ) {
    if (e.kind === "let") {
      lets.push(e);
      e = e.body;
    } else if (e.kind === "sequence") e = e.second;
    else if (e.kind === "annotation") e = e.expression;
    else if (e.kind === "variable") e = definitionOf(e.name, lets);
    else if (e.kind === "application") return allocates(cx, e.callee);
    else if (e.kind === "infix") return allocates(cx, e.operator);
    else return !["if", "case", "try", "index", "assert", "negation"].includes(e.kind);
  }
  return false;
}

/** Leaves in `lets` those that are around the definition. */
function definitionOf(name: string, lets: Let[]): Expression | undefined {
  for (let e = lets.pop(); e !== undefined; e = lets.pop()) {
    const binding = (e.declarations as readonly Binding[]).find((one) =>
      namesBoundBy(one).some((bound) => bound.name === name),
    );
    if (binding) return binding.kind === "function" ? bodyOf(binding) : undefined;
  }
  return undefined;
}

function inspects(pattern: Pattern): boolean {
  const pending = [pattern];
  for (const p of pending) {
    if (p.kind === "as" || p.kind === "annotation") pending.push(p.pattern);
    else if (p.kind === "or") pending.push(p.left, p.right);
    else if (p.kind !== "variable" && p.kind !== "wildcard") return true;
  }
  return false;
}

type Walk<Result = void> = Recursion<void, Result>;

class Uses {
  /** For each name, the strongest use of each of its inner binders, the innermost last. */
  private readonly modes = new Map<string, number[]>();
  private readonly defined: ReadonlySet<string>;
  private strongest = IGNORE;

  constructor(
    private readonly cx: Context,
    defined: readonly Name[],
  ) {
    this.defined = new Set(defined.map(({ name }) => name));
  }

  /** The strongest use that one body makes of the defined names. */
  in(body: Expression): number {
    this.strongest = IGNORE;
    evaluate(this.walk(body, RETURN));
    return this.strongest;
  }

  private *hiding(names: readonly Name[], scope: Walk): Walk {
    this.enter(names);
    yield scope;
    this.leave(names);
  }

  private *walk(e: Expression, mode: number): Walk {
    const all = (inner: number, parts: readonly (Expression | null)[]): Walk => this.all(compose(mode, inner), parts);
    switch (e.kind) {
      case "variable": {
        const modes = this.modes.get(e.name) ?? [];
        if (modes.length > 0) modes.push(Math.max(modes.pop() as number, mode));
        else if (this.defined.has(e.name)) this.strongest = Math.max(this.strongest, mode);
        return;
      }
      case "application":
        return yield all(allocates(this.cx, e.callee) ? GUARD : DEREFERENCE, [e.callee, ...e.args]);
      case "infix":
        return yield all(allocates(this.cx, e.operator) ? GUARD : DEREFERENCE, [e.operator, e.left, e.right]);
      case "tuple":
      case "list":
      case "array":
        return yield all(GUARD, e.elements);
      case "lambda":
        return yield this.hiding(e.parameters.flatMap(variablesIn), all(DELAY, [e.body]));
      case "cases":
        return void (yield* this.clauses(e.clauses, compose(mode, DELAY)));
      case "case":
        return yield all(yield* this.clauses(e.clauses, mode), [e.scrutinee]);
      case "try":
        yield* this.clauses(e.clauses, mode);
        return yield this.walk(e.body, mode);
      case "let":
        return yield this.let(e, mode);
      case "if":
        yield all(DEREFERENCE, [e.condition]);
        return yield all(RETURN, [e.consequent, e.alternative]);
      case "sequence":
        yield all(GUARD, [e.first]);
        return yield this.walk(e.second, mode);
      case "annotation":
        return yield this.walk(e.expression, mode);
      case "for":
        yield this.hiding(variablesIn(e.counter), all(GUARD, [e.body]));
        return yield all(DEREFERENCE, [e.from, e.to]);
      case "while":
        yield all(GUARD, [e.body]);
        return yield all(DEREFERENCE, [e.condition]);
      case "assert":
        return yield all(DEREFERENCE, [e.condition]);
      case "negation":
        return yield all(DEREFERENCE, [e.operand]);
      case "index":
        return yield all(DEREFERENCE, [e.target, e.index, e.value]);
    }
  }

  private *all(mode: number, parts: readonly (Expression | null)[]): Walk {
    for (const part of parts) if (part) yield this.walk(part, mode);
  }

  /** Gives the use that the clauses make of what they match. */
  private *clauses(clauses: readonly Clause[], mode: number): Walk<number> {
    let strongest = GUARD;
    for (const { patterns, rhs } of clauses) {
      const [{ guard, body }] = rhs.branches;
      const names = variablesIn(patterns[0]);
      this.enter(names);
      yield this.all(compose(mode, DEREFERENCE), [guard]);
      yield this.walk(body, mode);
      strongest = Math.max(strongest, this.leave(names), inspects(patterns[0]) ? DEREFERENCE : GUARD);
    }
    return strongest;
  }

  /** A bound expression is used as its names are. */
  private *let({ declarations, recursive, body }: Let, mode: number): Walk {
    const bindings = declarations as readonly Binding[];
    const names = bindings.map(namesBoundBy);
    this.enter(names.flat());
    yield this.walk(body, mode);
    const used = names.map((bound) => Math.max(GUARD, this.leave(bound)));
    const strongest = used.reduce((a, b) => Math.max(a, b));
    if (recursive) this.enter(names.flat());
    for (const [i, binding] of bindings.entries()) {
      const inner =
        binding.kind === "pattern" && inspects(binding.pattern) ? DEREFERENCE : recursive ? strongest : used[i];
      yield this.walk(bodyOf(binding), compose(mode, inner));
    }
    if (recursive) this.leave(names.flat());
  }

  private enter(names: readonly Name[]): void {
    for (const { name } of names) {
      const modes = this.modes.get(name) ?? [];
      modes.push(IGNORE);
      this.modes.set(name, modes);
    }
  }

  private leave(names: readonly Name[]): number {
    return names.reduce((strongest, { name }) => Math.max(strongest, this.modes.get(name)?.pop() ?? IGNORE), IGNORE);
  }
}
