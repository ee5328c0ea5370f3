// Plots as inline SVG.
import { sum } from "../figures.ts";
import type { Growth } from "../summary.ts";
import { type Content, element, type Markup } from "./markup.ts";

/** Okabe and Ito's colours, which the colour-blind can tell apart. */
export const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#777777"];

export interface Bar {
  readonly label: string;
  /** The lengths of its segments. */
  readonly parts: readonly number[];
  readonly figure: string;
}

const BARS = { left: 160, right: 120, row: 20, axis: 24, label: 22 };
const CURVES = { width: 360, height: 240, left: 52, right: 20, top: 10, bottom: 40 };

function figure(title: string, width: number, height: number, drawing: Content, key: Content): Markup {
  const svg = element("svg", { viewBox: `0 0 ${width} ${height}`, width, role: "img", "aria-label": title }, drawing);
  return element("figure", {}, element("figcaption", {}, title), key, svg);
}

export function legend(names: readonly string[], colours: readonly string[] = COLOURS): Markup {
  const swatch = (i: number): Markup => element("i", { style: `background:${colours[i % colours.length]}` });
  return element("p", { class: "legend" }, ...names.map((name, i) => element("span", {}, swatch(i), name)));
}

function label(x: number, y: number, anchor: "start" | "middle" | "end", text: string): Markup {
  return element("text", { x, y, "text-anchor": anchor }, text);
}

function gridLine(x1: number, y1: number, x2: number, y2: number): Markup {
  return element("line", { x1, y1, x2, y2, class: "grid" });
}

function rounded(value: number): string {
  return `${Number(value.toPrecision(3))}`;
}

/** Round steps from zero to past `largest`. */
function ticksTo(largest: number): number[] {
  const power = 10 ** Math.floor(Math.log10(largest / 5));
  const step = power * ([1, 2, 5].find((factor) => 5 * factor * power >= largest) ?? 10);
  return Array.from({ length: Math.ceil(largest / step) + 1 }, (_, i) => i * step);
}

export interface BarPlot {
  readonly title: string;
  readonly parts: readonly string[];
  readonly colours?: readonly string[];
  /** The axis reaches at least this far. */
  readonly extent?: number;
  readonly width?: number;
}

export function stackedBars(
  { title, parts, colours = COLOURS, extent, width = 560 }: BarPlot,
  bars: readonly Bar[],
): Content {
  if (bars.length === 0) return [];
  const { left, right, row, axis } = BARS;
  const ticks = ticksTo(extent ?? (bars.reduce((most, bar) => Math.max(most, sum(bar.parts)), 0) || 1));
  const scale = (width - left - right) / ticks[ticks.length - 1];
  const bottom = bars.length * row + 4;
  const grid = ticks.map((tick) => [
    gridLine(left + tick * scale, 0, left + tick * scale, bottom),
    label(left + tick * scale, bottom + 14, "middle", rounded(tick)),
  ]);
  const drawn = bars.map((bar, i) => {
    const y = i * row + 4;
    const characters = [...bar.label];
    const name = characters.length > BARS.label ? `…${characters.slice(1 - BARS.label).join("")}` : bar.label;
    const segments = bar.parts.map((length, part) => {
      const x = left + sum(bar.parts.slice(0, part)) * scale;
      const hint = element("title", {}, `${bar.label}, ${parts[part]}: ${rounded(length)}`);
      return element("rect", { x, y, width: length * scale, height: row - 6, fill: colours[part] }, hint);
    });
    return [label(left - 8, y + 11, "end", name), segments, label(width - right + 8, y + 11, "start", bar.figure)];
  });
  return figure(title, width, bottom + axis, [grid, drawn], legend(parts, colours));
}

/** Time against size, both logarithmic, so that the slope is the exponent. */
export function logLog({ family, system, sizes, curves }: Growth, solvers: readonly string[]): Markup {
  const { width, height, left, right, top, bottom } = CURVES;
  const points = [...curves.values()].flat();
  const powers = points.map(({ time }) => Math.log10(time));
  const low = Math.floor(Math.min(...powers));
  const high = Math.max(low + 1, Math.ceil(Math.max(...powers)));
  const [first, last] = [Math.min(...sizes), Math.max(...sizes)];
  const x = (size: number): number =>
    left + (width - left - right) * (first === last ? 0.5 : Math.log(size / first) / Math.log(last / first));
  const y = (time: number): number => top + ((height - top - bottom) * (high - Math.log10(time))) / (high - low);
  const floor = height - bottom;

  const decades = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i));
  const middle = (top + floor) / 2;
  const axes = [
    decades.map((time) => [
      gridLine(left, y(time), width - right, y(time)),
      label(left - 6, y(time) + 4, "end", rounded(time)),
    ]),
    sizes.map((size) => [gridLine(x(size), top, x(size), floor), label(x(size), floor + 16, "middle", `${size}`)]),
    label((left + width - right) / 2, height - 6, "middle", "size"),
    element("g", { transform: `rotate(-90 12 ${middle})` }, label(12, middle, "middle", "milliseconds")),
  ];
  const reach = Math.min(last / first, 10 ** (high - low));
  const linear = { x1: x(last / reach), y1: floor, x2: x(last), y2: y(10 ** low * reach), class: "linear" };
  const drawn = [...curves].map(([solver, curve]) => {
    const colour = COLOURS[solvers.indexOf(solver) % COLOURS.length];
    const path = curve.map(({ size, time }) => `${x(size).toFixed(1)},${y(time).toFixed(1)}`).join(" ");
    const dots = curve.map(({ size, time }) => {
      const hint = element("title", {}, `${solver}, size ${size}: ${rounded(time)} ms`);
      return element("circle", { cx: x(size), cy: y(time), r: 3, fill: colour }, hint);
    });
    return [element("polyline", { points: path, stroke: colour }), dots];
  });
  return figure(`${family} (${system})`, width, height, [axes, element("line", linear), drawn], []);
}
