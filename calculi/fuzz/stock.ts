import { binds, type Expr, freeVariables, sitesOf } from "./expr.ts";
import type { Random } from "./random.ts";

/** How many terms of one type and grade are kept. */
const PER_TYPE = 3;

/** The accepted terms that new ones are made from. Those that say the most in the least room are drawn most often. */
export class Stock {
  private readonly counts = new Map<string, number>();
  private readonly byGrade = new Map<number, { readonly term: Expr; readonly type: string }[]>();
  private grades: number[] = [];

  get isEmpty(): boolean {
    return this.grades.length === 0;
  }

  keep(term: Expr, type: string): void {
    const grade = sitesOf(term).reduce((sum, site) => sum + cost(site.term), 0);
    const key = `${grade} ${type}`;
    const count = this.counts.get(key) ?? 0;
    if (count === PER_TYPE) return;
    this.counts.set(key, count + 1);
    const peers = this.byGrade.get(grade);
    if (peers) peers.push({ term, type });
    else {
      this.byGrade.set(grade, [{ term, type }]);
      this.grades = [...this.byGrade.keys()].sort((a, b) => a - b);
    }
  }

  draw(random: Random): { readonly term: Expr; readonly type: string } {
    let rank = 0;
    while (rank < this.grades.length - 1 && random.chance(85)) rank++;
    return random.pick(this.byGrade.get(this.grades[rank]) ?? []);
  }
}

/** Constraints meet at variables. Data and unused binders demand nothing of any type. */
function cost({ kind, names, parts }: Expr): number {
  if (binds({ kind })) return freeVariables(parts[parts.length - 1]).includes(names[0]) ? 1 : 3;
  if (kind === "variable") return 0;
  return kind === "application" || kind === "selection" ? 1 : 2;
}
