// Reads saved results back. Nothing in the file is trusted: reports are made from what passes here.
import type { Source } from "../../engine/index.ts";
import { reserveForJson } from "../json.ts";
import { FORMAT, PHASES, type Results, type Row, type Run, VERDICTS } from "./results.ts";

/** Saved results that cannot be read, or that do not belong together. */
export class ResultsError extends Error {}

/** Gives the path to the first part of a value that does not fit, or null. */
type Shape = (value: unknown) => string | null;

const such =
  (holds: (value: unknown) => boolean): Shape =>
  (value) =>
    holds(value) ? null : "";

const optional =
  (shape: Shape): Shape =>
  (value) =>
    value === null ? null : shape(value);

const oneOf = (choices: readonly unknown[]): Shape => such((value) => choices.includes(value));

const listOf =
  (shape: Shape): Shape =>
  (value) => {
    if (!Array.isArray(value)) return "";
    const at = value.findIndex((element) => shape(element) !== null);
    return at < 0 ? null : `[${at}]${shape(value[at])}`;
  };

const record =
  <T>(fields: Record<keyof T, Shape>): Shape =>
  (value) => {
    if (typeof value !== "object" || value === null) return "";
    for (const [key, shape] of Object.entries<Shape>(fields)) {
      const fault = shape(Reflect.get(value, key));
      if (fault !== null) return `.${key}${fault}`;
    }
    return null;
  };

function resultsShape(): Shape {
  const text = such((value) => typeof value === "string");
  const flag = such((value) => typeof value === "boolean");
  const count = such((value) => Number.isSafeInteger(value) && Number(value) >= 0);
  const positive = such((value) => Number.isSafeInteger(value) && Number(value) > 0);
  const time = such((value) => Number.isFinite(value) && Number(value) >= 0);
  const run = record<Run>({
    solver: text,
    verdict: oneOf(VERDICTS),
    notes: listOf(text),
    verdictAgrees: optional(flag),
    typesAgree: optional(flag),
    blamed: optional(record({ span: listOf(count), text })),
    rank: optional(positive),
    constraints: count,
    firings: count,
    milliseconds: optional(record(Object.fromEntries(PHASES.map((phase) => [phase, time])))),
    untimed: optional(text),
  });
  const row = record<Row>({
    index: count,
    corpus: text,
    id: text,
    system: text,
    member: optional(record({ family: text, size: positive })),
    expected: oneOf(["typed", "rejected", null]),
    binding: flag,
    labelled: flag,
    disagreement: listOf(text),
    source: optional(text),
    runs: listOf(run),
  });
  return record<Results>({
    format: oneOf([FORMAT]),
    version: text,
    fingerprint: text,
    solvers: listOf(text),
    total: count,
    shard: optional(record({ number: positive, count: positive })),
    machines: listOf(text),
    rows: listOf(row),
  });
}

export function readResults({ name, text }: Source): Results {
  const refusal = (why: string): ResultsError =>
    new ResultsError(`${name} does not hold the results of \`hmx compare --json\`: ${why}`);
  reserveForJson(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw refusal("it is not JSON, or it is cut short");
  }
  const fault = resultsShape()(value);
  if (fault !== null) throw refusal(`${(fault || ".format").slice(1)} is missing or wrong`);
  const results = value as Results;
  const { solvers, rows } = results;
  const odd = rows.findIndex(({ runs }) => solvers.some((solver, i) => runs[i]?.solver !== solver));
  if (odd >= 0) throw refusal(`rows[${odd}] does not have a run for each solver`);
  return results;
}
