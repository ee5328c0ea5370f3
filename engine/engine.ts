import type { Builtins } from "./builtins/builtin.ts";
import type { Site, Use } from "./compiler/compile.ts";
import { callable } from "./control/interpreter.ts";
import type { Cause } from "./machine/cause.ts";
import { DONE, FAIL, type Frame } from "./machine/frame.ts";
import { type Clash, Machine, type MachineOptions } from "./machine/machine.ts";
import type { Choice } from "./machine/trail.ts";
import { Profiler, type RuleStatistics } from "./observe/profiler.ts";
import { isReserved, Procedures } from "./procedures.ts";
import type { Clause, Program } from "./program/program.ts";
import type { BareRule } from "./program/rule.ts";
import { validate } from "./program/validate.ts";
import { remove, type Suspension, type Table } from "./store/suspension.ts";
import { describeException, limitIn } from "./syntax/exception.ts";
import { Thrown } from "./terms/errors.ts";
import { argumentsIf, compound, indicator, now, type Term, TRUE, type Var } from "./terms/term.ts";
import { snapshot } from "./terms/traverse.ts";
import { LimitError, type Place, SourceError } from "./text/source.ts";

/** How to watch and limit the rules. */
export interface RunOptions extends Omit<MachineOptions, "occursCheck"> {
  /** Counts and times the firings of each rule. */
  readonly statistics?: boolean;
}

export interface EngineOptions extends RunOptions, MachineOptions, Use {
  /** With `occursCheck`: bindings still adjust levels, but may make cycles. */
  readonly rationalTrees?: boolean;
  /** The host's predicates, by `name/arity`. */
  readonly builtins?: Builtins;
}

export interface Failure {
  /** The rule that was firing, or else the origin of the goal itself. */
  readonly cause: Cause;
  readonly clash: Clash | null;
}

/** A constraint in the store. */
export interface Stored {
  readonly term: Term;
  readonly cause: Cause;
}

export type Checkpoint = Choice;

class Entry implements Stored {
  readonly term: Term;
  readonly cause: Cause;
  /** With another id, the suspension has been removed and reused. */
  readonly id: number;

  constructor(readonly suspension: Suspension) {
    this.id = suspension.id;
    this.term = compound(suspension.table.name, suspension.table.argumentsOf(suspension));
    this.cause = suspension.cause ?? null;
  }
}

function entriesOf(tables: readonly Table[], since: number): Entry[] {
  const found: Suspension[] = [];
  for (const table of tables) for (const suspension of table.members(since)) found.push(suspension);
  if (found.length === 0) return [];
  return found.sort((a, b) => a.id - b.id).map((suspension) => new Entry(suspension));
}

const NOWHERE: Place = { source: { name: "goal", text: "" }, span: [1, 1, 1, 1] };

/** A compiled program with its store. An uncaught exception is a `SourceError`, and a limit a `LimitError`. */
export class Engine {
  private readonly machine: Machine;
  private readonly procedures: Procedures;
  private readonly sites: readonly Site[] = [];
  private cyclic = false;

  constructor(
    readonly program: Program,
    private readonly options: EngineOptions = {},
  ) {
    validate(program, isReserved);
    this.machine = new Machine(program.operators, options.statistics ? new Profiler(program.rules) : null, options);
    this.machine.unifier.strictLocks = program.options.get("check_guard_bindings") === "error";
    this.procedures = new Procedures(this.machine, program, options.builtins ?? {});
    const clauses = new Map([...program.predicates].map(([key, all]) => [key, all.map((one) => this.translate(one))]));
    this.sites = this.guarded(NOWHERE, () => this.procedures.load(clauses, options));
    this.reset();
  }

  /** Empties the store and runs the program's directives, as at the start. The option may be set anew. */
  reset(rationalTrees: boolean = this.options.rationalTrees ?? false): void {
    const { machine, program } = this;
    machine.trail.clear();
    machine.meter.reset();
    machine.tracer?.reset();
    machine.level = 0;
    this.cyclic = rationalTrees;
    machine.unifier.occursCheck = !rationalTrees && (this.options.occursCheck ?? false);
    this.procedures.reset();
    for (const { goal, item } of [...program.goals, ...program.initialization]) {
      // As in SWI-Prolog, a directive leaves no constraints behind.
      if (!this.holds(goal, item.place)) throw new SourceError("this directive failed", item.place);
    }
  }

  get rationalTrees(): boolean {
    return this.cyclic;
  }

  /**
   * Adds a rule whose heads are all `chr_dynamic`, before or after the others that were added. They are tried after the
   * program's own, by the constraints that become active from now on. Only `removeRule` and `reset` take one out.
   */
  addRule(rule: BareRule, position: "first" | "last" = "last"): void {
    const { constraints, dynamicConstraints } = this.program;
    for (const key of rule.heads.map(({ term }) => indicator(term))) {
      if (!constraints.has(key) || !dynamicConstraints.has(key)) {
        throw new SourceError(`a rule can be added for ${key} only if that is declared with chr_dynamic`, rule.place);
      }
    }
    this.procedures.added.add(rule, position);
  }

  removeRule(rule: BareRule): void {
    this.procedures.added.remove(rule);
  }

  /** Whether a goal succeeds and adds nothing to the store. Like `holds`, it leaves no trace, and a guard may call it. */
  entails(goal: Term): boolean {
    const { site } = this.machine;
    const checkpoint = this.checkpoint();
    const mark = this.storeMark();
    try {
      return this.tell(goal) === null && this.constraints(mark).length === 0;
    } finally {
      this.rollback(checkpoint);
      this.machine.site = site;
    }
  }

  /** Allows the full number of steps again, or `most` if that is fewer. */
  resetSteps(most?: number): void {
    this.machine.meter.reset(most);
  }

  /** The steps taken since `resetSteps`. */
  get steps(): number {
    return this.machine.meter.spent;
  }

  /** Empty unless the option `statistics` is set. */
  get statistics(): RuleStatistics[] {
    return this.machine.profiler?.statistics ?? [];
  }

  /** Gives the trace the names of a goal's variables. */
  nameVariables(variables: ReadonlyMap<string, Var>): void {
    this.machine.tracer?.names.adopt(variables);
  }

  /** Keeps what `action` does out of the trace. It must undo all of it. */
  untraced<T>(action: () => T): T {
    const { tracer } = this.machine;
    if (tracer === null || tracer.muted) return action();
    tracer.muted = true;
    try {
      return action();
    } finally {
      tracer.muted = false;
    }
  }

  /** The level of new variables. */
  get level(): number {
    return this.machine.level;
  }

  set level(level: number) {
    this.machine.level = level;
  }

  /** The cause of the code that is running, for a host's built-in. */
  get cause(): Cause {
    return this.machine.trail.cause;
  }

  fresh(): Var {
    return this.machine.fresh();
  }

  /** Lowers the level of a variable, in a way that `rollback` undoes. */
  lower(variable: Var, level: number): void {
    this.machine.unifier.lower(variable, level);
  }

  /** Unifies, and runs what that wakes. If the terms themselves clash, nothing stays bound. */
  unify(left: Term, right: Term, origin: Cause = null): Failure | null {
    const { machine } = this;
    const { cause } = machine.trail;
    machine.trail.cause = origin;
    const unified = machine.equateOrUndo(left, right);
    machine.trail.cause = cause;
    if (!unified) return { cause: origin, clash: machine.clash };
    return machine.unifier.woken.length === 0 ? null : this.perform(origin, NOWHERE, () => machine.proceed(DONE));
  }

  /** Runs a goal for its first solution. After a failure, the state is the one in which it failed. */
  tell(goal: Term, origin: Cause = null, place: Place = NOWHERE): Failure | null {
    return this.perform(origin, place, () => this.procedures.interpreter.call(DONE, 0, goal));
  }

  /** Whether a goal has a solution. It leaves no bindings and no constraints. */
  holds(goal: Term, place: Place = NOWHERE): boolean {
    const checkpoint = this.checkpoint();
    try {
      return this.tell(goal, null, place) === null;
    } finally {
      this.rollback(checkpoint);
    }
  }

  /** Checkpoints nest. Each must be rolled back or committed. */
  checkpoint(): Checkpoint {
    return this.machine.trail.push(FAIL);
  }

  rollback(checkpoint: Checkpoint): void {
    this.machine.trail.rollback(checkpoint);
  }

  commit(checkpoint: Checkpoint): void {
    this.machine.trail.commit(checkpoint);
  }

  /** Hears of each unification that succeeds, in a rule, a clause or a built-in too. It may yet be undone. */
  set onUnify(listener: ((left: Term, right: Term) => void) | null) {
    this.machine.unifier.listener = listener;
  }

  /** Lets a host's built-in keep state that backtracking restores. */
  onUndo(undo: () => void): void {
    this.machine.trail.onUndo(undo);
  }

  /** A moment, for `constraints`. */
  storeMark(): number {
    return now();
  }

  /** The constraints in the store that entered it since a mark, oldest first. */
  constraints(since: number = 0): Stored[] {
    return entriesOf(this.procedures.state.tables, since);
  }

  /** The goals of `dif/2`, `freeze/2` and `when/2` that still wait, oldest first. */
  delayed(): Stored[] {
    return entriesOf(this.procedures.delayed, 0);
  }

  remove(stored: Stored): void {
    if (!(stored instanceof Entry && stored.suspension.alive && stored.suspension.id === stored.id)) return;
    this.machine.tracer?.remove(stored.suspension);
    remove(this.machine.trail, stored.suspension);
  }

  private perform(origin: Cause, place: Place, start: () => Frame): Failure | null {
    const { machine } = this;
    const { cause } = machine.trail;
    machine.trail.cause = origin;
    machine.site = -1;
    const succeeded = this.guarded(place, () => machine.run({ resume: start }));
    const failure = succeeded ? null : { cause: machine.trail.cause, clash: machine.clash };
    machine.trail.cause = cause;
    return failure;
  }

  /** Turns what a run may throw into errors for users, placed at the goal that was running or else at `place`. */
  private guarded<T>(place: Place, action: () => T): T {
    try {
      return action();
    } catch (error) {
      const site = this.sites[this.machine.site];
      const at = site?.item.placeOf(site.goal) ?? place;
      const limit = error instanceof Thrown ? limitIn(error.ball) : null;
      if (limit !== null) throw new LimitError(`stopped at the limit of ${limit}`, at);
      if (error instanceof Thrown) throw new SourceError(describeException(error.ball, this.program.operators), at);
      if (error instanceof RangeError) throw new LimitError("a term, a text or a clause is too large", at);
      throw error;
    }
  }

  private translate(clause: Clause): Clause {
    if (!clause.grammar) return clause;
    const { item } = clause;
    const result = this.fresh();
    const translate = this.procedures.standard("dcg_translate_rule/2");
    if (this.perform(null, item.place, () => translate(DONE, 0, compound("-->", [clause.head, clause.body]), result))) {
      throw new SourceError("this grammar rule cannot be translated", item.place);
    }
    const [head, body] = argumentsIf(snapshot(result), ":-", 2) ?? [snapshot(result), TRUE];
    return { head: callable(head), body, item, grammar: false };
  }
}
