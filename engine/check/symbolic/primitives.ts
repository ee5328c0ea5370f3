// Built-ins, on arguments that may hold unknowns.
import type { Builtin } from "../../builtins/builtin.ts";
import { Thrown } from "../../terms/errors.ts";
import { identical } from "../../terms/order.ts";
import {
  type Atom,
  argumentsIf,
  argumentsOf,
  deref,
  indicator,
  list,
  Struct,
  struct,
  type Term,
  Var,
} from "../../terms/term.ts";
import { snapshot, substitute, variablesOf } from "../../terms/traverse.ts";
import type { Definitions } from "../definitions.ts";
import { ARITHMETIC, type CallGraph, volatileIn } from "../reach.ts";
import type { Bindings } from "./bindings.ts";
import { isKnownGround, isKnownOpen, isSortTest, mayBeUnbound, recall, truth } from "./facts.ts";
import { expose, hasUnknown, type Mode, orStuck, Stuck, type World } from "./world.ts";

/** These look no deeper than the root of the argument at this position. */
const SHALLOW = new Map([
  ["functor/3", 0],
  ["=../2", 0],
  ["compound_name_arity/3", 0],
  ["compound_name_arguments/3", 0],
  ["arg/3", 1],
]);

const NOTHING: ReadonlySet<Var> = new Set();

export class Primitives {
  constructor(
    private readonly definitions: Definitions,
    private readonly graph: CallGraph,
    private readonly bindings: Bindings,
  ) {}

  *solve(goal: Struct | Atom, builtin: Builtin, world: World, mode: Mode): Generator<World> {
    const key = indicator(goal);
    const { failures = [], functions = [] } = this.definitions.host;
    if (failures.includes(key)) return;
    if (this.graph.isEffect(key) || volatileIn({ goal: snapshot(goal) as Struct, key })) throw new Stuck(goal);
    const args = argumentsOf(goal).map(deref);
    const output = key === "is/2" ? 0 : functions.includes(key) ? args.length - 1 : null;
    const inputs = args.filter((_, i) => i !== output);
    if (key === "\\=/2" && mode.kind === "ask" && this.definitions.unboundIsApart) {
      if (!this.unifies(args[0], args[1], world, { kind: "ask", frozen: mode.frozen })) yield world;
    } else if (!(goal instanceof Struct && hasUnknown(world, ...inputs)) || isShallow(key, args, world)) {
      if (output !== null && inputs.some((input) => input instanceof Var)) throw new Stuck(goal);
      yield* this.run(goal, builtin, args, world, mode);
    } else if (ARITHMETIC.includes(key) && isKnownOpen(list(inputs), world.facts)) throw new Stuck(goal);
    else if (output !== null) yield* this.apply(goal, output, world, mode);
    else if (builtin.kind === "test") {
      if (this.test(goal, world)) yield world;
    } else {
      noteOutput(args[args.length - 1], goal, world, mode);
      yield* this.assume(goal, world, mode);
    }
  }

  /** Takes the first solution of a goal as given by the facts, or asks for it. */
  *assume(goal: Struct, world: World, mode: Mode): Generator<World> {
    const { constraint, effect, fragile } = this.graph.reach(goal);
    const { pattern, locals } = abstract(goal, world);
    // Elsewhere than in a guard, it might bind the unknowns.
    const isPure =
      constraint === null && effect === null && (mode.kind === "ask" || isKnownGround(pattern, world.facts));
    if (!isPure) throw new Stuck(goal);
    const fact = recall(pattern, world.facts);
    const lasting = fragile || locals.length > 0 ? [] : [true];
    if (fact === undefined) throw new Stuck(goal, { goal: pattern, outputs: locals.length, lasting });
    if (!fact.holds) return;
    const results = fact.results ?? [];
    const mark = this.bindings.mark();
    this.bindings.equate(list(locals), list(results));
    yield expose(world, results);
    this.bindings.undo(mark);
    if (locals.length > 0) throw new Stuck(goal);
  }

  private *run(goal: Term, builtin: Builtin, args: Term[], world: World, mode: Mode): Generator<World> {
    const { bindings } = this;
    const { machine } = bindings;
    const actions =
      builtin.kind === "nondet"
        ? unifications(
            goal,
            () => builtin.run(machine, ...args),
            (row) => machine.unify(list(args), list(row)),
          )
        : [(): boolean => builtin.run(machine, ...args)];
    for (const action of actions) {
      const mark = bindings.mark();
      const next = bindings.perform(goal, action, world, mode);
      if (next) yield next;
      bindings.undo(mark);
    }
  }

  /** A function's value is asked for apart from what it is then unified with. */
  private *apply(goal: Struct, output: number, world: World, mode: Mode): Generator<World> {
    const { pattern, locals } = abstract(new Struct(goal.functor, goal.args.with(output, new Var())), world);
    if (locals.length > 1) throw new Stuck(goal);
    const fact = recall(pattern, world.facts);
    if (fact === undefined) throw new Stuck(goal, { goal: pattern, outputs: 1, lasting: [true, false] });
    if (fact.results === undefined) return;
    const mark = this.bindings.mark();
    const next = this.bindings.unify(goal.args[output], fact.results[0], expose(world, fact.results), mode);
    if (next) yield next;
    this.bindings.undo(mark);
  }

  private test(goal: Struct, world: World): boolean {
    const key = indicator(goal);
    const [left, right] = goal.args.map(deref);
    if (key === "==/2" || key === "\\==/2") return this.isIdentical(left, right, world) === (key === "==/2");
    if (key === "\\=/2") return this.isApart(goal, left, right, world);
    const { pattern, locals } = abstract(goal, world);
    if (key === "ground/1" && locals.length > 0) return false;
    const known = truth(isSortTest(key) ? goal : pattern, world.facts);
    if (known !== undefined) return known;
    throw new Stuck(goal, { goal: pattern, lasting: this.graph.reach(goal).fragile ? [] : [true] });
  }

  private isIdentical(left: Term, right: Term, world: World): boolean {
    const mode = { kind: "match", frozen: new Set(variablesOf(left, right)) } as const;
    return identical(left, right) || this.unifies(left, right, world, mode);
  }

  private unifies(left: Term, right: Term, world: World, mode: Mode): boolean {
    return this.bindings.briefly(() => this.bindings.unify(left, right, world, mode) !== null);
  }

  private isApart(goal: Struct, left: Term, right: Term, world: World): boolean {
    const { pattern } = abstract(goal, world);
    const known = recall(pattern, world.facts);
    if (known) return known.holds;
    const { bindings } = this;
    const outcome = orStuck(() =>
      bindings.briefly(() => bindings.unify(left, right, world, { kind: "try", frozen: NOTHING })),
    );
    if (!(outcome instanceof Stuck)) return outcome === null;
    const { question } = outcome;
    // Two unknowns can differ and yet unify, so whether they are identical settles it only if they are ground.
    const helps =
      question !== null && (!argumentsIf(question.goal, "==", 2) || isKnownGround(question.goal, world.facts));
    throw new Stuck(goal, helps ? question : { goal: pattern });
  }
}

/** A goal that cannot be followed is taken to bind its output. */
export function noteOutput(output: Term, goal: Term, world: World, mode: Mode): void {
  const value = deref(output);
  if (value instanceof Var && world.unknown.has(value) && mayBeUnbound(value, world.facts)) mode.onBind?.(value, goal);
}

function* unifications(
  goal: Term,
  candidates: () => Iterable<readonly Term[]>,
  unify: (candidate: readonly Term[]) => boolean,
): Generator<() => boolean> {
  try {
    for (const candidate of candidates()) yield () => unify(candidate);
  } catch (error) {
    throw error instanceof Thrown ? new Stuck(goal) : error;
  }
}

function isShallow(key: string, args: readonly Term[], world: World): boolean {
  const position = SHALLOW.get(key);
  if (position === undefined) return false;
  const isKnown = (term: Term): boolean => !(term instanceof Var && world.unknown.has(term));
  if (key === "arg/3") return args.slice(0, 2).every(isKnown);
  if (args[position] instanceof Var) return key === "functor/3" && args.slice(1).every((arg) => !(arg instanceof Var));
  return true;
}

/** The goal with numbered holes for the variables that are not unknowns, so that another call can be the same. */
function abstract(goal: Struct, world: World): { pattern: Struct; locals: Var[] } {
  const locals = variablesOf(goal).filter((variable) => !world.unknown.has(variable));
  const hole = (variable: Var): Term =>
    locals.includes(variable) ? struct("$hole", locals.indexOf(variable)) : variable;
  return { pattern: substitute(goal, hole) as Struct, locals };
}
