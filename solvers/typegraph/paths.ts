// Error paths (Heeren, section 7.2). There can be exponentially many, so these are a sample: the shortest between two
// constructors that clash, for evenly chosen pairs, and the shortest from a constructor down to itself.
import type { Origin } from "../constraint.ts";
import type { Edge, Vertex } from "./graph.ts";
import { END, type Groups } from "./groups.ts";

export interface ErrorPath {
  /** The constructors that clash. On an infinite path they are the same. */
  readonly ends: Ends;
  /** With its implied edges expanded, in the order of solving. */
  readonly edges: readonly Edge[];
  readonly origins: ReadonlySet<Origin>;
}

type Ends = readonly [Vertex, Vertex];

/** What one analysis may spend, in vertices and edges visited. */
export interface Budget {
  left: number;
}

const MAX_PATHS = 128;
const PAIRS_PER_CLASH = 48;
const STARTS_PER_CYCLE = 4;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** How a search came to a vertex: by an initial edge, by one that two parents imply, or else down from its parent. */
interface Arrival {
  readonly from: Vertex;
  readonly edge?: Edge;
  readonly parents?: Ends;
}

export class PathFinder {
  private readonly searches = new Map<string, Search>();

  /**
   * @param occursCheck Whether a type that contains itself is an error.
   * @param prefersLate Of two ways that are as short, which to take. The two choices give paths that differ throughout.
   */
  constructor(
    private readonly groups: Groups,
    private readonly occursCheck: boolean,
    private readonly budget: Budget,
    private readonly prefersLate: boolean = false,
  ) {}

  sample(): ErrorPath[] {
    const paths: ErrorPath[] = [];
    for (const ends of this.ends()) {
      if (paths.length === MAX_PATHS || this.budget.left < 0) break;
      const path = this.between(ends);
      if (path) paths.push(path);
    }
    return paths;
  }

  /** Null if there is none, or if the budget is spent. */
  between(ends: Ends): ErrorPath | null {
    const { groups } = this;
    if (groups.of(ends[0]) !== groups.of(ends[1])) return null;
    const edges = new Set<Edge>();
    const expanded = new Set<string>();
    // Two parents are explained by what was known when they met, so no implied edge is its own reason.
    const pending: [Ends, number][] = [[ends, END]];
    for (const [[source, target], time] of pending) {
      const route = this.search(source, time, source === target).routeTo(target);
      if (route === null) return null;
      for (const { edge, parents } of route) {
        if (edge) edges.add(edge);
        if (parents === undefined || expanded.has(`${parents[0].id} ${parents[1].id}`)) continue;
        expanded.add(`${parents[0].id} ${parents[1].id}`);
        pending.push([parents, groups.joinedAt(...parents)]);
      }
    }
    const ordered = [...edges].sort((a, b) => a.number - b.number);
    const origins = new Set(ordered.flatMap((edge) => edge.origins));
    return origins.size === 0 ? null : { ends, edges: ordered, origins };
  }

  private search(source: Vertex, time: number, descends: boolean): Search {
    const key = `${source.id} ${time} ${descends}`;
    const search =
      this.searches.get(key) ?? new Search(this.groups, source, time, descends, this.budget, this.prefersLate);
    this.searches.set(key, search);
    return search;
  }

  private *ends(): Iterable<Ends> {
    const { groups } = this;
    for (const group of this.occursCheck ? groups.cyclic() : []) {
      for (const like of group.values()) {
        const count = like[0].children.length === 0 ? 0 : Math.min(like.length, STARTS_PER_CYCLE);
        for (let i = 0; i < count; i++) yield [spaced(like, i, count), spaced(like, i, count)];
      }
    }
    const clashes = [...groups.constructors.values()]
      .filter(({ size }) => size > 1)
      .map((group) => [...group.values()]);
    for (const lists of clashes.sort((a, b) => a[1][0].id - b[1][0].id)) {
      for (const [i, later] of lists.entries()) for (const earlier of lists.slice(0, i)) yield* pairs(earlier, later);
    }
  }
}

function spaced(vertices: readonly Vertex[], i: number, count: number): Vertex {
  return vertices[Math.floor((i * vertices.length) / count)];
}

/** Searches start from the shorter list, so that few are needed. */
function* pairs(a: readonly Vertex[], b: readonly Vertex[]): Iterable<Ends> {
  const [few, many] = a.length <= b.length ? [a, b] : [b, a];
  if (few.length * many.length <= PAIRS_PER_CLASH) {
    for (const source of few) for (const target of many) yield [source, target];
    return;
  }
  for (let i = 0; i < PAIRS_PER_CLASH; i++) {
    yield [spaced(few, i, PAIRS_PER_CLASH), many[Math.floor(((i * GOLDEN_RATIO) % 1) * many.length)]];
  }
}

/** A breadth-first search that goes only as far as it is asked to. It crosses a clique in one step, so makes no detour. */
class Search {
  private readonly arrivals = new Map<Vertex, Arrival>();
  private readonly cliques = new Set<string>();
  private readonly queue: Vertex[] = [];
  private visited = 0;

  /** It takes the implied edges of parents that met before `time`, and child edges if it `descends`. */
  constructor(
    private readonly groups: Groups,
    private readonly source: Vertex,
    private readonly time: number,
    private readonly descends: boolean,
    private readonly budget: Budget,
    private readonly prefersLate: boolean,
  ) {
    if (descends) this.descend(source);
    else this.arrive(source, { from: source });
  }

  routeTo(target: Vertex): Arrival[] | null {
    const { arrivals, queue, budget } = this;
    while (!arrivals.has(target)) {
      if (this.visited === queue.length || budget.left < 0) return null;
      this.visit(queue[this.visited++]);
    }
    const route = [arrivals.get(target) as Arrival];
    for (let { from } = route[0]; from !== this.source; { from } = route[route.length - 1]) {
      route.push(arrivals.get(from) as Arrival);
    }
    budget.left -= route.length;
    return route;
  }

  private visit(from: Vertex): void {
    const { groups, cliques, time } = this;
    this.budget.left -= from.edges.length + from.parents.length;
    for (const edge of this.prefersLate ? from.edges.toReversed() : from.edges) {
      if (groups.has(edge)) this.arrive(edge.left === from ? edge.right : edge.left, { from, edge });
    }
    for (const { parent, index } of from.parents) {
      const group = groups.of(parent, time);
      const clique = `${group} ${parent.head} ${index}`;
      if (cliques.has(clique)) continue;
      cliques.add(clique);
      for (const like of groups.constructorsOf(parent)?.get(parent.head as string) ?? []) {
        this.budget.left--;
        if (like === parent || groups.of(like, time) !== group) continue;
        this.arrive(like.children[index], { from, parents: [parent, like] });
      }
    }
    if (this.descends) this.descend(from);
  }

  private descend(from: Vertex): void {
    for (const child of from.children) this.arrive(child, { from });
  }

  private arrive(vertex: Vertex, arrival: Arrival): void {
    if (this.arrivals.has(vertex)) return;
    this.arrivals.set(vertex, arrival);
    this.queue.push(vertex);
  }
}

/** A path that needs all the constraints of another is gone when that one is (Heeren, lemma 7.2). */
export function minimal(paths: readonly ErrorPath[]): ErrorPath[] {
  const kept: ErrorPath[] = [];
  const isWithin = (inner: ErrorPath, outer: ErrorPath): boolean => {
    for (const origin of inner.origins) if (!outer.origins.has(origin)) return false;
    return true;
  };
  for (const path of paths.toSorted((a, b) => a.origins.size - b.origins.size)) {
    if (!kept.some((shorter) => isWithin(shorter, path))) kept.push(path);
  }
  return kept;
}
