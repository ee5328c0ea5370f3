// Equivalence groups. Implied edges are never listed: the children of like constructors in a group form a clique
// (Heeren, section 7.2.1). Unlike a unifier, a group can hold constructors that clash.
import { pulse } from "../../engine/index.ts";
import type { Edge, TypeGraph, Vertex } from "./graph.ts";

/** The time after every link. */
export const END: number = 2 ** 31 - 1;

/** The constructors of a group, by head, each list in the order of the constraints. */
export type Constructors = ReadonlyMap<string, readonly Vertex[]>;

export class Groups {
  /** By the id of each group that has any. */
  readonly constructors: Map<number, Map<string, Vertex[]>> = new Map();
  // Union-find by size. Links are dated and never shortened, so the groups of any earlier moment can be read off.
  private readonly above: Int32Array;
  private readonly linkedAt: Int32Array;

  /** @param has Tells the edges that count. */
  constructor(
    readonly graph: TypeGraph,
    readonly has: (edge: Edge) => boolean,
  ) {
    const { vertices } = graph;
    this.above = new Int32Array(vertices.length);
    this.linkedAt = new Int32Array(vertices.length).fill(END);
    this.propagate();
    for (const vertex of vertices) {
      if (vertex.head === null) continue;
      pulse();
      const group = this.of(vertex);
      const heads = this.constructors.get(group) ?? new Map<string, Vertex[]>();
      this.constructors.set(group, heads);
      if (!heads.get(vertex.head)?.push(vertex)) heads.set(vertex.head, [vertex]);
    }
  }

  /** The id of the vertex's group, as it was just before `time`. */
  of({ id }: Vertex, time: number = END): number {
    let at = id;
    while (this.linkedAt[at] < time) at = this.above[at];
    return at;
  }

  constructorsOf(vertex: Vertex): Constructors | undefined {
    return this.constructors.get(this.of(vertex));
  }

  /** When two vertices of one group came to be in it together. */
  joinedAt(left: Vertex, right: Vertex): number {
    const { above, linkedAt } = this;
    let [a, b, time] = [left.id, right.id, -1];
    while (a !== b) {
      if (linkedAt[a] > linkedAt[b]) [a, b] = [b, a];
      time = linkedAt[a];
      a = above[a];
    }
    return time;
  }

  /** Groups that contain themselves: one of each cycle that a depth-first search closes. */
  cyclic(): Constructors[] {
    const found = new Set<Constructors>();
    const isOpen = new Map<Constructors, boolean>();
    // A group is pushed twice: to be entered, and under its children, with `null` above it, to be closed.
    const stack: (Constructors | null)[] = [...this.constructors.values()].reverse();
    for (let group = stack.pop(); group !== undefined; group = stack.pop()) {
      if (group === null) isOpen.set(stack.pop() as Constructors, false);
      else if (isOpen.get(group)) found.add(group);
      else if (!isOpen.has(group)) {
        isOpen.set(group, true);
        stack.push(group, null);
        for (const [{ children }] of group.values()) {
          for (const child of children) {
            const inner = this.constructorsOf(child);
            if (inner) stack.push(inner);
          }
        }
      }
    }
    return [...found];
  }

  private propagate(): void {
    const { vertices, edges } = this.graph;
    const sizes = new Int32Array(vertices.length).fill(1);
    // One constructor for each head of a group. Most groups have none, or just their root.
    const heads = new Map<number, Map<string, Vertex>>();
    const headsOf = (id: number): Map<string, Vertex> | undefined => {
      const { head } = vertices[id];
      return heads.get(id) ?? (head === null ? undefined : new Map([[head, vertices[id]]]));
    };
    const pending: Vertex[] = [];
    for (const edge of edges) if (this.has(edge)) pending.push(edge.left, edge.right);
    for (let time = 0; time < pending.length; time += 2) {
      let [kept, merged] = [this.of(pending[time]), this.of(pending[time + 1])];
      if (kept === merged) continue;
      pulse();
      if (sizes[kept] < sizes[merged]) [kept, merged] = [merged, kept];
      this.above[merged] = kept;
      this.linkedAt[merged] = time;
      sizes[kept] += sizes[merged];
      const theirs = headsOf(merged);
      if (theirs === undefined) continue;
      const ours = headsOf(kept);
      heads.set(kept, ours ?? theirs);
      heads.delete(merged);
      if (ours === undefined) continue;
      for (const [head, vertex] of theirs) {
        const like = ours.get(head);
        if (like === undefined) ours.set(head, vertex);
        else for (const [i, child] of vertex.children.entries()) pending.push(child, like.children[i]);
      }
    }
  }
}
