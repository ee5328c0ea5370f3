import { FAIL, type Frame, type Procedure } from "../machine/frame.ts";
import type { Machine } from "../machine/machine.ts";
import { entries, readIndicator } from "../program/declaration.ts";
import { unqualified } from "../program/item.ts";
import type { Clause } from "../program/program.ts";
import { existenceError, permissionError, wrongType } from "../terms/errors.ts";
import {
  type Atom,
  argumentsIf,
  argumentsOf,
  atom,
  compound,
  functorOf,
  indicator,
  type Struct,
  struct,
  type Term,
  TRUE,
} from "../terms/term.ts";
import { copyTerm, snapshot } from "../terms/traverse.ts";
import { Clauses, type StoredClause } from "./clauses.ts";
import { callable, type Interpreter } from "./interpreter.ts";
import { eachOf } from "./solutions.ts";

/** What the database needs to know of the program that was loaded. */
export interface Loaded {
  readonly clauses: ReadonlyMap<string, readonly Clause[]>;
  readonly dynamic: ReadonlySet<string>;
  /** Whether `name/arity` is a constraint, a built-in or a static predicate. */
  isStatic(key: string): boolean;
}

/** Clauses kept as terms: dynamic predicates, large tables of facts, and whatever `clause/2` asks for. */
export class Database {
  private readonly predicates = new Map<string, Clauses>();

  constructor(
    private readonly machine: Machine,
    private readonly interpreter: Interpreter,
    private readonly loaded: Loaded,
  ) {}

  /** Forgets what was asserted and retracted. */
  reset(): void {
    this.predicates.clear();
  }

  /** Calls a predicate's clauses, or `fallback` while it has never had any. */
  procedure(name: Atom, arity: number, fallback?: Procedure): Procedure {
    const key = `${name.name}/${arity}`;
    return (next, depth, ...args) => {
      const clauses = this.clausesOf(key);
      if (!clauses.defined) {
        if (fallback) return fallback(next, depth, ...args);
        throw existenceError("procedure", struct("/", name, arity));
      }
      const cut = this.machine.trail.choice;
      return this.search(clauses, compound(name, args), (body) =>
        body === TRUE
          ? this.machine.proceed(next)
          : this.machine.proceed({ resume: () => this.interpreter.interpret(next, 0, body, cut) }),
      );
    };
  }

  procedures(): Record<string, Procedure> {
    const { machine } = this;
    const asserting =
      (atFront: boolean): Procedure =>
      (next, _, term) => {
        const [head, body] = split(copyTerm(term, 0));
        this.writable(head).add(struct(":-", head, body), atFront);
        return next;
      };
    const retract: Procedure = (next, _, term) => {
      const [head, wanted] = split(term);
      const clauses = this.writable(head);
      return this.search(clauses, head, (body, clause) => {
        if (!machine.unify(wanted, body)) return FAIL;
        clauses.erase(clause);
        return machine.proceed(next);
      });
    };
    const retractAll: Procedure = (next, _, term) => {
      const head = callable(term);
      const clauses = this.writable(head);
      clauses.defined = true;
      for (const clause of clauses.candidates(head))
        if (machine.unifiable(head, clause.term.args[0])) clauses.erase(clause);
      return next;
    };
    const clause: Procedure = (next, _, term, wanted) => {
      const head = callable(term);
      return this.search(this.clausesOf(indicator(head)), head, (body) =>
        machine.unify(wanted, body) ? machine.proceed(next) : FAIL,
      );
    };
    const dynamic: Procedure = (next, _, specifications) => {
      for (const specification of entries(snapshot(specifications))) {
        const predicate = readIndicator(specification);
        if (predicate === null) throw wrongType("predicate_indicator", specification);
        this.writable(compound(predicate.name, new Array(predicate.arity).fill(TRUE))).defined = true;
      }
      return next;
    };
    const currentPredicate: Procedure = (next, _, wanted) => {
      const keys = new Set([...this.loaded.clauses.keys(), ...this.predicates.keys()]);
      const present = [...keys].filter((key) => !this.clausesOf(key).candidates(machine.fresh()).next().done);
      return eachOf(machine, present, (key) => {
        const { name, arity } = splitKey(key);
        return machine.unify(unqualified(wanted), struct("/", name, arity)) ? machine.proceed(next) : FAIL;
      });
    };
    return {
      "assert/1": asserting(false),
      "assertz/1": asserting(false),
      "asserta/1": asserting(true),
      "retract/1": retract,
      "retractall/1": retractAll,
      "clause/2": clause,
      "dynamic/1": dynamic,
      "current_predicate/1": currentPredicate,
    };
  }

  private search(clauses: Clauses, goal: Term, found: (body: Term, clause: StoredClause) => Frame): Frame {
    return eachOf(this.machine, clauses.candidates(goal), (clause) => {
      const [head, body] = (copyTerm(clause.term, this.machine.level) as Struct).args;
      return this.machine.unify(goal, head) ? found(body, clause) : FAIL;
    });
  }

  private writable(head: Struct | Atom): Clauses {
    const key = indicator(head);
    if (!this.loaded.isStatic(key)) return this.clausesOf(key);
    throw permissionError("modify", "static_procedure", struct("/", functorOf(head), argumentsOf(head).length));
  }

  private clausesOf(key: string): Clauses {
    let clauses = this.predicates.get(key);
    if (clauses === undefined) {
      clauses = new Clauses();
      clauses.defined = this.loaded.dynamic.has(key);
      for (const { head, body } of this.loaded.clauses.get(key) ?? []) clauses.add(struct(":-", head, body), false);
      this.predicates.set(key, clauses);
    }
    return clauses;
  }
}

function split(term: Term): [head: Struct | Atom, body: Term] {
  const [head, body] = argumentsIf(unqualified(term), ":-", 2) ?? [term, TRUE];
  return [callable(head), body];
}

export function splitKey(key: string): { name: Atom; arity: number } {
  const slash = key.lastIndexOf("/");
  return { name: atom(key.slice(0, slash)), arity: Number(key.slice(slash + 1)) };
}
