import type { Var } from "../../engine/index.ts";
import type { Dependency } from "./reach.ts";

/** The first dependency that closes a cycle in a depth-first search, which takes linear time. */
export function closingCycle<D extends Dependency>(dependencies: readonly D[]): D | null {
  const leaving = new Map<Var, D[]>();
  for (const dependency of dependencies) {
    for (const variable of dependency.from) {
      const known = leaving.get(variable);
      if (known) known.push(dependency);
      else leaving.set(variable, [dependency]);
    }
  }
  function* edges(variable: Var): Generator<[D, Var], undefined> {
    for (const dependency of leaving.get(variable) ?? [])
      for (const target of dependency.to) yield [dependency, target];
  }
  const onPath = new Map<Var, boolean>();
  const path: { variable: Var; edges: Iterator<[D, Var], undefined> }[] = [];
  const enter = (variable: Var): void => {
    if (onPath.has(variable)) return;
    onPath.set(variable, true);
    path.push({ variable, edges: edges(variable) });
  };
  for (const root of leaving.keys()) {
    enter(root);
    for (let last = path.at(-1); last !== undefined; last = path.at(-1)) {
      const edge = last.edges.next().value;
      if (edge === undefined) {
        onPath.set(last.variable, false);
        path.pop();
      } else if (onPath.get(edge[1])) return edge[0];
      else enter(edge[1]);
    }
  }
  return null;
}
