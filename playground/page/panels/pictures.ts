import type { Figure } from "../../worker/figure.ts";
import { button, type Child, checkbox, hint, html } from "../dom.ts";
import type { Context } from "../panel.ts";
import { shown } from "../problems.ts";
import { diagram } from "./diagram.ts";

const TREE =
  "Constraints are numbered in the order of solving. One on a branch is what the parent demands of the child.";
const GRAPH =
  "A solid edge is an equality, with its place or its rule. A dashed arrow leads to an argument, and a dotted edge is implied. An error path is red, and its ends are filled.";

/** A picture shrinks to fit the panel, but not so far that it cannot be read. */
const MIN_SCALE = 0.75;

export async function tree(cx: Context): Promise<Child[]> {
  const outcome = await cx.runner.ask("figure", cx.state, "tree", cx.state.position);
  return shown(cx, outcome, (figure) => view(cx, figure, "Constraint tree", TREE));
}

export async function graph(cx: Context): Promise<Child[]> {
  const { pathOnly, position } = cx.state;
  return shown(cx, await cx.runner.ask("figure", cx.state, pathOnly ? "path" : "graph", position), (figure) => {
    const { isFaulty } = figure.definitions[figure.chosen];
    const cut = checkbox("path-only", "Error path only", pathOnly, (checked) => cx.change({ pathOnly: checked }));
    return view(cx, figure, "Type graph", GRAPH, isFaulty && cut);
  });
}

function view(
  cx: Context,
  { definitions, chosen, dot, layout }: Figure,
  title: string,
  legend: string,
  extra?: Child,
): Child[] {
  const options = definitions.map(
    ({ title, isFaulty }, i) => new Option(`${isFaulty ? "✗ " : ""}${title}`, "", false, i === chosen),
  );
  const select = html("select", { id: "definition", "aria-label": "Definition" }, ...options);
  select.onchange = () => cx.change({ position: select.selectedIndex });
  const save = button("Save DOT", () => download(`${title.toLowerCase().replace(" ", "-")}.dot`, dot));
  const controls = html("div", { class: "controls" }, select, extra, save);
  if (layout === null) return [controls, hint("This picture is too large to lay out here. Graphviz can draw its DOT.")];

  const picture = diagram(layout, title, cx.editors);
  const canvas = html(
    "div",
    { class: "canvas", tabindex: 0, role: "group", "aria-label": `${title}, scrollable` },
    picture,
  );
  const scale = (whole: boolean): void => {
    picture.style.minWidth = whole ? "0" : `${layout.width * MIN_SCALE}px`;
    picture.style.maxHeight = whole ? "100%" : "";
  };
  scale(false);
  save.before(checkbox("fit", "Fit", false, scale));
  requestAnimationFrame(() => {
    canvas.scrollLeft = ((layout.nodes[0]?.x ?? 0) / layout.width) * canvas.scrollWidth - canvas.clientWidth / 2;
  });
  return [controls, canvas, hint(legend)];
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "text/vnd.graphviz" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
