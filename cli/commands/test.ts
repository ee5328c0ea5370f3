import type { Command } from "commander";
import { type Case, checkCase, readCorpus, type System } from "../../index.ts";
import { readSource } from "../files.ts";
import { stdout } from "../output.ts";
import { printable, reportThrown } from "../report.ts";
import { raiseStatus, Status, UsageError } from "../status.ts";
import { openSystem, systemNamedBy } from "../systems.ts";

/** A longer program is left for its line of the corpus to show. */
const MAX_LINES = 12;

export function addTest(program: Command): void {
  program
    .command("test")
    .description("check a system's verdicts and types against corpora")
    .argument("<corpora...>", "files with one JSON case a line, or - for standard input")
    .option("-s, --system <name|file.chr>", "the type system, instead of the one that each case names")
    .action(test);
}

function test(files: readonly string[], options: { readonly system?: string }): void {
  const chosen = options.system === undefined ? null : openSystem(options.system);
  const opened = new Map<string, System>();
  const systemOf = (entry: Case): System => {
    const name = systemNamedBy(entry);
    try {
      if (!opened.has(name)) opened.set(name, openSystem(name));
    } catch (error) {
      throw error instanceof UsageError ? new UsageError(`${lineOf(entry)}: ${error.message}`) : error;
    }
    return opened.get(name) as System;
  };
  for (const file of files) {
    try {
      testCorpus(file, (entry) => chosen ?? systemOf(entry));
    } catch (error) {
      reportThrown(error, file);
    }
  }
}

function testCorpus(file: string, systemOf: (entry: Case) => System): void {
  const corpus = readSource(file);
  const cases = readCorpus(corpus);
  let [failed, unscoped, blamed, hits] = [0, 0, 0, 0];
  for (const entry of cases) {
    const { result, faults, rank } = checkCase(entry, { system: systemOf(entry) });
    if (faults.length > 0) reportFailure(entry, faults);
    failed += Number(faults.length > 0);
    unscoped += Number(!entry.ok && result.errors[0]?.kind === "scope");
    blamed += Number(entry.blame.length > 0);
    hits += Number(rank === 1);
  }
  const { green, red } = stdout.colours;
  const passed = `${cases.length - failed} of ${cases.length} cases pass`;
  // A misspelt name is a rejection too, though seldom the one that was meant.
  const scoped = unscoped === 0 ? "" : `; ${unscoped} rejected by a scope error`;
  const located = blamed === 0 ? "" : `; ${hits} of ${blamed} errors are at a blamed place`;
  stdout.line(`${corpus.name}: ${failed === 0 ? green(passed) : red(passed)}${scoped}${located}`);
  if (failed > 0) raiseStatus(Status.rejected);
}

function reportFailure(entry: Case, faults: readonly string[]): void {
  const { bold, dim } = stdout.colours;
  const linesOf = (text: string): string[] => text.split("\n").map((line) => printable([...line]));
  for (const fault of faults)
    stdout.line(`${bold(`${lineOf(entry)}:`)} ${linesOf(`${entry.id}: ${fault}`).join("\n")}`);
  const lines = linesOf(entry.source.trimEnd());
  if (lines.length <= MAX_LINES) for (const line of lines) stdout.line(dim(`  | ${line}`));
}

function lineOf({ place }: Case): string {
  return `${place.source.name}:${place.span[0]}`;
}
