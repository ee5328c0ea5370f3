import { type Term, variablesOf } from "../../engine/index.ts";
import { distinct } from "../distinct.ts";
import type { Theory } from "../solver.ts";

/**
 * Whether the rules make nothing new of `wanted` in a store that holds just `givens` since `mark`. Equivalent stores
 * can differ, as `c = a·b` does from `b = c/a`, and which of them solving reaches depends on its order.
 */
export function entails({ engine }: Theory, givens: readonly Term[], wanted: readonly Term[], mark: number): boolean {
  const variables = [...givens, ...wanted].flatMap((term) => variablesOf(term));
  const known = distinct(givens);
  const leavesGivens = (goals: readonly Term[]): boolean => {
    const checkpoint = engine.checkpoint();
    try {
      for (const stored of engine.constraints(mark)) engine.remove(stored);
      if (goals.some((goal) => engine.tell(goal) !== null)) return false;
      const left = engine.constraints(mark).map(({ term }) => term);
      return variables.every(({ ref }) => ref === null) && distinct([...known, ...left]).length === known.length;
    } finally {
      engine.rollback(checkpoint);
    }
  };
  return engine.untraced(() => leavesGivens([...known, ...wanted]) || leavesGivens([...wanted, ...known]));
}
