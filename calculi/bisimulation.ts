import { groupBy } from "./group-by.ts";

/**
 * Maps each vertex of a graph to the first that unfolds to the same tree. Partition refinement: when a block splits,
 * its largest part stays, and only the parents of the others are looked at again, as in Hopcroft's algorithm.
 */
export function representatives<T>(
  vertices: readonly T[],
  label: (vertex: T) => unknown,
  children: (vertex: T) => readonly T[],
): Map<T, T> {
  const blocks: Set<T>[] = [];
  const blockOf = new Map<T, number>();
  const parents = new Map<T, T[]>(vertices.map((vertex) => [vertex, []]));
  for (const vertex of vertices) for (const child of children(vertex)) parents.get(child)?.push(vertex);
  let moved: T[] = [];

  const byBlock = (some: Iterable<T>): T[][] => [...groupBy(some, (vertex) => blockOf.get(vertex)).values()];
  const settle = (part: readonly T[]): void => {
    for (const vertex of part) {
      blocks[blockOf.get(vertex) ?? -1]?.delete(vertex);
      blockOf.set(vertex, blocks.length);
      moved.push(vertex);
    }
    blocks.push(new Set(part));
  };

  for (const part of groupBy(vertices, label).values()) settle(part);
  while (moved.length > 0) {
    const touched = new Set(moved.flatMap((vertex) => parents.get(vertex) as T[]));
    moved = [];
    const splits = byBlock(touched).map((members) => ({
      block: blocks[blockOf.get(members[0]) as number],
      untouched: blocks[blockOf.get(members[0]) as number].size - members.length,
      parts: [...groupBy(members, (vertex) => `${children(vertex).map((child) => blockOf.get(child))}`).values()],
    }));
    for (const { block, untouched, parts } of splits) {
      const largest = parts.reduce((most, part) => (part.length > most.length ? part : most));
      for (const part of parts) if (part !== largest) settle(part);
      if (untouched > 0) settle(untouched >= largest.length ? largest : [...block].filter((one) => !touched.has(one)));
    }
  }
  const same = byBlock(vertices);
  return new Map(same.flatMap((members) => members.map((member) => [member, members[0]] as const)));
}
