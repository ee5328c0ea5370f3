// The transitions of Alves and Florido's Definition 3, in the order that the refined semantics takes them.
import { type Cause, Firing } from "../machine/cause.ts";
import type { Trail } from "../machine/trail.ts";
import type { BareRule } from "../program/rule.ts";
import type { Suspension } from "../store/suspension.ts";
import { abridge } from "../syntax/abridge.ts";
import { VariableNames } from "../syntax/names.ts";
import type { Operators } from "../syntax/operators.ts";
import { writeTerm } from "../syntax/writer.ts";
import { argumentsIf, compound, operands, type Term, type Var } from "../terms/term.ts";
import { variablesOf } from "../terms/traverse.ts";
import type { Span } from "../text/source.ts";

export interface TracedConstraint {
  /** Counts the constraints in the order of their introduction. */
  readonly id: number;
  readonly text: string;
}

export interface TraceStep {
  readonly step: number;
  /** Beside the paper's: `wake` reactivates, `backtrack` undoes, and `remove` is the host taking a constraint out. */
  readonly transition: "introduce" | "solve" | "wake" | "simplify" | "propagate" | "backtrack" | "remove";
  readonly rule?: { readonly name: string; readonly file: string; readonly span: Span };
  /** The constraints that a rule matched, or the one that woke. */
  readonly heads: readonly TracedConstraint[];
  /** The body of a rule, or the equations that were solved. */
  readonly goals: readonly string[];
  readonly added: readonly TracedConstraint[];
  readonly removed: readonly TracedConstraint[];
  /** For `solve`: the variables that it bound, with their values. */
  readonly bound?: readonly (readonly [variable: string, value: string])[];
  /** For `solve`: set if the equation has no solution. */
  readonly failed?: true;
  /** For `backtrack`: the state is again that after this step. */
  readonly to?: number;
  /** Where in the host's source the step has its origin. */
  readonly origin?: Span;
}

type Details = Partial<Omit<TraceStep, "step" | "transition">>;

export class Tracer {
  names: VariableNames = new VariableNames();
  muted: boolean = false;
  private steps = 0;
  private introduced = 0;
  private readonly ids = new WeakMap<Suspension, number>();
  /** What backtracking has undone since the last step. */
  private undone: { to: number; added: Set<Suspension>; removed: Set<Suspension> } | null = null;
  /** Whether the bindings that are about to wake constraints have been shown. */
  private explained = false;

  constructor(
    private readonly trail: Trail,
    private readonly operators: Operators,
    private readonly emit: (step: TraceStep) => void,
  ) {}

  reset(): void {
    this.names = new VariableNames();
    this.steps = 0;
    this.introduced = 0;
    this.undone = null;
  }

  introduce(suspension: Suspension): Suspension {
    this.ids.set(suspension, ++this.introduced);
    this.report("introduce", {}, this.trail.cause, [suspension]);
    return suspension;
  }

  wake(suspension: Suspension): void {
    this.report("wake", { heads: [this.describe(suspension)] }, suspension.cause ?? null);
  }

  fire({ name, place, heads }: BareRule, members: readonly Suspension[], body: Term): void {
    const removed = members.filter((_, i) => heads[i].removed);
    const details = {
      rule: { name, file: place.source.name, span: place.span },
      heads: members.map((member) => this.describe(member)),
      goals: operands(body, ",").map((goal) => this.show(goal, 999)),
    };
    this.report(removed.length > 0 ? "simplify" : "propagate", details, this.trail.cause, [], removed);
  }

  /** Runs a unification, and reports it as it stood before. Those of guards only ask, and are left out. */
  solve(left: Term, right: Term, unification: () => boolean): boolean {
    if (this.trail.lock > 0) return unification();
    const goals = [this.equation(left, right)];
    const variables = variablesOf(abridge(left), abridge(right));
    const solved = unification();
    this.report("solve", solved ? { goals, bound: this.values(variables) } : { goals, failed: true }, this.trail.cause);
    this.explained = true;
    return solved;
  }

  /** Shows bindings that no equation made, as in the head of a clause, before what they wake. */
  bound(variables: readonly Var[]): void {
    if (variables.length > 0 && !this.explained) {
      const bound = this.values(variables);
      this.report("solve", { goals: bound.map((pair) => pair.join(" = ")), bound }, this.trail.cause);
    }
    this.explained = false;
  }

  remove(suspension: Suspension): void {
    this.report("remove", {}, suspension.cause ?? null, [], [suspension]);
  }

  private report(
    transition: TraceStep["transition"],
    details: Details,
    cause: Cause,
    added: readonly Suspension[] = [],
    removed: readonly Suspension[] = [],
  ): void {
    if (this.muted) return;
    const { undone } = this;
    this.undone = null;
    this.explained = false;
    if (undone) this.send("backtrack", { to: undone.to }, undone.added, undone.removed);
    const to = this.steps;
    const origin = cause instanceof Firing ? cause.origin : cause;
    this.send(
      transition,
      origin && "span" in origin ? { ...details, origin: origin.span as Span } : details,
      added,
      removed,
    );
    this.trail.onUndo(() => {
      this.undone ??= { to, added: new Set(), removed: new Set() };
      this.undone.to = to;
      for (const suspension of removed) this.undone.added.add(suspension);
      for (const suspension of added) if (!this.undone.added.delete(suspension)) this.undone.removed.add(suspension);
    });
  }

  private send(
    transition: TraceStep["transition"],
    details: Details,
    added: Iterable<Suspension>,
    removed: Iterable<Suspension>,
  ): void {
    const all = (suspensions: Iterable<Suspension>): TracedConstraint[] =>
      Array.from(suspensions, (one) => this.describe(one));
    this.emit({
      step: ++this.steps,
      transition,
      heads: [],
      goals: [],
      ...details,
      added: all(added),
      removed: all(removed),
    });
  }

  private describe(suspension: Suspension): TracedConstraint {
    const { table } = suspension;
    return {
      id: this.ids.get(suspension) as number,
      text: this.show(compound(table.name, table.argumentsOf(suspension)), 999),
    };
  }

  private values(variables: readonly Var[]): [string, string][] {
    const bound = variables.filter(({ ref }) => ref !== null);
    return bound.map((variable) => [this.names.nameOf(variable), this.show(variable, 699)]);
  }

  private equation(left: Term, right: Term): string {
    return `${this.show(left, 699)} = ${this.show(right, 699)}`;
  }

  private show(term: Term, priority: number): string {
    const pair = argumentsIf(term, "=", 2);
    if (pair && priority >= 700) return this.equation(pair[0], pair[1]);
    const { nameOf } = this.names;
    return writeTerm(abridge(term), this.operators, { quoted: true, spacing: "next_argument", priority, nameOf });
  }
}
