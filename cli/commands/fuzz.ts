import { type Command, InvalidArgumentError } from "commander";
import { FUZZ_DEFAULTS, type FuzzResult, fuzz, type System } from "../../index.ts";
import { count } from "../count.ts";
import { positiveInteger, runOptions } from "../observe.ts";
import { stdout } from "../output.ts";
import { raiseStatus, Status } from "../status.ts";
import { openSystem, requireHaskell } from "../systems.ts";

interface Options {
  readonly system: string;
  readonly against?: string;
  readonly seed: number;
  readonly runs: number;
  readonly maxSteps: number;
  readonly json?: boolean;
}

/** The terms are tiny, and shrinking one that loops runs the loop many times. */
const MAX_STEPS = 20_000;

const HEADLINES = {
  wrong: "A well-typed term goes wrong",
  verdict: "The verdicts differ",
  type: "The verdicts agree on every term tried, but the types differ",
  construct: "The systems agree on the constructs that both have, but only one has this",
  limit: "The rules reach a limit",
};

export function addFuzz(program: Command): void {
  program
    .command("fuzz")
    .description("search for a well-typed term that goes wrong, or for one on which two systems differ")
    .option("-s, --system <name|file.chr>", "the type system", "dm")
    .option("--against <name|file.chr>", "compare with this system instead of evaluating")
    .option("--seed <n>", "the seed of the random terms", seed, FUZZ_DEFAULTS.seed)
    .option("--runs <n>", "how many random terms to try, after the small ones", positiveInteger, FUZZ_DEFAULTS.runs)
    .option("--max-steps <n>", "the most steps that the rules may take on one term", positiveInteger, MAX_STEPS)
    .option("--json", "print the result as JSON")
    .action(search);
}

function seed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  throw new InvalidArgumentError(`Expected a whole number below ${2 ** 32}.`);
}

function search({ system: name, against: other, seed, runs, maxSteps, json }: Options): void {
  // What rules write about thousands of terms is of no use.
  const open = (name: string): System => openSystem(name, { ...runOptions({ maxSteps }), write: () => {} });
  const names = other === undefined ? [name] : [name, other];
  const [system, against] = names.map((one) => requireHaskell(open(one), "fuzz"));
  const result = fuzz(system, { against, seed, runs });
  const kind = result.counterexample?.kind;
  if (kind) raiseStatus(kind === "limit" ? Status.limit : Status.rejected);
  if (json) stdout.line(JSON.stringify({ system: name, against: other, seed, ...result }));
  else stdout.line([...findings(result, names), ...coverage(result, names, seed).map(stdout.colours.dim)].join("\n"));
}

function findings({ counterexample: found }: FuzzResult, names: readonly string[]): string[] {
  const { bold, green, red } = stdout.colours;
  if (found === null) return [green(names.length > 1 ? "No difference was found." : "No term went wrong.")];
  const rows = found.verdicts.map(({ type, error }, i) => [
    names.length === 1 && type !== null ? "type" : names[i],
    type ?? `${error.kind === "limit" ? "" : "rejected: "}${error.message.split("\n")[0]}`,
  ]);
  if (found.kind === "wrong") rows.push(["fault", found.how]);
  const width = Math.max("term".length, ...rows.map(([label]) => label.length));
  const table = [["term", bold(found.term)], ...rows].map(([label, text]) => `  ${label.padEnd(width)}  ${text}`);
  return [red(`${HEADLINES[found.kind]}:`), ...table];
}

function coverage(result: FuzzResult, names: readonly string[], seed: number): string[] {
  const { tried, accepted, exhausted, primitives, omitted } = result;
  const compared = names.length > 1;
  const small = exhausted === 0 ? "" : `, all those of up to ${count(exhausted, "node")} among them`;
  const lines = [
    `Tried ${tried} terms with seed ${seed}${small}; ${compared ? "both" : names[0]} accepted ${accepted}.`,
  ];
  if (!compared && primitives.length > 0) {
    lines.push(`Primitives have no meaning here, and return any value of their type: ${primitives.join(" ")}`);
  }
  if (omitted.length > 0) lines.push(`Left out, for want of a typing rule: ${omitted.join(", ")}.`);
  return lines;
}
