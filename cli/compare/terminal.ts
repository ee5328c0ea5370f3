import { createColors } from "picocolors";
import { comparison } from "../../index.ts";

/** A longer program is not shown. */
const MAX_LINES = 8;
const BORDERS = ["top", "bottom", "left", "right", "mid"];

/** `limit` is the number of cases that each listing may name. */
export async function terminal(results: comparison.Results, limit: number, coloured: boolean): Promise<string> {
  const { default: Table } = await import("cli-table3");
  const { plain, plainLines, NAME_COLUMNS } = comparison;
  const { bold, dim, green, red } = createColors(coloured);
  const corners = BORDERS.flatMap((first) => [first, ...BORDERS.map((second) => `${first}-${second}`)]);
  const chars = { ...Object.fromEntries(corners.map((name) => [name, ""])), middle: "  " };

  const tables = comparison.tables(results).map(({ title, head, rows, notes }) => {
    const table = new Table({
      chars,
      colAligns: head.map((_, i) => (i < NAME_COLUMNS ? "left" : "right")),
      style: { head: [], border: [], "padding-left": 0, "padding-right": 0 },
    });
    table.push(...[head, ...rows].map((cells) => cells.map(plain)));
    const [heading, ...lines] = table.toString().split("\n");
    return [bold(plain(title)), ...(rows.length > 0 ? [dim(heading), ...lines] : []), ...notes.map(plain)];
  });

  const listings = comparison.listings(results, limit).map(({ title, entries, more }) => [
    bold(title),
    ...entries.flatMap(({ heading, lines, source }) => {
      const program = source === null ? [] : plainLines(source);
      const shown = program.length <= MAX_LINES ? program.map((line) => dim(`  | ${line}`.trimEnd())) : [];
      return [plain(heading), ...shown, ...lines.map((line) => `  ${plain(line)}`)];
    }),
    ...(more > 0 && entries.length > 0 ? [dim(`and ${more} more; --list all shows them`)] : []),
  ]);

  const conclusion = (comparison.judge(results) === "right" ? green : red)(comparison.conclusion(results));
  const machines = results.machines.length > 0 ? [dim(plain(comparison.provenance(results)))] : [];
  return [...tables, ...listings, [...machines, conclusion]].map((lines) => `${lines.join("\n")}\n`).join("\n");
}
