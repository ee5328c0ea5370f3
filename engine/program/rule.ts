import type { Operators } from "../syntax/operators.ts";
import { writeTerm } from "../syntax/writer.ts";
import {
  type Atom,
  argumentsIf,
  atom,
  isCallable,
  operands,
  type Struct,
  type Term,
  TRUE,
  Var,
} from "../terms/term.ts";
import type { Place } from "../text/source.ts";
import { type Item, unqualified } from "./item.ts";

export interface Head {
  readonly term: Struct | Atom;
  readonly removed: boolean;
  /** Never tried with the active constraint. */
  readonly passive: boolean;
}

export interface Rule {
  /** As written before `@`, or else after its line. */
  readonly name: string;
  readonly place: Place;
  readonly item: Item;
  /** In textual order: the kept heads, then the removed ones. */
  readonly heads: readonly Head[];
  readonly guard: Term;
  readonly body: Term;
  /** False under `pragma no_history`. */
  readonly history: boolean;
}

/** A rule without its text, as a host makes one. */
export interface BareRule extends Omit<Rule, "item"> {
  /**
   * For a simplification with one head, ground but for its last argument, whose body need not be told twice. Where
   * such rules derive one constraint again, the copy is dropped.
   */
  readonly tabled?: boolean;
}

export function isPropagation(rule: BareRule): boolean {
  return rule.heads.every(({ removed }) => !removed);
}

/** Reads `Name @ Kept \ Removed <=> Guard | Body pragma Pragmas`. Null if the item is no rule. */
export function readRule(item: Item, operators: Operators): Rule | null {
  const { term } = item.read;
  const [label, unlabelled] = argumentsIf(term, "@", 2) ?? ([null, term] as const);
  const [bare, pragma] = argumentsIf(unlabelled, "pragma", 2) ?? ([unlabelled, null] as const);
  const propagation = argumentsIf(bare, "==>", 2);
  const sides = propagation ?? argumentsIf(bare, "<=>", 2);
  if (sides === null) {
    if (bare === term) return null;
    throw item.error("expected a rule here, with `<=>` or `==>` after its heads", bare);
  }
  const simpagation = argumentsIf(sides[0], "\\", 2);
  if (simpagation && propagation) throw item.error("a rule with `\\` removes constraints, so it needs `<=>`", sides[0]);
  const [kept, removed] = simpagation ?? (propagation ? [sides[0], null] : [null, sides[0]]);
  const [guard, body] = argumentsIf(sides[1], "|", 2) ?? [TRUE, sides[1]];
  const pragmas = pragma === null ? [] : operands(pragma, ",");
  const passive = new Set<Term>(pragmas.flatMap((one) => argumentsIf(one, "passive", 1) ?? []));
  const unused = new Set(passive);

  const readHeads = (side: Term | null, isRemoved: boolean): Head[] =>
    (side === null ? [] : operands(side, ",")).map((written) => {
      const [qualified, id] = argumentsIf(written, "#", 2) ?? ([written, null] as const);
      const head = unqualified(qualified);
      if (!isCallable(head)) throw item.error("the head of a rule must be a constraint", head);
      if (id !== null) unused.delete(id);
      return { term: head, removed: isRemoved, passive: id !== null && (id === atom("passive") || passive.has(id)) };
    });
  const heads = [...readHeads(kept, false), ...readHeads(removed, true)];
  for (const id of unused) {
    if (id instanceof Var) throw item.error("`passive` names no head: mark one with `#` and this variable", id);
  }
  return {
    name: label === null ? `the rule at line ${item.read.span[0]}` : writeTerm(label, operators),
    place: item.place,
    item,
    heads,
    guard,
    body,
    history: !pragmas.includes(atom("no_history")),
  };
}
