import { lstatSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Command } from "commander";
import { describeFileError } from "../files.ts";
import { stdout } from "../output.ts";
import example from "../starter/example.hs";
import rules from "../starter/system.chr";
import { UsageError } from "../status.ts";

const CASES = [
  { id: "list", source: "n = size [1, 2, 3]\n", ok: true, types: { n: "Int" } },
  { id: "variable", source: "f x = size x\n", ok: true, types: { f: "Size a => a -> Int" } },
  { id: "pair", source: "f x y = size (x, y)\n", ok: true, types: { f: "(Size a, Size b) => a -> b -> Int" } },
  { id: "function", source: "n = size not\n", ok: false, blame: [[1, 5, 1, 9]] },
  { id: "no-rule", source: "n = size True\n", ok: false },
];

export function addInit(program: Command): void {
  program
    .command("init")
    .description("write a working type system, with an example and a corpus")
    .argument("<name>", "the files are NAME.chr, NAME.hs and NAME.jsonl")
    .action(init);
}

function init(name: string): void {
  const stem = name.replace(/\.chr$/, "").replace(/^-/, "./-");
  if (/(^|[/\\])\.{0,2}$/.test(stem)) throw new UsageError("init needs a name for the system, as in `hmx init mine`");
  const system = `./${basename(stem)}.chr`;
  const corpus = CASES.map(({ id, ...rest }) => `${JSON.stringify({ id, language: "hs", system, ...rest })}\n`);
  const files = new Map([
    [`${stem}.chr`, rules],
    [`${stem}.hs`, example],
    [`${stem}.jsonl`, corpus.join("")],
  ]);
  create(files);

  const [chr, hs, jsonl] = [...files.keys()].map(shellWord);
  stdout.line(`Wrote the system ${chr}, the example ${hs} and the corpus ${jsonl}. Next:\n`);
  for (const command of [`solve --system ${chr} ${hs}`, `test ${jsonl}`, `check ${chr}`])
    stdout.line(`  hmx ${command}`);
}

/** Writes all the files or none, and never over one that exists. */
function create(files: ReadonlyMap<string, string>): void {
  const written: string[] = [];
  let [current] = files.keys();
  try {
    const taken = [...files.keys()].filter((path) => lstatSync(path, { throwIfNoEntry: false }));
    if (taken.length > 0) {
      throw new UsageError(`${taken.join(", ")} already exist${taken.length > 1 ? "" : "s"}, so nothing was written`);
    }
    mkdirSync(dirname(current), { recursive: true });
    for (const [path, text] of files) {
      current = path;
      writeFileSync(path, text, { flag: "wx" });
      written.push(path);
    }
  } catch (error) {
    for (const path of written) rmSync(path);
    throw error instanceof UsageError ? error : new UsageError(`cannot write ${current}: ${describeFileError(error)}`);
  }
}

function shellWord(text: string): string {
  return /^[\p{L}\p{N}_./-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
