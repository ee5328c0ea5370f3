import { match } from "ts-pattern";
import { comparison } from "../../index.ts";
import { readSource } from "../files.ts";
import { stdout } from "../output.ts";
import { isProblem, reportProblem } from "../report.ts";
import { raiseStatus, Status, UsageError } from "../status.ts";
import { checkDestination, formatOf, writeWhole } from "./destination.ts";
import type { Format, Options } from "./options.ts";
import { runComparison } from "./run.ts";
import { readSubjects } from "./subjects.ts";
import { terminal } from "./terminal.ts";

const STATUSES = { right: Status.ok, wrong: Status.rejected, crash: Status.badInput, limit: Status.limit };
const LISTED = { table: 5, html: 100 };
const DEFAULT_SIZE = 256;

export async function compare(paths: readonly string[], options: Options): Promise<void> {
  const chosen = options.json ? "json" : options.format;
  // A long run must not end with nowhere to put its results.
  const files = (options.output ?? []).map((path) => ({ path, format: formatOf(path, chosen) }));
  for (const { path } of files) checkDestination(path, paths);

  const results = options.merge ? merged(paths) : await run(paths, options);
  if (results === null) return;
  raiseStatus(STATUSES[comparison.judge(results)]);
  for (const { path, format } of files) {
    try {
      writeWhole(path, await render(results, format, options, false));
    } catch (error) {
      if (!isProblem(error)) throw error;
      reportProblem(error);
    }
  }
  const printed = chosen === undefined || files.some(({ format }) => format === chosen) ? "table" : chosen;
  stdout.write(await render(results, printed, options, stdout.colours.isColorSupported));
}

async function run(paths: readonly string[], options: Options): Promise<comparison.Results | null> {
  if (paths.length > 0 && options.size) throw new UsageError("--size is for the bundled suite, so give no corpus");
  const subjects = paths.length > 0 ? readSubjects(paths) : comparison.suite(options.size ?? DEFAULT_SIZE);
  return subjects.length > 0 ? runComparison(subjects, options) : null;
}

function merged(paths: readonly string[]): comparison.Results {
  if (paths.length === 0) throw new UsageError("--merge takes the JSON files that the shards wrote");
  try {
    return comparison.merge(paths.map(readSource));
  } catch (error) {
    throw error instanceof comparison.ResultsError ? new UsageError(comparison.plain(error.message)) : error;
  }
}

async function render(
  results: comparison.Results,
  format: Format,
  { list }: Options,
  coloured: boolean,
): Promise<string> {
  return match(format)
    .with("table", () => terminal(results, list ?? LISTED.table, coloured))
    .with("html", () => comparison.html(results, list ?? LISTED.html))
    .with("json", "csv", "latex", (name) => comparison[name](results))
    .exhaustive();
}
