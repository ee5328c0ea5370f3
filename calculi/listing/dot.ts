import type { Drawing } from "./drawing.ts";

const NODES: Record<Drawing["nodes"][number]["kind"], string[]> = {
  construct: ["shape=box"],
  binder: ["shape=box", "style=rounded"],
  variable: ["shape=ellipse"],
  constructor: ["shape=box"],
};

const EDGES: Record<Drawing["edges"][number]["kind"], string[]> = {
  branch: ["dir=none"],
  child: ["style=dashed"],
  initial: ["dir=none"],
  implied: ["dir=none", "style=dotted", "constraint=false"],
};

const FAULTY = ["color=red", "fontcolor=red", "penwidth=2"];
const CLASHING = ["style=filled", "fillcolor=mistyrose"];

/** One Graphviz graph, with a cluster for each drawing. */
export function dot(drawings: readonly Drawing[]): string {
  const clusters = drawings.flatMap(({ nodes, edges }, cluster) => {
    const name = (i: number): string => `n${cluster}_${i}`;
    const isTree = edges.every(({ kind }) => kind === "branch");
    return [
      `  subgraph cluster_${cluster} {`,
      ...nodes.map(
        (node, i) =>
          `    ${name(i)} ${attributes(node, isTree ? [...NODES[node.kind], "ordering=out"] : NODES[node.kind])}`,
      ),
      ...edges.map((edge) => `    ${name(edge.from)} -> ${name(edge.to)} ${attributes(edge, EDGES[edge.kind])}`),
      "  }",
    ];
  });
  const font = "[fontname=monospace]";
  return ["digraph {", `  node ${font}`, `  edge ${font}`, ...clusters, "}", ""].join("\n");
}

function attributes({ lines, faulty, clashing }: Drawing["nodes" | "edges"][number], style: readonly string[]): string {
  // Graphviz leaves no room between an edge and its label.
  const label = `label="${lines.map((line) => ` ${escaped(line)} `).join("\\n")}"`;
  return `[${[label, ...style, ...(faulty ? FAULTY : []), ...(clashing ? CLASHING : [])].join(", ")}]`;
}

/** Graphviz reads both backslashes and HTML's entities in a label. */
function escaped(text: string): string {
  return text
    .replace(/["\\]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replace(/\p{Cc}/gu, "\uFFFD");
}
