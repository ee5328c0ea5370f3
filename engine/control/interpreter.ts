// Goals that are known only at run time: `call/N`, directives, the top-level goal and asserted clauses.
import { FAIL, type Frame, MAX_DEPTH, type Procedure } from "../machine/frame.ts";
import type { Machine } from "../machine/machine.ts";
import type { Choice } from "../machine/trail.ts";
import { unqualified } from "../program/item.ts";
import { wrongType } from "../terms/errors.ts";
import {
  type Atom,
  argumentsIf,
  argumentsOf,
  atom,
  COMMA,
  compound,
  functorOf,
  isCallable,
  type Struct,
  type Term,
  TRUE,
} from "../terms/term.ts";

const [CUT, OR, IF, SOFT_IF, FALSE] = ["!", ";", "->", "*->", "fail"].map(atom);

export class Interpreter {
  /** By name, then arity, which spares building a key for each call. */
  private readonly cache = new Map<Atom, Procedure[]>();

  constructor(
    private readonly machine: Machine,
    private readonly lookup: (name: Atom, arity: number) => Procedure,
  ) {}

  /** `call/N`: the goal is opaque to cut. */
  readonly call = (next: Frame, depth: number, closure: Term, ...extra: Term[]): Frame => {
    const { choice } = this.machine.trail;
    if (extra.length === 0) return this.interpret(next, depth, closure, choice);
    const goal = callable(closure);
    return this.interpret(next, depth, compound(functorOf(goal), [...argumentsOf(goal), ...extra]), choice);
  };

  readonly interpret = (next: Frame, depth: number, term: Term, cut: Choice): Frame => {
    if (depth > MAX_DEPTH) return this.frame(term, cut, next);
    this.machine.step();
    const goal = callable(term);
    if (goal === TRUE) return next;
    if (goal === CUT) {
      this.machine.trail.choice = cut;
      return next;
    }
    const name = functorOf(goal);
    const args = argumentsOf(goal);
    if (args.length === 2) {
      const [a, b] = args;
      if (name === COMMA) return this.interpret(this.frame(b, cut, next), depth + 1, a, cut);
      if (name === OR) return this.disjunction(next, depth + 1, a, b, cut);
      if (name === IF || name === SOFT_IF) return this.disjunction(next, depth + 1, goal, FALSE, cut);
    }
    return this.procedure(name, args.length)(next, depth + 1, ...args);
  };

  /** Runs `goal` for its first solution. */
  ifThenElse(depth: number, goal: Term, then: Frame, otherwise: Frame): Frame {
    const { trail } = this.machine;
    const choice = trail.push(otherwise);
    const commit = (): Frame => {
      trail.commit(choice);
      return then;
    };
    return this.call({ resume: commit }, depth, goal);
  }

  private disjunction(next: Frame, depth: number, left: Term, right: Term, cut: Choice): Frame {
    const otherwise = this.frame(right, cut, next);
    const hard = argumentsIf(left, "->", 2);
    if (hard) return this.ifThenElse(depth, hard[0], this.frame(hard[1], cut, next), otherwise);
    const soft = argumentsIf(left, "*->", 2);
    if (soft) return this.softCut(depth, soft[0], this.frame(soft[1], cut, next), otherwise);
    this.machine.trail.push(otherwise);
    return this.interpret(next, depth, left, cut);
  }

  private softCut(depth: number, goal: Term, then: Frame, otherwise: Frame): Frame {
    const { trail } = this.machine;
    let alternative = otherwise;
    const choice = trail.push({ resume: () => alternative });
    const succeed = (): Frame => {
      alternative = FAIL;
      if (trail.choice === choice) trail.commit(choice);
      return then;
    };
    return this.call({ resume: succeed }, depth, goal);
  }

  private frame(goal: Term, cut: Choice, next: Frame): Frame {
    const { site } = this.machine;
    const resume = (): Frame => {
      this.machine.site = site;
      return this.interpret(next, 0, goal, cut);
    };
    return { resume };
  }

  private procedure(name: Atom, arity: number): Procedure {
    let byArity = this.cache.get(name);
    if (byArity === undefined) {
      byArity = [];
      this.cache.set(name, byArity);
    }
    byArity[arity] ??= this.lookup(name, arity);
    return byArity[arity];
  }
}

export function callable(term: Term): Struct | Atom {
  const goal = unqualified(term);
  if (!isCallable(goal)) throw wrongType("callable", goal);
  return goal;
}
