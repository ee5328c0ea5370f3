import type { Rule } from "../../program/rule.ts";
import { argumentsOf, indicator, isCallable, type Term, Var } from "../../terms/term.ts";

/** Finds the rules that a constraint may fill a head of, by its name and the root of its first argument. */
export class Occurrences {
  private readonly positions: ReadonlyMap<Rule, number>;
  /** By `name/arity`, then by root. A variable's root is null. */
  private readonly index = new Map<string, Map<string | null, Rule[]>>();

  constructor(rules: readonly Rule[]) {
    this.positions = new Map(rules.map((rule, i) => [rule, i]));
    for (const rule of rules) {
      for (const { term } of rule.heads) {
        const roots = this.index.get(indicator(term)) ?? new Map<string | null, Rule[]>();
        const root = rootOf(argumentsOf(term)[0]);
        const known = roots.get(root) ?? [];
        known.push(rule);
        this.index.set(indicator(term), roots.set(root, known));
      }
    }
  }

  positionOf(rule: Rule): number {
    return this.positions.get(rule) ?? -1;
  }

  /** In the order of the program. */
  rulesFor(terms: readonly Term[]): Rule[] {
    const found = terms.filter(isCallable).flatMap((term) => {
      const roots = this.index.get(indicator(term));
      const root = rootOf(argumentsOf(term)[0]);
      return root === null ? [...(roots?.values() ?? [])].flat() : [root, null].flatMap((one) => roots?.get(one) ?? []);
    });
    return [...new Set(found)].sort((a, b) => this.positionOf(a) - this.positionOf(b));
  }
}

function rootOf(argument: Term | undefined): string | null {
  if (argument === undefined || argument instanceof Var) return null;
  return isCallable(argument) ? indicator(argument) : typeof argument === "object" ? "other" : `${argument}`;
}
