import { SourceError } from "../../engine/index.ts";
import { parseModule } from "../syntax/haskell/index.ts";
import type { ParseOptions } from "../syntax/options.ts";
import type { Module } from "../syntax/tree.ts";
import { attempt, readInput, textFrom } from "./input.ts";

/** How far a text has come. A `signed` one is a signature with none or some of its equations, so more may follow. */
export type Progress = "unfinished" | "signed" | "finished" | "malformed";

export function progressOf(text: string, options: ParseOptions): Progress {
  if (opensBlock(text)) return "unfinished";
  const asModule = (text: string): Module | SourceError => attempt(() => parseModule({ name: "", text }, options));
  const module = asModule(text);
  if (isSigned(module)) return "signed";
  // After a signature, `f x` is the head of an equation, though the two also read as an annotated expression.
  const [, before = ""] = /^(.*)\n\S/s.exec(text) ?? [];
  if (module instanceof SourceError && isAtEnd(module) && isSigned(asModule(before))) return "unfinished";
  const input = readInput({ name: "", text }, options);
  if (input.kind !== "malformed") return "finished";
  return isAtEnd(input.error) ? "unfinished" : "malformed";
}

function isSigned(module: Module | SourceError): boolean {
  const [first, ...others] = module instanceof SourceError ? [] : module.declarations;
  if (first?.kind !== "signature") return false;
  const waiting = new Set(first.names.map(({ name }) => name));
  return others.every((next) => next.kind === "function" && waiting.delete(next.name.name));
}

/** The layout rule would give the last keyword an empty block. */
function opensBlock(text: string): boolean {
  const code = text.slice(text.lastIndexOf("\n") + 1).replace(/("(?:[^"\\]|\\.)*")|--.*/g, "$1");
  return /(?<![\p{L}\p{N}_'.])(?:of|do|where|let)\s*$/u.test(code);
}

function isAtEnd(error: SourceError): boolean {
  return textFrom(error).trim() === "";
}
