// One picture of one definition, laid out here so that a large one never holds up the page.
import { Graph, layout } from "@dagrejs/dagre";
import { type Drawing, dot, draw, infer, type Picture, pictures } from "../../index.ts";
import type { Workspace } from "../protocol.ts";
import { clipped } from "./problems.ts";
import { Inapplicable, requireSolver, setUp } from "./setup.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The point is its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly (Drawing["nodes"][number] & Box)[];
  readonly edges: readonly (Drawing["edges"][number] & Box & { readonly points: readonly Point[] })[];
}

export interface Figure {
  readonly definitions: readonly { readonly title: string; readonly isFaulty: boolean }[];
  readonly chosen: number;
  readonly dot: string;
  /** Null if it has too many nodes. */
  readonly layout: Layout | null;
}

const MAX_NODES = 400;
const MAX_LABEL = 60;
/** Of the page's 12px monospace. */
const CHARACTER = { width: 7.3, height: 15 };

/** With no `wanted` definition, it takes the first that has an error path, or else the first. */
export function figure(workspace: Workspace, what: Parameters<typeof draw>[1], wanted: number | null): Figure {
  const options = setUp(workspace);
  requireSolver(options);
  const all: Picture[] = [];
  infer(workspace.program, { ...options, onTell: pictures(all, options.system, options.solver) });
  if (all.length === 0) throw new Inapplicable("There is nothing to draw: no definition has a constraint tree.");
  const lines = workspace.program.text.split("\n");
  const sorted = all.map((picture) => ({ picture, line: firstLine(picture) })).sort((a, b) => a.line - b.line);
  const definitions = sorted.map(({ picture, line }) => ({
    title: `${line}: ${clipped(lines[line - 1]?.trim() ?? "", 36)}`,
    isFaulty: picture.graph.errors.length > 0,
  }));
  const chosen =
    wanted !== null && wanted < all.length
      ? wanted
      : Math.max(
          0,
          definitions.findIndex(({ isFaulty }) => isFaulty),
        );
  const drawing = draw(sorted[chosen].picture, what === "path" && !definitions[chosen].isFaulty ? "graph" : what);
  return {
    definitions,
    chosen,
    dot: dot([drawing]),
    layout: drawing.nodes.length > MAX_NODES ? null : place(drawing, what === "tree"),
  };
}

function firstLine({ tree }: Picture): number {
  const lines = tree.flatMap(({ constraints }) => constraints.flatMap(({ span }) => span?.[0] ?? []));
  return lines.reduce((least, line) => Math.min(least, line), lines[0] ?? 1);
}

function place({ nodes, edges }: Drawing, isTree: boolean): Layout {
  const measured = <Mark extends { lines: readonly string[] }>(
    mark: Mark,
    padding: number,
  ): Mark & Omit<Box, "x" | "y"> => {
    // The scheme of an instance goes on a line of its own, since trees are wide enough.
    const lines = mark.lines.flatMap((line) => clipped(line, MAX_LABEL).split(/(?<=inst\(\S+) (?=: )/));
    const width = lines.reduce((most, { length }) => Math.max(most, length), 0) * CHARACTER.width + 2 * padding;
    return { ...mark, lines, width, height: lines.length * CHARACTER.height + padding };
  };
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ nodesep: 16, edgesep: 14, ranksep: isTree ? 22 : 26, marginx: 12, marginy: 12 });
  for (const [i, node] of nodes.entries()) graph.setNode(`n${i}`, measured(node, 9));
  for (const [i, edge] of edges.entries()) {
    graph.setEdge(
      `n${edge.from}`,
      `n${edge.to}`,
      { ...measured(edge, edge.lines.length > 0 ? 2 : 0), labelpos: "c" },
      `e${i}`,
    );
  }
  // Left to itself, it would reorder the children of a tree.
  layout(graph, { disableOptimalOrderHeuristic: isTree });
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    nodes: nodes.map((_, i) => graph.node(`n${i}`)),
    edges: edges.map(({ from, to }, i) => graph.edge(`n${from}`, `n${to}`, `e${i}`)),
  };
}
