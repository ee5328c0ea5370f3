// The rules that a host adds to a running engine, for the constraints that are declared `chr_dynamic`. They are
// indexed, not compiled, so adding one costs about as much as reading it.
import { type BareRule, isPropagation } from "../program/rule.ts";
import { type Atom, argumentsOf, functorOf, type Term, type Var } from "../terms/term.ts";
import { Discrimination } from "./discrimination.ts";
import { type Pattern, patternOf } from "./pattern.ts";

export interface AddedRule {
  readonly rule: BareRule;
  readonly heads: readonly { readonly name: Atom; readonly args: readonly Pattern[] }[];
  readonly guard: Pattern;
  readonly body: Pattern;
  readonly needsHistory: boolean;
}

export interface Occurrence {
  readonly added: AddedRule;
  /** Which of its heads. */
  readonly head: number;
  /** Its place in the order of trying. */
  readonly rank: number;
  /** Tells its rule from the others in the propagation history. Negative, since the compiled rules have the rest. */
  readonly id: number;
}

/** A host adds the same rules again after each reset. */
const prepared = new WeakMap<BareRule, AddedRule>();

function prepare(rule: BareRule): AddedRule {
  const numbers = new Map<Var, number>();
  const heads = rule.heads.map(({ term }) => ({
    name: functorOf(term),
    args: argumentsOf(term).map((arg) => patternOf(arg, numbers)),
  }));
  const [guard, body] = [patternOf(rule.guard, numbers), patternOf(rule.body, numbers)];
  const added = { rule, heads, guard, body, needsHistory: rule.history && isPropagation(rule) };
  prepared.set(rule, added);
  return added;
}

export class AddedRules {
  private index = new Discrimination<Occurrence>();
  private heads = 0;

  add(rule: BareRule, position: "first" | "last"): void {
    const added = prepared.get(rule) ?? prepare(rule);
    const start = this.heads;
    this.heads += rule.heads.length;
    // As in the refined semantics, the heads that a rule removes are tried first.
    const order = [...rule.heads.keys()].sort((i, j) => Number(rule.heads[j].removed) - Number(rule.heads[i].removed));
    for (const [i, head] of order.entries()) {
      if (rule.heads[head].passive) continue;
      const rank = (position === "first" ? -this.heads : start) + i;
      this.index.itemsOf(rule.heads[head].term).push({ added, head, rank, id: -this.heads });
    }
  }

  remove(rule: BareRule): void {
    for (const { term } of rule.heads) {
      const items = this.index.itemsOf(term);
      for (let i = items.length - 1; i >= 0; i--) if (items[i].added.rule === rule) items.splice(i, 1);
    }
  }

  clear(): void {
    this.index = new Discrimination();
    this.heads = 0;
  }

  /** In the order of trying. */
  occurrences(name: Atom, args: readonly Term[]): Occurrence[] {
    const found = this.index.find(name, args);
    return found.length > 1 ? found.sort((a, b) => a.rank - b.rank) : found;
  }
}
