// A picture as labelled nodes and edges, which any layout can place.
import type { Span } from "../../engine/index.ts";
import type { Picture } from "./pictures.ts";

interface Mark {
  /** The lines of its label. */
  readonly lines: readonly string[];
  /** The part of the program that it is for, and why. */
  readonly span?: Span;
  readonly reason?: string;
  /** Whether it is on an error path. */
  readonly faulty?: boolean;
  /** Whether an error path ends at it. */
  readonly clashing?: boolean;
}

export interface Drawing {
  readonly nodes: readonly (Mark & { readonly kind: "construct" | "binder" | "variable" | "constructor" })[];
  /** `from` and `to` are positions in `nodes`. The kinds after `branch` are those of Heeren's type graphs. */
  readonly edges: readonly (Mark & {
    readonly kind: "branch" | "child" | "initial" | "implied";
    readonly from: number;
    readonly to: number;
  })[];
}

type Node = Drawing["nodes"][number];
type Edge = Drawing["edges"][number];

/** The constraint `tree`, the type `graph`, or only the part of that which is on an error `path`. */
export function draw(picture: Picture, what: "tree" | "graph" | "path"): Drawing {
  if (what === "tree") return drawTree(picture.tree);
  const graph = drawGraph(picture.graph);
  return what === "graph" ? graph : onlyFaulty(graph);
}

function drawTree(tree: Picture["tree"]): Drawing {
  // A node that says nothing is left out, unless it has to hold two subtrees together.
  const branches = tree.map(() => 0);
  const speaks = ({ kind, constraints }: Picture["tree"][number]): boolean =>
    constraints.length > 0 || kind === "let" || kind === "rigid";
  for (let i = tree.length - 1; i >= 0; i--) {
    const { parent } = tree[i];
    if (parent !== null && (speaks(tree[i]) || branches[i] > 0)) branches[parent]++;
  }
  const nodes: Node[] = [];
  const edges: Edge[] = [];
  const drawnAs: (number | null)[] = [];
  for (const [i, node] of tree.entries()) {
    const { kind, label, parent, constraints } = node;
    const from = parent === null ? null : drawnAs[parent];
    drawnAs.push(speaks(node) || branches[i] > 1 ? nodes.length : from);
    if (drawnAs[i] === from) continue;
    const mark = (fromParent: boolean): Mark => {
      const own = constraints.filter((constraint) => constraint.fromParent === fromParent);
      return { lines: own.map(({ number, text }) => `${number}. ${text}`), span: own[0]?.span, reason: own[0]?.reason };
    };
    const own = mark(false);
    const isBinder = kind === "let" || kind === "rigid";
    const title = isBinder ? `${kind} ${label}`.trim() : kind === "strict" ? kind : label;
    nodes.push({ ...own, kind: isBinder ? "binder" : "construct", lines: title ? [title, ...own.lines] : own.lines });
    if (from !== null) edges.push({ ...mark(true), kind: "branch", from, to: nodes.length - 1 });
  }
  return { nodes, edges };
}

function drawGraph({ vertices, edges, cliques, errors }: Picture["graph"]): Drawing {
  const paths = errors.flatMap(({ paths }) => paths);
  const faultyEdges = new Set(paths.flatMap(({ edges }) => edges));
  const ends = new Set(paths.flatMap(({ ends }) => ends));
  const onPath = withLinks(vertices, [...ends, ...[...faultyEdges].flatMap((i) => [edges[i].from, edges[i].to])]);
  const between = (from: number, to: number): Pick<Edge, "from" | "to" | "faulty"> => ({
    from,
    to,
    faulty: onPath.has(from) && onPath.has(to),
  });
  const nodes = vertices.map(
    ({ label, isVariable }, i): Node => ({
      kind: isVariable ? "variable" : "constructor",
      lines: [label],
      faulty: onPath.has(i),
      clashing: ends.has(i),
    }),
  );
  const initial = edges.map(
    ({ from, to, origins, rule }, i): Edge => ({
      ...origins[0],
      kind: "initial",
      from,
      to,
      lines: [rule ?? origins[0]?.span?.slice(0, 2).join(":") ?? ""],
      faulty: faultyEdges.has(i),
    }),
  );
  const child = vertices.flatMap(({ children }, from) =>
    children.map(
      (to, i): Edge => ({ ...between(from, to), kind: "child", lines: children.length > 1 ? [`${i + 1}`] : [] }),
    ),
  );
  // A chain stands for the whole clique, with the vertices that are on a path next to each other.
  const implied = cliques.flatMap((clique) => {
    const chain = clique.toSorted((a, b) => Number(onPath.has(b)) - Number(onPath.has(a)));
    return chain.slice(1).map((to, i): Edge => ({ ...between(chain[i], to), kind: "implied", lines: [] }));
  });
  return { nodes, edges: [...initial, ...child, ...implied] };
}

/** A path names only its initial edges. It also runs down the child edges that lead from one of its vertices to another. */
function withLinks(vertices: Picture["graph"]["vertices"], named: readonly number[]): Set<number> {
  const parents = vertices.map((): number[] => []);
  for (const [i, { children }] of vertices.entries()) for (const child of children) parents[child].push(i);
  const closure = (next: (vertex: number) => readonly number[]): Set<number> => {
    const reached = new Set(named);
    for (const vertex of reached) for (const other of next(vertex)) reached.add(other);
    return reached;
  };
  const below = closure((vertex) => vertices[vertex].children);
  return new Set([...closure((vertex) => parents[vertex])].filter((vertex) => below.has(vertex)));
}

function onlyFaulty({ nodes, edges }: Drawing): Drawing {
  const kept = [...nodes.keys()].filter((i) => nodes[i].faulty);
  const renumbered = new Map(kept.map((old, i) => [old, i]));
  const at = (old: number): number => renumbered.get(old) as number;
  return {
    nodes: kept.map((i) => nodes[i]),
    edges: edges.filter(({ faulty }) => faulty).map((edge) => ({ ...edge, from: at(edge.from), to: at(edge.to) })),
  };
}
