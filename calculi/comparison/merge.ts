import type { Source } from "../../engine/index.ts";
import { inShard } from "./plan.ts";
import { ResultsError, readResults } from "./read.ts";
import type { Results } from "./results.ts";

/** Joins all the shards of one run into what the whole run gives. Anything else is a `ResultsError`. */
export function merge(files: readonly Source[]): Results {
  const parts = files.map((file) => ({ name: file.name, results: readResults(file) }));
  const [first] = parts;
  const count = first.results.shard?.count ?? 1;
  const holders = new Map<number, string>();
  for (const { name, results } of parts) {
    const mismatch = mismatchOf(first.results, results);
    if (mismatch) throw new ResultsError(`${first.name} and ${name} are from different runs: ${mismatch}`);
    const number = results.shard?.number ?? 1;
    const holder = holders.get(number);
    if (holder !== undefined) throw new ResultsError(`${holder} and ${name} both hold shard ${number}/${count}`);
    if (!isWhole(results)) throw new ResultsError(`${name} does not hold just the rows of shard ${number}/${count}`);
    holders.set(number, name);
  }
  if (holders.size < count) {
    let missing = 1;
    while (holders.has(missing)) missing++;
    const others = count - holders.size - 1;
    throw new ResultsError(`shard ${missing}/${count} is missing${others > 0 ? `, and ${others} more` : ""}`);
  }
  return {
    ...first.results,
    shard: null,
    machines: [...new Set(parts.flatMap(({ results }) => results.machines))].sort(),
    rows: parts.flatMap(({ results }) => results.rows).sort((a, b) => a.index - b.index),
  };
}

function mismatchOf(a: Results, b: Results): string | null {
  const [left, right] = [a, b].map(({ shard }) => shard?.count ?? 1);
  if (a.version !== b.version) return `one is of hmx ${a.version}, the other of ${b.version}`;
  if (JSON.stringify(a.solvers) !== JSON.stringify(b.solvers)) return "their solvers differ";
  if (a.fingerprint !== b.fingerprint || a.total !== b.total) return "their programs, systems or options differ";
  return left === right ? null : `one was split ${left} ways, the other ${right}`;
}

function isWhole({ shard, total, rows }: Results): boolean {
  const { number, count } = shard ?? { number: 1, count: 1 };
  return (
    number <= count &&
    rows.length === Math.ceil((total - number + 1) / count) &&
    rows.every((row, i) => inShard(row, shard) && Math.floor(row.index / count) === i)
  );
}
