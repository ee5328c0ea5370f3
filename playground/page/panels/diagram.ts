// A drawing that has been laid out, as SVG.
import type { Box, Layout, Point } from "../../worker/figure.ts";
import { svg } from "../dom.ts";
import { type Editors, pointing } from "../panel.ts";

const LINE_HEIGHT = 15;
const MAX_SCALE = 1.2;

export function diagram({ width, height, nodes, edges }: Layout, title: string, editors: Editors): SVGElement {
  const group = (
    { kind, faulty, clashing, span, reason }: Layout["nodes" | "edges"][number],
    ...parts: SVGElement[]
  ): SVGElement => {
    const element = svg(
      "g",
      { class: [kind, faulty && "faulty", clashing && "clashing"].filter(Boolean).join(" ") },
      reason && svg("title", {}, reason),
      ...parts,
    );
    return span ? pointing(element, editors, { pane: "program", span }) : element;
  };
  const arrow = svg(
    "marker",
    {
      id: "arrow",
      viewBox: "0 0 8 8",
      refX: 8,
      refY: 4,
      markerWidth: 8,
      markerHeight: 8,
      markerUnits: "userSpaceOnUse",
      orient: "auto",
    },
    svg("path", { d: "M0 0L8 4L0 8z" }),
  );
  return svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, width: width * MAX_SCALE, role: "img", "aria-label": title },
    svg("defs", {}, arrow),
    ...edges.map((edge) =>
      group(
        edge,
        svg("path", {
          d: curve(edge.kind === "branch" ? [foot(nodes[edge.from]), ...edge.points.slice(1)] : edge.points),
        }),
        ...(edge.lines.length > 0 ? labelled(edge, edge.lines, 3) : []),
      ),
    ),
    ...nodes.map((node) => group(node, ...labelled(node, node.lines, node.kind === "variable" ? 12 : 4))),
  );
}

function labelled({ x, y, width, height }: Box, lines: readonly string[], radius: number): SVGElement[] {
  const top = y - ((lines.length - 1) * LINE_HEIGHT) / 2;
  return [
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: radius }),
    ...lines.map((line, i) => svg("text", { x, y: top + i * LINE_HEIGHT }, line)),
  ];
}

/** A branch that left by the side would pass behind the next node. */
function foot({ x, y, height }: Box): Point {
  return { x, y: y + height / 2 };
}

/** Rounds each bend off. */
function curve(points: readonly Point[]): string {
  const at = ({ x, y }: Point): string => `${x} ${y}`;
  const towards = (a: Point, b: Point): string => at({ x: a.x + (b.x - a.x) / 4, y: a.y + (b.y - a.y) / 4 });
  const bends = points
    .slice(1, -1)
    .map((bend, i) => `L${towards(bend, points[i])}Q${at(bend)} ${towards(bend, points[i + 2])}`);
  return `M${at(points[0])}${bends.join("")}L${at(points[points.length - 1])}`;
}
