import type { comparison } from "../../index.ts";

export type Format = "table" | "json" | "csv" | "latex" | "html";

/** Each with the extensions of its files. */
export const FORMATS: ReadonlyMap<Format, readonly string[]> = new Map([
  ["table", [".txt"]],
  ["json", [".json"]],
  ["csv", [".csv"]],
  ["latex", [".tex"]],
  ["html", [".html", ".htm"]],
]);

export interface Options {
  readonly solvers?: readonly string[];
  readonly systems?: readonly string[];
  readonly format?: Format;
  readonly json?: boolean;
  readonly output?: readonly string[];
  readonly list?: number;
  readonly timeout?: number;
  readonly memory?: number;
  readonly jobs?: number;
  readonly timed?: number;
  readonly size?: number;
  readonly shard?: comparison.Shard;
  readonly merge?: boolean;
}
