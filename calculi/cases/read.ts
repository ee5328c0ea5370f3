// Corpora: one JSON object a line.
import { type Place, pulse, type Source, SourceError, type Span, suggestion } from "../../engine/index.ts";
import { reserveForJson } from "../json.ts";

/** A program, and what a system should say of it. */
export interface Case {
  readonly id: string;
  readonly language: "hs" | "ml";
  /** A bundled system's name, or the path of a rule file from the corpus. */
  readonly system: string;
  readonly source: string;
  readonly ok: boolean;
  /** By the name of a binding. Those that it leaves out may have any type. */
  readonly types: ReadonlyMap<string, string>;
  /** The places that are at fault, if they are known. */
  readonly blame: readonly Span[];
  /** Its line of the corpus. */
  readonly place: Place;
}

const isText = (value: unknown): value is string => typeof value === "string";

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isSpan = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 4 && value.every((n) => Number.isInteger(n) && n >= 1);

/** What each key holds. */
const KEYS = new Map<string, readonly [expected: string, holds: (value: unknown) => boolean]>([
  ["id", ["a string", isText]],
  ["language", ['"hs" or "ml"', (value) => value === "hs" || value === "ml"]],
  ["system", ["a string", isText]],
  ["source", ["a string", isText]],
  ["ok", ["true or false", (value) => typeof value === "boolean"]],
  ["types", ['an object such as {"f": "a -> a"}', (value) => isObject(value) && Object.values(value).every(isText)]],
  ["blame", ["a list of spans such as [[1, 5, 1, 9]]", (value) => Array.isArray(value) && value.every(isSpan)]],
]);

/** Throws a `SourceError` at the first line that is not a case. */
export function readCorpus(corpus: Source): Case[] {
  const lines = corpus.text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
  return lines.flatMap((line, i) => (line.trim() === "" ? [] : [readCase(line, i + 1, corpus)]));
}

function readCase(line: string, number: number, corpus: Source): Case {
  pulse();
  const column = (offset: number): number => [...line.slice(0, offset)].length + 1;
  const placeOf = (from: number, to: number): Place => ({
    source: corpus,
    span: [number, column(from), number, column(to)],
  });
  const place = placeOf(0, line.length);
  const atKey = (key: string): Place => {
    const at = line.indexOf(JSON.stringify(key));
    return at < 0 ? place : placeOf(at, at + key.length + 2);
  };

  reserveForJson(line);
  let fields: unknown;
  try {
    fields = JSON.parse(line);
  } catch (error) {
    const [, fault, at] = /^(.*?)(?: in JSON)? at position (\d+)/.exec((error as SyntaxError).message) ?? [];
    const detail = fault === undefined ? "" : `: ${fault[0].toLowerCase()}${fault.slice(1)}`;
    throw new SourceError(`this line is not JSON${detail}`, at === undefined ? place : placeOf(+at, +at + 1));
  }
  if (!isObject(fields)) throw new SourceError("a case is a JSON object, on one line", place);

  const absent = [...KEYS.keys()].filter((key) => !(key in fields));
  for (const [key, value] of Object.entries(fields)) {
    const [expected, holds] = KEYS.get(key) ?? [];
    if (holds?.(value) === false) throw new SourceError(`"${key}" must be ${expected}`, atKey(key));
    // Other keys are the corpus's own, but a slip must not turn a check off.
    const hint = holds ? "" : suggestion(key, absent);
    if (hint !== "") throw new SourceError(`a case has no "${key}"${hint}`, atKey(key));
  }
  const missing = absent.find((key) => key === "source" || key === "ok");
  if (missing) throw new SourceError(`this case has no "${missing}"`, place);

  const { id = `line ${number}`, language = "hs", system = "dm", source, ok, types = {}, blame = [] } = fields;
  return { id, language, system, source, ok, types: new Map(Object.entries(types as object)), blame, place } as Case;
}
