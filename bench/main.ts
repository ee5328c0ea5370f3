// `npm run bench` runs everything; `npm run bench -- NAME…` only the named suites or benchmarks.
import { benchChr } from "./chr.ts";
import { benchGrowth } from "./growth.ts";
import { benchInference } from "./inference.ts";
import { benchStartup } from "./startup.ts";

const names = process.argv.slice(2);
const within =
  (suite: string) =>
  (name: string): boolean =>
    names.length === 0 || names.includes(suite) || names.includes(name);

try {
  await benchChr(within("chr"));
  await benchInference(within("inference"));
  await benchStartup(within("startup"));
  benchGrowth(within("growth"));
} catch (error) {
  // benny rejects with an event that holds the error.
  const { message } = error instanceof Error ? error : (error as { target: { error: Error } }).target.error;
  console.error(message);
  process.exitCode = 1;
}
