// Prolog, on terms that may hold unknowns. A solution is one for all their values; otherwise `Stuck` is thrown.
import { unqualified } from "../../program/item.ts";
import type { Clause } from "../../program/program.ts";
import {
  type Atom,
  argumentsIf,
  argumentsOf,
  atom,
  CONS,
  compound,
  functorOf,
  indicator,
  isCallable,
  NIL,
  operands,
  Struct,
  struct,
  type Term,
  TRUE,
  unlist,
  type Var,
} from "../../terms/term.ts";
import { copyTerm } from "../../terms/traverse.ts";
import type { Definitions } from "../definitions.ts";
import { type CallGraph, isOutput } from "../reach.ts";
import type { Bindings } from "./bindings.ts";
import { noteOutput, Primitives } from "./primitives.ts";
import { Exhausted, expose, hasUnknown, type Mode, Stuck, type World } from "./world.ts";

interface Scope extends Mode {
  /** Set when backtracking reaches a cut of the clause. */
  readonly cut: { done: boolean };
  readonly library: boolean;
  readonly depth: number;
}

/** Generators nest on the JavaScript stack. */
const MAX_DEPTH = 400;
/** A predicate with more is a table, with too many cases to go through. */
const MAX_CLAUSES = 32;
const [CUT, FAIL] = [atom("!"), atom("fail")];

export class Evaluator {
  private readonly primitives: Primitives;

  constructor(
    private readonly definitions: Definitions,
    private readonly graph: CallGraph,
    private readonly bindings: Bindings,
  ) {
    this.primitives = new Primitives(definitions, graph, bindings);
  }

  /** Each solution's bindings hold while it is yielded. A caller that stops early undoes them. */
  solutions(goal: Term, world: World, mode: Mode): Generator<World> {
    return this.solve(goal, world, { ...mode, cut: { done: false }, library: false, depth: 0 });
  }

  private *solve(written: Term, world: World, outer: Scope): Generator<World> {
    if (outer.depth > MAX_DEPTH) throw new Exhausted();
    this.bindings.spend();
    const scope = { ...outer, depth: outer.depth + 1 };
    const goal = unqualified(written);
    if (!isCallable(goal)) throw new Stuck(goal);
    const key = indicator(goal);
    const definition = this.definitions.of(key, scope.library);
    if (definition.kind === "constraint" && scope.kind !== "ask") {
      yield { ...expose(world, [goal]), told: [...world.told, goal] };
    } else if (isOutput(key) && this.definitions.isStandard(key)) yield { ...world, residue: [...world.residue, goal] };
    else if (definition.kind === "control") yield* this.control(goal, world, scope);
    else if (definition.kind === "clauses")
      yield* this.call(goal, definition.clauses, definition.library, world, scope);
    else if (definition.kind !== "builtin") throw new Stuck(goal);
    else yield* this.primitives.solve(goal, definition.builtin, world, scope);
  }

  private control(goal: Struct | Atom, world: World, scope: Scope): Iterable<World> {
    const [first, second] = argumentsOf(goal);
    switch (indicator(goal)) {
      case "true/0":
      case "otherwise/0":
        return [world];
      case "fail/0":
      case "false/0":
        return [];
      case "!/0":
        return cutting(world, scope);
      case "=/2":
        return this.unifying(first, second, world, scope);
      case ",/2":
        return this.conjunction(operands(goal, ","), world, scope);
      case ";/2": {
        const branch = argumentsIf(first, "->", 2);
        if (branch) return this.conditional(branch[0], branch[1], second, world, scope);
        if (argumentsIf(first, "*->", 2)) throw new Stuck(goal);
        return this.disjunction([first, second], world, scope);
      }
      case "->/2":
        return this.conditional(first, second, FAIL, world, scope);
      case "once/1":
        return this.conditional(first, TRUE, FAIL, world, scope);
      case "ignore/1":
        return this.conditional(first, TRUE, TRUE, world, scope);
      case "\\+/1":
      case "not/1":
        return this.conditional(first, FAIL, TRUE, world, { ...scope, onBind: undefined });
      case "memberchk/2":
        return this.solve(struct("once", struct("member", first, second)), world, { ...scope, library: true });
      case "forall/2":
        return this.solve(struct("\\+", struct(",", first, struct("\\+", second))), world, scope);
    }
    const closure = functorOf(goal).name === "call" ? unqualified(first) : null;
    if (closure !== null && isCallable(closure)) {
      const whole = compound(functorOf(closure), [...argumentsOf(closure), ...argumentsOf(goal).slice(1)]);
      return this.solve(whole, world, { ...scope, cut: { done: false }, library: false });
    }
    if (!(goal instanceof Struct)) throw new Stuck(goal);
    return this.primitives.assume(goal, world, scope);
  }

  private *unifying(left: Term, right: Term, world: World, mode: Mode): Generator<World> {
    const mark = this.bindings.mark();
    const next = this.bindings.unify(left, right, world, mode);
    if (next) yield next;
    this.bindings.undo(mark);
  }

  private *conjunction(goals: readonly Term[], world: World, scope: Scope): Generator<World> {
    const lastCut = goals.findLastIndex(mayCut);
    const open: Iterator<World>[] = [[world].values()];
    while (open.length > 0 && !scope.cut.done) {
      const step = open[open.length - 1].next();
      const i = open.length - 1;
      if (step.done) open.pop();
      else if (i === goals.length) yield step.value;
      else open.push(this.solve(goals[i], step.value, i < lastCut ? tentative(scope) : scope));
    }
  }

  private *disjunction(branches: readonly Term[], world: World, scope: Scope): Generator<World> {
    for (const branch of branches) if (!scope.cut.done) yield* this.solve(branch, world, scope);
  }

  private *conditional(test: Term, then: Term, otherwise: Term, world: World, scope: Scope): Generator<World> {
    const mark = this.bindings.mark();
    const [passed] = this.solve(test, world, { ...tentative(scope), cut: { done: false } });
    if (passed) yield* this.solve(then, passed, scope);
    this.bindings.undo(mark);
    if (!passed) yield* this.solve(otherwise, world, scope);
  }

  /** Cases on the shape of an unknown would never end for a recursive predicate, so its outcome is assumed instead. */
  private *call(
    goal: Struct | Atom,
    clauses: readonly Clause[],
    library: boolean,
    world: World,
    scope: Scope,
  ): Generator<World> {
    const key = indicator(goal);
    const loops = library || clauses.length > MAX_CLAUSES || this.graph.isRecursive(key);
    const isBounded = argumentsOf(goal).some((argument) => unlist(argument).tail === NIL);
    const isAssumable = goal instanceof Struct && loops && !isBounded && hasUnknown(world, goal);
    const { onBind } = scope;
    // A list that is walked is taken to be given.
    const onOtherBind = (variable: Var, value: Term): void => {
      if (value !== NIL && !(value instanceof Struct && value.functor === CONS)) onBind?.(variable, value);
    };
    const mark = this.bindings.mark();
    try {
      yield* this.resolve(goal, clauses, world, {
        ...scope,
        library,
        onBind: onBind && isAssumable ? onOtherBind : onBind,
      });
    } catch (error) {
      if (!(error instanceof Stuck)) throw error;
      this.bindings.undo(mark);
      // Messages show the outermost call, which is the one that the rule has.
      if (!isAssumable || error.question?.outputs !== undefined) throw new Stuck(goal, error.question);
      // Looking up a key is meant to find its value.
      const [, value] = (key === "member/2" && argumentsIf(goal.args[0], "-", 2)) || [];
      if (value) noteOutput(value, goal, world, scope);
      yield* this.primitives.assume(goal, world, scope);
    }
  }

  private *resolve(goal: Struct | Atom, clauses: readonly Clause[], world: World, outer: Scope): Generator<World> {
    const { bindings } = this;
    if (clauses.some(({ grammar }) => grammar)) throw new Stuck(goal);
    bindings.spend(clauses.length >> 2);
    const candidates = clauses.filter(({ head }) => bindings.mayUnify(head, goal));
    const scope = { ...outer, cut: { done: false } };
    for (const [i, clause] of candidates.entries()) {
      const [head, body] = argumentsOf(copyTerm(struct(":-", clause.head, clause.body), 0) as Struct);
      const mark = bindings.mark();
      const entered = bindings.unify(goal, head, world, i < candidates.length - 1 ? tentative(scope) : scope);
      if (entered) yield* this.solve(body, entered, scope);
      bindings.undo(mark);
      if (scope.cut.done) return;
    }
  }
}

function tentative(scope: Scope): Scope {
  return scope.kind === "tell" ? { ...scope, kind: "try" } : scope;
}

function* cutting(world: World, { cut }: Scope): Generator<World> {
  yield world;
  cut.done = true;
}

export function mayCut(goal: Term): boolean {
  const parts = new Set([goal]);
  for (const part of parts) {
    const branches = argumentsIf(part, ",", 2) ?? argumentsIf(part, ";", 2) ?? argumentsIf(part, "->", 2);
    for (const branch of branches ?? []) parts.add(branch);
  }
  return parts.has(CUT);
}
