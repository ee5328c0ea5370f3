import { type Command, InvalidArgumentError, Option } from "commander";
import { type comparison, SOLVERS } from "../../index.ts";
import { compare } from "../compare/compare.ts";
import { FORMATS, type Options } from "../compare/options.ts";
import { positiveInteger } from "../observe.ts";

/** A timer holds no more than about 24 days. */
const MAX_SECONDS = 2_000_000;
const MAX_SIZE = 100_000;

export function addCompare(program: Command): void {
  program
    .command("compare")
    .description("compare solvers and systems for accuracy and speed")
    .argument("[corpora...]", "corpora, programs or folders of programs (default: the bundled suite)")
    .option("--solvers <a,b>", "the solvers (default: all)", solvers)
    .option("--systems <x,y>", "systems or rule files, instead of the one that each case names", names)
    .addOption(new Option("--format <format>", "what to print, instead of the table").choices([...FORMATS.keys()]))
    .addOption(new Option("--json", "the same as --format json").conflicts("format"))
    .option("-o, --output <file>", "also write a .html, .json, .csv, .tex or .txt file; may be repeated", collect)
    .option("--list <n|all>", "how many cases of each kind to name (default: 5, or 100 in HTML)", amount)
    .option("--timeout <seconds>", "the time for one solver on one case (default: 10)", seconds)
    .option("--memory <megabytes>", "the memory for one solver on one case (default: 2048)", positiveInteger)
    .option("-j, --jobs <n>", "worker threads (default: one for each core)", positiveInteger)
    .option("--timed <n|all>", "how many programs of each corpus to time; 0 for none (default: 30)", amount)
    .option("--size <n>", "the largest size of the bundled families (default: 256)", size)
    .option("--shard <i/n>", "run the i-th of n parts, from 1", shard)
    .addOption(
      new Option("--merge", "join and report the JSON results that are given in place of corpora").conflicts([
        "solvers",
        "systems",
        "timeout",
        "memory",
        "jobs",
        "timed",
        "size",
        "shard",
      ]),
    )
    .action((paths: string[], options: Options) => compare(paths, options));
}

function collect(text: string, before: readonly string[] = []): string[] {
  return [...new Set([...before, text])];
}

function names(text: string, before: readonly string[] = []): string[] {
  const given = text.split(",").flatMap((name) => name.trim() || []);
  if (given.length === 0) throw new InvalidArgumentError("Expected names with commas between them.");
  return [...new Set([...before, ...given])];
}

function solvers(text: string, before: readonly string[] = []): string[] {
  const all = names(text, before);
  const unknown = all.find((name) => !SOLVERS.has(name));
  if (unknown === undefined) return all;
  throw new InvalidArgumentError(`There is no solver \`${unknown}\`: choose from ${[...SOLVERS.keys()].join(", ")}.`);
}

function amount(text: string): number {
  if (text === "all") return Number.POSITIVE_INFINITY;
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Expected a whole number, or `all`.");
  return Number(text);
}

function seconds(text: string): number {
  const value = Number(text);
  if (!(value > 0)) throw new InvalidArgumentError("Expected a number above 0.");
  return Math.min(value, MAX_SECONDS);
}

function size(text: string): number {
  const value = positiveInteger(text);
  if (value > MAX_SIZE) throw new InvalidArgumentError(`Expected at most ${MAX_SIZE}.`);
  return value;
}

function shard(text: string): comparison.Shard {
  const [number, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (!(number >= 1 && number <= count)) throw new InvalidArgumentError("Expected i/n with i from 1 to n, as in 2/8.");
  return { number, count };
}
