import * as haskellParser from "../../../calculi/syntax/haskell/index.ts";
import * as ocamlParser from "../../../calculi/syntax/ocaml/index.ts";
import { SourceError } from "../../../engine/text/source.ts";

const FIXITIES = new Map(
  [
    ["right", 9, "."],
    ["right", 8, "^"],
    ["left", 7, "* div"],
    ["left", 6, "+ -"],
    ["right", 5, "++"],
    ["none", 4, "== <"],
    ["right", 2, "||"],
    ["left", 1, ">>="],
    ["right", 0, "$"],
  ].flatMap(([associativity, precedence, names]) =>
    names.split(" ").map((name) => [name, { associativity, precedence }]),
  ),
);

function language(parser, records) {
  const options = { records, fixities: () => FIXITIES };
  return {
    module: (text) => parser.parseModule({ name: "test", text }, options),
    expression: (text) => parser.parseExpression({ name: "test", text }, options),
    type: (text) => parser.parseType({ name: "test", text }),
  };
}

export const haskell = language(haskellParser, false);
export const records = language(haskellParser, true);
export const ocaml = language(ocamlParser, false);

/** A tree as an S-expression, without spans, empty parts, or the wrappers around an unguarded body. */
export function show(tree) {
  if (typeof tree !== "object") return String(tree);
  if (Array.isArray(tree)) return `[${tree.map(show).join(" ")}]`;
  const { kind, span: _, language: __, ...parts } = tree;
  if (kind === "literal")
    return /^(char|string)$/.test(tree.type) ? `${tree.type}${JSON.stringify(tree.value)}` : tree.value;
  if (kind === "wildcard") return "_";
  const shown = Object.entries(parts)
    .filter(([, part]) => part !== null && part !== false && part.length !== 0)
    .map(([key, part]) =>
      part === true ? key : show(kind === "rhs" && part.length === 1 && key === "branches" ? part[0] : part),
    );
  if (kind === undefined) return shown.join(":");
  const wrapper = /^(variable|constructor|qualified|branch|rhs|construction|expression)$/.test(kind);
  return wrapper && shown.length === 1 ? shown[0] : `(${[kind, ...shown].join(" ")})`;
}

/** The place and the message of a syntax error, or null. Any other exception is let through. */
export function refusal(parse, text) {
  try {
    parse(text);
    return null;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return `${error.place.span[0]}:${error.place.span[1]} ${error.message}`;
  }
}

/** Every node of a tree, leaving out the parts with these keys. */
export function nodesOf(tree, skipped = []) {
  const found = [];
  for (const waiting = [tree]; waiting.length > 0; ) {
    const next = waiting.pop();
    if (typeof next !== "object" || next === null) continue;
    if (next.kind !== undefined) found.push(next);
    for (const [key, part] of Object.entries(next).reverse())
      if (key !== "span" && !skipped.includes(key)) waiting.push(part);
  }
  return found;
}

/** The text under a span. */
export function excerpt(text, [line, column, endLine, endColumn]) {
  const lines = text
    .split("\n")
    .slice(line - 1, endLine)
    .map((one) => [...one]);
  lines.at(-1).splice(endColumn - 1);
  lines[0].splice(0, column - 1);
  return lines.map((one) => one.join("")).join("\n");
}
