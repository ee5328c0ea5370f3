import { type Item, unqualified } from "../program/item.ts";
import { countVariables } from "../terms/occurrences.ts";
import {
  type Atom,
  argumentsIf,
  argumentsOf,
  atom,
  indicator,
  isCallable,
  operands,
  Struct,
  struct,
  type Term,
  TRUE,
  Var,
} from "../terms/term.ts";
import { variablesOf } from "../terms/traverse.ts";
import { arithmetic, condition } from "./expressions.ts";
import type { Linker } from "./linker.ts";
import { unifyWith } from "./patterns.ts";
import type { Scope } from "./scope.ts";
import type { Block, Code, Unit } from "./unit.ts";

/** Where code goes on after a goal: a block, or for null the caller's continuation. */
export type Exit = Block | null;

/** A place to write code at. */
export interface Cursor {
  readonly out: Code[];
  readonly scope: Scope;
  /** The choice point that `!` cuts back to. */
  readonly cut: Code;
  /** Set in the part of a guard that runs without a choice point, if guards may not bind the heads' variables. */
  readonly locked?: boolean;
}

function leave(exit: Exit): Code {
  return exit === null ? "return k;" : exit.jump;
}

/** Leaves after bindings, which may have woken constraints. */
export function proceed(exit: Exit): Code {
  return exit === null
    ? "return m.proceed(k);"
    : `return woken.length === 0 ? ${exit.call} : m.proceed(${exit.frame});`;
}

/** Passing locals from goal to goal costs their product. A body that is too big for that is interpreted. */
const MAX_GOALS_TIMES_VARIABLES = 40_000;
const MAX_GOALS = 1000;
const FALSE = atom("fail");

/** Compiles the goals of one clause or rule. */
export class Body {
  private readonly occurrences: Map<Var, number>;

  /** @param whole The clause or rule, or any term with the same occurrences of variables. */
  constructor(
    private readonly unit: Unit,
    private readonly linker: Linker,
    private readonly item: Item,
    whole: Term,
  ) {
    this.occurrences = countVariables(whole);
  }

  /** Ends the code at the cursor with `body`. */
  compile(body: Term, at: Cursor, exit: Exit): void {
    const goals = countGoals(body);
    if (goals <= MAX_GOALS && goals * this.occurrences.size <= MAX_GOALS_TIMES_VARIABLES) this.sequence(body, at, exit);
    else this.interpret(body, at, exit);
  }

  private sequence(body: Term, start: Cursor, exit: Exit): void {
    const goals = operands(body, ",").map(unqualified);
    let at = start;
    for (const [i, goal] of goals.entries()) {
      if (this.inline(goal, at)) continue;
      if (i === goals.length - 1) {
        this.transfer(goal, at, exit);
        return;
      }
      const next = this.unit.block();
      this.transfer(goal, at, next);
      at = { ...at, out: next.lines };
    }
    at.out.push(leave(exit));
  }

  /** Compiles a goal that binds nothing but new variables and has one solution at most. False if it is not one. */
  inline(goal: Term, at: Cursor, otherwise: Code = "return FAIL;"): boolean {
    const { out, scope, cut } = at;
    if (goal === TRUE) return true;
    if (goal === atom("!")) {
      out.push(`trail.choice = ${cut};`);
      return true;
    }
    const [result, expression] = argumentsIf(goal, "is", 2) ?? [];
    if (result instanceof Var && scope.isNew(result) && scope.knows(expression)) {
      out.push(this.linker.site(this.item, goal));
      scope.assign(result, arithmetic(scope, expression), out);
      return true;
    }
    const sides = argumentsIf(goal, "=", 2) ?? [];
    for (const [variable, value] of sides.length === 0 ? [] : [sides, sides.toReversed()]) {
      if (!(variable instanceof Var) || !scope.isNew(variable) || variablesOf(value).includes(variable)) continue;
      scope.assign(variable, scope.build(value, out), out);
      return true;
    }
    // A disjunction of tests may succeed twice.
    return argumentsIf(goal, ";", 2) === null && this.test(goal, at, otherwise);
  }

  /** Compiles a goal that is a test, for its first solution. False if it is not one. */
  test(goal: Term, { out, scope, locked = false }: Cursor, otherwise: Code): boolean {
    const test = condition(scope, this.linker, goal, locked);
    if (test !== null) out.push(this.linker.site(this.item, goal), `if (!${test}) ${otherwise}`);
    return test !== null;
  }

  /** Ends the code at the cursor with a goal after which control has to pass on. */
  private transfer(goal: Term, at: Cursor, exit: Exit): void {
    if (!isCallable(goal)) {
      this.call(struct("call", goal), at, exit);
      return;
    }
    const [a, b] = argumentsOf(goal);
    const key = indicator(goal);
    const branches = this.conditional(key, a, b);
    if (branches !== null || key === ";/2") {
      // A variable that outlives the construct has to exist whichever branch is taken.
      const shared = [...countVariables(goal)].filter(([variable, count]) => count !== this.occurrences.get(variable));
      at.scope.create(
        shared.map(([variable]) => variable),
        at.out,
      );
    }
    if (branches !== null) this.ifThenElse(branches, at, exit);
    else if (key === ";/2" && argumentsIf(a, "*->", 2) === null) this.disjunction(a, b, at, exit);
    else if (key === ";/2" || key === "*->/2") this.interpret(goal, at, exit);
    else if (key === ",/2") this.sequence(goal, at, exit);
    else if (key === "=/2") this.equation(a, b, at, exit);
    else if (key === "is/2" && at.scope.knows(b)) {
      const result = at.scope.build(a, at.out);
      at.out.push(this.linker.site(this.item, goal));
      const unify = this.linker.traced ? "m.equate" : "unifier.unify";
      at.out.push(`if (!${unify}(${result}, ${arithmetic(at.scope, b)})) return FAIL;`, proceed(exit));
    } else if (!this.count(goal, at, exit)) this.call(goal, at, exit);
  }

  /** Compiles `between/3` on a new variable as a counter, which needs no `Var`. False if the goal is not that. */
  private count(goal: Struct | Atom, { out, scope }: Cursor, exit: Exit): boolean {
    const [low, high, variable] = argumentsIf(goal, "between", 3) ?? [];
    if (!(variable instanceof Var && scope.isNew(variable) && scope.knows(low) && scope.knows(high))) return false;
    const target = this.linker.resolve(indicator(goal));
    if (target.kind !== "procedure" || !target.native) return false;
    const [first, last] = [low, high].map((bound) => scope.hold(`deref(${scope.value(bound)})`, out));
    const [counter, cell, choice, result] = Array.from({ length: 4 }, () => this.unit.local());
    const [retry, counting] = [this.unit.block(), this.unit.block()];
    scope.assign(variable, counter, out);
    retry.add(`${counter} = ${cell}.value + 1;`, counting.jump);
    // A failure that comes straight back is undone here, and the choice point serves again.
    counting.add(`
      const ${cell} = { value: ${counter} };
      const ${choice} = trail.push(${retry.frame});
      for (m.step(); ${counter} < ${last}; m.step()) {
        const ${result} = ${exit?.call ?? "k"};
        if (${result} !== FAIL || trail.choice !== ${choice}) return ${result};
        m.retry(${choice});
        ${counter} = ++${cell}.value;
      }
      trail.commit(${choice});
      ${leave(exit)}`);
    out.push(
      `let ${counter} = ${first};`,
      `if (typeof ${first} === "number" && typeof ${last} === "number" && ${first} <= ${last}) ${counting.jump}`,
      `${counter} = new Var(m.level);`,
      this.linker.site(this.item, goal),
    );
    this.invoke(this.unit.constant(target.procedure), [first, last, counter], { out, scope }, exit);
    return true;
  }

  /** The constructs that are an if-then-else in disguise. */
  private conditional(key: string, a: Term, b: Term): readonly Term[] | null {
    if (this.linker.resolve(key).kind === "block") return null;
    switch (key) {
      case ";/2": {
        const branch = argumentsIf(a, "->", 2);
        return branch && [...branch, b];
      }
      case "->/2":
        return [a, b, FALSE];
      case "\\+/1":
        return [a, FALSE, TRUE];
      case "once/1":
        return [a, TRUE, FALSE];
      case "forall/2":
        return [struct(",", a, struct("\\+", b)), FALSE, TRUE];
      default:
        return null;
    }
  }

  private ifThenElse([premise, then, otherwise]: readonly Term[], at: Cursor, exit: Exit): void {
    const { out, scope, cut } = at;
    const other = this.unit.block();
    const taken = scope.fork();
    if (this.test(premise, at, other.jump)) this.sequence(then, { out, scope: taken, cut }, exit);
    else {
      const choice = scope.hold(`trail.push(${other.frame})`, out);
      const committed = this.unit.block();
      this.sequence(premise, { out, scope: taken, cut: choice }, committed);
      committed.add(`trail.commit(${choice});`);
      this.sequence(then, { out: committed.lines, scope: taken, cut }, exit);
    }
    this.sequence(otherwise, { out: other.lines, scope: scope.fork(), cut }, exit);
  }

  private disjunction(left: Term, right: Term, { out, scope, cut }: Cursor, exit: Exit): void {
    const other = this.unit.block();
    out.push(`trail.push(${other.frame});`);
    this.sequence(left, { out, scope: scope.fork(), cut }, exit);
    this.sequence(right, { out: other.lines, scope: scope.fork(), cut }, exit);
  }

  private equation(left: Term, right: Term, { out, scope }: Cursor, exit: Exit): void {
    if (this.linker.origins || this.linker.traced) {
      out.push(`if (!m.equate(${scope.build(left, out)}, ${scope.build(right, out)})) return FAIL;`);
    } else {
      const [value, pattern] = left instanceof Struct ? [right, left] : [left, right];
      unifyWith(scope, pattern, scope.build(value, out), out);
    }
    out.push(proceed(exit));
  }

  private call(goal: Struct | Atom, at: Cursor, exit: Exit): void {
    const target = this.linker.resolve(indicator(goal));
    const args = argumentsOf(goal).map((arg) => at.scope.build(arg, at.out));
    at.out.push(this.linker.site(this.item, goal));
    if (target.kind === "builtin" && target.builtin.kind !== "nondet") {
      const values = ["m", ...args.map((arg) => `deref(${arg})`)].join(", ");
      at.out.push(`if (!${this.unit.constant(target.builtin.run)}(${values})) return FAIL;`, proceed(exit));
    } else this.invoke(target.kind === "block" ? target.name : this.unit.constant(target.procedure), args, at, exit);
  }

  private interpret(goal: Term, at: Cursor, exit: Exit): void {
    const term = at.scope.build(goal, at.out);
    at.out.push(this.linker.site(this.item, goal));
    this.invoke("interpret", [term, at.cut], at, exit);
  }

  private invoke(callee: Code, args: readonly Code[], { out, scope }: Pick<Cursor, "out" | "scope">, exit: Exit): void {
    const call = (next: Code): Code => `${callee}(${[next, "d + 1", ...args].join(", ")})`;
    if (exit === null) {
      out.push(`return ${call("k")};`);
      return;
    }
    // A callee that simply succeeds hands the frame back, and the rest is a direct call.
    const frame = scope.hold(exit.frame, out);
    const result = scope.hold(call(frame), out);
    out.push(`return ${result} === ${frame} ? ${exit.call} : ${result};`);
  }
}

const CONNECTIVES = new Set([",/2", ";/2", "->/2", "\\+/1", "once/1", "forall/2", ":/2"]);

function countGoals(body: Term): number {
  let count = 0;
  const pending = [body];
  for (let next = pending.pop(); next !== undefined; next = pending.pop(), count++) {
    if (next instanceof Struct && CONNECTIVES.has(indicator(next))) pending.push(...next.args);
  }
  return count;
}
