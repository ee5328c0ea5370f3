// One page that needs no other file, and runs no script.
import { groupBy } from "../../group-by.ts";
import { conclusion, type Listing, listings, provenance } from "../listings.ts";
import { judge, PHASES, type Results } from "../results.ts";
import { growths, type Share, solversIn, type Tally, tallies, totalTime } from "../summary.ts";
import { accuracy, NAME_COLUMNS, percentage, scaling, type Table, time } from "../tables.ts";
import { type Content, element, type Markup, preformatted } from "./markup.ts";
import { plainLines } from "./plain.ts";
import { type Bar, COLOURS, legend, logLog, stackedBars } from "./plots.ts";

const HEAD = `
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>hmx compare</title>
<style>
:root { color-scheme: light dark; --rule: #8884; --shade: #8881 }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 1160px; margin: 2em auto; padding: 0 1em }
h2 { margin-top: 1.8em; border-bottom: 1px solid var(--rule); font-size: 1.2em }
h2, h3, p { overflow-wrap: anywhere }
h3 { margin: 1em 0 0.2em; font-size: 1em }
.outcome { padding: 0.6em 1em; border-left: 4px solid #d55e00; background: var(--shade) }
.outcome.right { border-color: #009e73 }
.note { margin: 0.4em 0; font-size: 13px; opacity: 0.8 }
.table { overflow-x: auto; margin: 1em 0 }
table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; white-space: nowrap }
th, td { padding: 2px 10px; text-align: right }
:is(th, td):nth-child(-n + ${NAME_COLUMNS}) { text-align: left }
thead { border-bottom: 1px solid }
tbody tr:nth-child(even) { background: var(--shade) }
.plots { display: flex; flex-wrap: wrap; gap: 1em 2em; margin: 1em 0 }
figure { margin: 0; max-width: 100% }
figcaption, summary { font-weight: 600 }
svg { max-width: 100%; font-size: 12px }
text { fill: currentColor }
polyline { fill: none; stroke-width: 1.5 }
.grid { stroke: var(--rule) }
.linear { stroke: #888; stroke-dasharray: 4 4 }
.legend { display: flex; flex-wrap: wrap; gap: 0 1.2em; margin: 0.3em 0; font-size: 13px }
.legend i { display: inline-block; width: 10px; height: 10px; margin-right: 5px }
details { margin: 0.8em 0 }
summary { cursor: pointer }
pre { margin: 0.3em 0; font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere }
.source { padding: 0.5em 0.8em; background: var(--shade) }
</style>
`;

/** Longer listings start folded. */
const MAX_OPEN = 5;

/** `limit` is the number of cases that each listing may name. */
export function html(results: Results, limit: number): string {
  const corpora = groupBy(tallies(results), ({ corpus }) => corpus);
  const listed = listings(results, limit);
  const body = element(
    "body",
    {},
    element("h1", {}, "hmx compare"),
    element("p", { class: `outcome ${judge(results)}` }, conclusion(results)),
    note(provenance(results)),
    [...corpora].map(([corpus, group]) => [accuracySection(corpus, group), timeSection(corpus, group)]),
    scalingSection(results),
    listed.length > 0 ? [element("h2", {}, "Cases"), listed.map(listing)] : [],
  );
  return `<!doctype html>\n<html lang="en">\n<head>${HEAD}</head>\n${body.html}\n</html>\n`;
}

function accuracySection(corpus: string, group: readonly Tally[]): Content {
  const percent = ({ hits, of }: Share): number => (100 * hits) / of;
  const answers = stackedBars(
    { title: "Verdicts and types, %", parts: ["agree", "do not"], colours: [COLOURS[2], COLOURS[4]], extent: 100 },
    group.flatMap((tally) => {
      const { verdicts, types } = tally;
      const both = { hits: verdicts.hits + types.hits, of: verdicts.of + types.of };
      const figure = `${percentage(verdicts)}, ${percentage(types)}`;
      return both.of > 0 ? [bar(tally, [percent(both), 100 - percent(both)], figure)] : [];
    }),
  );
  const blame = stackedBars(
    { title: "Errors located, %", parts: ["top-1", "top-3"], colours: [COLOURS[0], COLOURS[5]], extent: 100 },
    group.flatMap((tally) => {
      const { top1, top3 } = tally;
      const figure = `${percentage(top1)}, ${percentage(top3)}`;
      return top1.of > 0 ? [bar(tally, [percent(top1), percent(top3) - percent(top1)], figure)] : [];
    }),
  );
  return section(accuracy(corpus, group), [answers, blame]);
}

function timeSection(corpus: string, group: readonly Tally[]): Content {
  const bars = group.flatMap((tally) => {
    const { milliseconds } = tally;
    if (milliseconds === null) return [];
    const parts = PHASES.map((phase) => milliseconds[phase]);
    return [bar(tally, parts, `${totalTime(milliseconds).toFixed(2)} ms`)];
  });
  if (bars.length === 0) return [];
  return section(time(corpus, group), stackedBars({ title: "Time by phase, ms", parts: PHASES, width: 1000 }, bars));
}

function scalingSection(results: Results): Content {
  const families = growths(results);
  const solvers = solversIn(families);
  if (families.length === 0) return [];
  const plots = families.map((family) => logLog(family, solvers));
  const key = [note("Both axes are logarithmic. The dashed line has the slope of linear growth."), legend(solvers)];
  return section(scaling(families), plots, key);
}

function bar({ system, solver }: Tally, parts: readonly number[], figure: string): Bar {
  return { label: `${system} · ${solver}`, parts, figure };
}

function section({ title, head, rows, notes }: Table, plots: Content, key: Content = []): Content {
  const line = (tag: string, cells: readonly string[]): Markup =>
    element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const body = rows.map((cells) => line("td", cells));
  const table = element("table", {}, element("thead", {}, line("th", head)), element("tbody", {}, body));
  return [
    element("h2", {}, title),
    key,
    element("div", { class: "plots" }, plots),
    element("div", { class: "table" }, table),
    notes.map(note),
  ];
}

function listing({ title, entries, more }: Listing): Markup {
  return element(
    "details",
    entries.length <= MAX_OPEN ? { open: "" } : {},
    element("summary", {}, title),
    entries.map(({ heading, lines, source }) => [
      element("h3", {}, heading),
      source === null ? [] : preformatted("source", plainLines(source)),
      preformatted("lines", lines),
    ]),
    more > 0 ? note(`And ${more} more; --list sets how many are shown.`) : [],
  );
}

function note(text: string): Markup {
  return element("p", { class: "note" }, text);
}
