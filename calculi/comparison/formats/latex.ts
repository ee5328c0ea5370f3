import { conclusion, provenance } from "../listings.ts";
import type { Results } from "../results.ts";
import { NAME_COLUMNS, type Table, tables } from "../tables.ts";
import { plain } from "./plain.ts";

const COMMANDS: Readonly<Record<string, string>> = {
  "\\": "textbackslash",
  "^": "textasciicircum",
  "~": "textasciitilde",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
  "`": "textasciigrave",
};

/** The tables, to `\input`. They need no package. */
export function latex(results: Results): string {
  const comments = [provenance(results), conclusion(results)].map((line) => `% ${escaped(line)}\n`);
  return [comments.join(""), ...tables(results).map(table)].join("\n");
}

function table({ title, head, rows, notes }: Table): string {
  const line = (cells: readonly string[]): string => `    ${cells.map(escaped).join(" & ")} \\\\`;
  return [
    "\\begin{table}[htbp]",
    "  \\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}",
    `  \\caption{${escaped(title)}}`,
    `  \\begin{tabular}{${head.map((_, i) => (i < NAME_COLUMNS ? "l" : "r")).join("")}}`,
    "    \\hline",
    line(head),
    "    \\hline",
    ...rows.map(line),
    "    \\hline",
    "  \\end{tabular}",
    ...notes.map((note) => `  \\par ${escaped(note)}`),
    "\\end{table}\n",
  ].join("\n");
}

/** Braces keep `[` and `*` from the `\\` before them, and hyphens from joining into a dash. */
function escaped(text: string): string {
  return plain(text).replace(/[\\^~<>|`#$%&_{}[\]*\uFFFD]|-(?=-)/g, (character) => {
    if (character in COMMANDS) return `\\${COMMANDS[character]}{}`;
    if (character === "\uFFFD") return "?";
    return "[]*-".includes(character) ? `{${character}}` : `\\${character}`;
  });
}
