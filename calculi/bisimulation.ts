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

  const settle = (part: readonly T[]): void => {
    for (const vertex of part) {
      blocks[blockOf.get(vertex) ?? -1]?.delete(vertex);
      blockOf.set(vertex, blocks.length);
      moved.push(vertex);
    }
    blocks.push(new Set(part));
  };

  for (const part of groups(vertices, label)) settle(part);
  while (moved.length > 0) {
    const touched = new Set(moved.flatMap((vertex) => parents.get(vertex) as T[]));
    moved = [];
    const splits = groups(touched, (vertex) => blockOf.get(vertex)).map((members) => ({
      block: blocks[blockOf.get(members[0]) as number],
      untouched: blocks[blockOf.get(members[0]) as number].size - members.length,
      parts: groups(members, (vertex) => `${children(vertex).map((child) => blockOf.get(child))}`),
    }));
    for (const { block, untouched, parts } of splits) {
      const largest = parts.reduce((most, part) => (part.length > most.length ? part : most));
      for (const part of parts) if (part !== largest) settle(part);
      if (untouched > 0) settle(untouched >= largest.length ? largest : [...block].filter((one) => !touched.has(one)));
    }
  }
  const same = groups(vertices, (vertex) => blockOf.get(vertex));
  return new Map(same.flatMap((members) => members.map((member) => [member, members[0]] as const)));
}

function groups<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[][] {
  const found = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = found.get(key);
    if (group) group.push(item);
    else found.set(key, [item]);
  }
  return [...found.values()];
}
