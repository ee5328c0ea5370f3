import { once } from "../engine/base.ts";

/**
 * The strongly connected components of a graph, each after those that it leads to, and otherwise in the order of
 * `vertices`. Tarjan's algorithm, with its depth on the heap.
 */
export function components<T>(vertices: readonly T[], successors: (vertex: T) => readonly T[]): T[][] {
  return vertices.length === 1 ? [[vertices[0]]] : [...eachComponent(vertices, successors)];
}

/** Gives each component as soon as it is known. `successors` is asked once about each vertex, when it is reached. */
export function* eachComponent<T>(vertices: readonly T[], successors: (vertex: T) => readonly T[]): Iterable<T[]> {
  const positions = once(() => new Map(vertices.map((vertex, i) => [vertex, i])));
  const byPosition = (a: T, b: T): number => (positions().get(a) as number) - (positions().get(b) as number);
  const unassigned: T[] = [];
  /** A vertex's place in `unassigned`, and infinity once it has its component. */
  const depth = new Map<T, number>();
  const path: { readonly at: number; readonly edges: readonly T[]; next: number; low: number }[] = [];

  const enter = (vertex: T): void => {
    const at = unassigned.push(vertex) - 1;
    depth.set(vertex, at);
    path.push({ at, edges: successors(vertex), next: 0, low: at });
  };

  for (const root of vertices) {
    if (!depth.has(root)) enter(root);
    for (let frame = path.at(-1); frame !== undefined; frame = path.at(-1)) {
      if (frame.next < frame.edges.length) {
        const target = frame.edges[frame.next++];
        const known = depth.get(target);
        if (known === undefined) enter(target);
        else frame.low = Math.min(frame.low, known);
        continue;
      }
      path.pop();
      if (frame.low < frame.at) {
        const caller = path[path.length - 1];
        caller.low = Math.min(caller.low, frame.low);
        continue;
      }
      const component = unassigned.splice(frame.at);
      for (const vertex of component) depth.set(vertex, Infinity);
      yield component.length > 1 ? component.sort(byPosition) : component;
    }
  }
}
