// Tells the rules of the system one constraint at a time, and words their failures.
import { argumentsIf, type Engine, list, type Span, Struct, struct, type Term } from "../../engine/index.ts";
import type { Origin } from "../../solvers/index.ts";
import type { Inference } from "../calculus.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import { reject } from "../f/outline.ts";
import type { Rule } from "./annotations.ts";
import { occurring } from "./types.ts";

/** A part of the program, and what a message calls it. */
export interface Subject {
  readonly span: Span;
  readonly phrase: string;
}

type Show = (type: Term) => string;

export class Constraints {
  readonly engine: Engine;
  /** The types of the monomorphic names in scope. Every unknown of the environment is in one of them. */
  readonly environment: Term[] = [];
  /** The variables whose scope this is, each with the reason why nothing may be assumed of it. */
  private readonly rigid: { readonly variables: readonly Term[]; readonly why: string }[] = [];

  constructor(
    private readonly inference: Inference,
    private readonly unknowns: ReadonlyMap<string, Term>,
  ) {
    this.engine = inference.system.engine;
  }

  equal(found: Term, expected: Term, { span, phrase }: Subject): void {
    const origin = { span, reason: { subject: phrase } };
    this.inference.onTell?.({ kind: "equal", found, expected, origin });
    this.tell(struct("eq", found, expected), origin, (show, occurs) => [
      `${phrase} ${occurs ? "would need an infinite type" : "has the wrong type"}`,
      `expected: ${show(expected)}`,
      `   found: ${show(found)}`,
      ...this.explain(list([found, expected]), show),
    ]);
  }

  /** The arguments of a type that must have the constructor of `shape`. What is known already needs no constraint. */
  partsOf(type: Term, count: number, shape: (parts: readonly Term[]) => Term, subject: Subject): readonly Term[] {
    const parts = Array.from({ length: count }, () => this.engine.fresh());
    const wanted = shape(parts);
    const known = wanted instanceof Struct && argumentsIf(type, wanted.functor.name, count);
    if (!known) this.equal(wanted, type, subject);
    return known || parts;
  }

  /** The type of `t @argument`, where `t` has a typecase type. */
  apply(type: Term, argument: Term, subject: Subject): Term {
    const result = this.engine.fresh();
    this.state(struct("applied", type, argument, result), subject, (show) => [
      `${subject.phrase} does not match the pattern of the typecase`,
      `typecase: ${show(type)}`,
      `argument: ${show(argument)}`,
    ]);
    return result;
  }

  /** Runs `body`, in which `variables` are rigid. They must get neither into the environment nor into `outside`. */
  *rigidly(variables: readonly Term[], why: string, outside: readonly Term[], subject: Subject, body: Rule): Rule {
    if (variables.length === 0) return yield body;
    this.rigid.push({ variables, why });
    const type = yield body;
    const around = list([...outside, ...this.environment, ...this.unknowns.values()]);
    this.state(struct("avoids", list(variables), around), subject, (show) => {
      const [escaping = variables[0]] = occurring(variables, around);
      return [`${subject.phrase} is not polymorphic enough`, `\`${show(escaping)}\` ${why}`];
    });
    this.rigid.pop();
    return type;
  }

  private state(term: Term, { span, phrase }: Subject, describe: (show: Show) => string[]): void {
    const origin = { span, reason: { subject: phrase } };
    this.inference.onTell?.({ kind: "predicate", term, origin });
    this.tell(term, origin, describe);
  }

  /** No constraint of System FM has to wait, so one that the rules leave in the store has failed. */
  private tell(goal: Term, origin: Origin, describe: (show: Show, occurs: boolean) => string[]): void {
    const { engine, inference } = this;
    const mark = engine.storeMark();
    const checkpoint = engine.checkpoint();
    const failure = engine.tell(goal, origin);
    if (failure === null && engine.constraints(mark).length === 0) {
      engine.commit(checkpoint);
      return;
    }
    const said = failure && inference.system.typeErrors.messageOf(failure.cause);
    const occurs = failure?.clash?.occurs ?? false;
    engine.rollback(checkpoint);
    const lines = [...describe(inference.system.describer(), occurs), ...(said ? [said] : [])];
    reject(diagnostic("type", lines.join("\n  "), origin.span));
  }

  private explain(types: Term, show: Show): string[] {
    const reasons = new Map(this.rigid.flatMap(({ variables, why }) => variables.map((variable) => [variable, why])));
    const met = occurring([...reasons.keys()], types).slice(0, 3);
    return met.map((variable) => `\`${show(variable)}\` ${reasons.get(variable)}`);
  }
}
