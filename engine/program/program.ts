import { describeException } from "../syntax/exception.ts";
import { Operators } from "../syntax/operators.ts";
import { readClauses } from "../syntax/reader.ts";
import { Thrown } from "../terms/errors.ts";
import {
  type Atom,
  argumentsIf,
  argumentsOf,
  conjunction,
  functorOf,
  indicator,
  isCallable,
  operands,
  type Struct,
  type Term,
  TRUE,
} from "../terms/term.ts";
import { type Place, type Source, SourceError } from "../text/source.ts";
import type { ConstraintDeclaration } from "./declaration.ts";
import { declare, directiveOf } from "./directives.ts";
import { Item, unqualified } from "./item.ts";
import { matchingClause, unmatchedClause } from "./matching.ts";
import { type Rule, readRule } from "./rule.ts";
import type { TypeDefinition } from "./types.ts";

export interface Clause {
  readonly head: Struct | Atom;
  readonly body: Term;
  readonly item: Item;
  /** A grammar rule, `head --> body`, which the engine has yet to translate. */
  readonly grammar: boolean;
}

export interface Directive {
  readonly goal: Term;
  readonly item: Item;
}

/** Offered each directive first. Returns true if it has dealt with it. */
export type DirectiveHandler = (directive: Term, place: Place) => boolean;

/** The declarations, rules and clauses of one or more files. */
export class Program {
  readonly operators: Operators = new Operators();
  /** These three are keyed by `name/arity`. */
  readonly constraints: Map<string, ConstraintDeclaration> = new Map();
  readonly predicates: Map<string, Clause[]> = new Map();
  readonly types: Map<string, TypeDefinition> = new Map();
  readonly dynamic: Set<string> = new Set();
  /** The constraints that a host may add rules for. */
  readonly dynamicConstraints: Set<string> = new Set();
  readonly rules: Rule[] = [];
  /** The settings of `chr_option/2`. */
  readonly options: Map<string, string> = new Map();
  /** Directives that are goals. They run when an engine starts, and those of `initialization/1` after them. */
  readonly goals: Directive[] = [];
  readonly initialization: Directive[] = [];

  consult(source: Source, handler?: DirectiveHandler): this {
    for (const read of readClauses(source, this.operators)) {
      const item = new Item(source, read);
      const directive = directiveOf(read.term);
      if (directive !== null) this.direct(item, directive, handler);
      else {
        const rule = readRule(item, this.operators);
        if (rule) this.rules.push(rule);
        else this.addClause(item);
      }
    }
    return this;
  }

  defines(key: string): boolean {
    return this.predicates.has(key) || this.dynamic.has(key) || this.constraints.has(key);
  }

  private direct(item: Item, directive: Term, handler?: DirectiveHandler): void {
    if (handler?.(directive, item.place)) return;
    try {
      const goals = operands(directive, ",").map(unqualified);
      // Declarations take effect at once, since the rest of the file may need their operators.
      const remaining = goals.filter((goal) => !declare(this, item, goal));
      if (remaining.length > 0) this.goals.push({ goal: conjunction(remaining), item });
    } catch (error) {
      if (error instanceof Thrown) throw new SourceError(describeException(error.ball, this.operators), item.place);
      throw error;
    }
  }

  private addClause(item: Item): void {
    const term = unqualified(item.read.term);
    const grammar = argumentsIf(term, "-->", 2);
    const matching = argumentsIf(term, "=>", 2);
    const [left, body] = grammar ?? matching ?? argumentsIf(term, ":-", 2) ?? [term, TRUE];
    const [written, ...guard] = matching ? operands(left, ",") : [left];
    const head = unqualified(written);
    const named = grammar ? operands(head, ",")[0] : head;
    if (!isCallable(head) || !isCallable(named)) throw item.error("expected a clause, a rule or a directive", head);
    const key = grammar ? `${functorOf(named).name}/${argumentsOf(named).length + 2}` : indicator(head);
    const clauses = this.predicates.get(key) ?? [];
    this.predicates.set(key, clauses);
    if (clauses.length > 0 && (matching !== null) !== (argumentsIf(clauses[0].item.read.term, "=>", 2) !== null)) {
      throw item.error(`${key} cannot have clauses both with and without \`=>\``, head);
    }
    const plain = matching ? [matchingClause(head, guard, body), unmatchedClause(head)] : [{ head, body }];
    if (matching) clauses.pop();
    for (const clause of plain) clauses.push({ ...clause, item, grammar: grammar !== null });
  }
}
