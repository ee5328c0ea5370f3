import type { Source } from "../engine/index.ts";
import * as haskell from "./syntax/haskell/index.ts";
import * as ocaml from "./syntax/ocaml/index.ts";
import type { ParseOptions } from "./syntax/options.ts";
import type { Clause, Expression, FunctionBinding, Module } from "./syntax/tree.ts";

export interface ReadOptions extends ParseOptions {
  readonly expression: boolean;
}

function languageOf(name: string): Module["language"] {
  return /\.ml$/i.test(name) ? "ocaml" : "haskell";
}

/** Parses a file, or an expression as the program `it = expression`. */
export function readProgram(source: Source, { records, expression, fixities }: ReadOptions): Module {
  if (languageOf(source.name) === "ocaml") {
    return expression ? bindingIt(ocaml.parseExpression(source), "ocaml") : ocaml.parseModule(source);
  }
  const options = { records, fixities };
  return expression
    ? bindingIt(haskell.parseExpression(source, options), "haskell")
    : haskell.parseModule(source, options);
}

function bindingIt(body: Expression, language: Module["language"]): Module {
  const { span } = body;
  const clause: Clause = {
    kind: "clause",
    span,
    patterns: [],
    rhs: { kind: "rhs", span, branches: [{ kind: "branch", span, guard: null, body }], where: [] },
  };
  const it: FunctionBinding = { kind: "function", span, name: { name: "it", span }, clauses: [clause] };
  return {
    kind: "module",
    span,
    language,
    name: null,
    exports: null,
    imports: [],
    declarations: [language === "haskell" ? it : { kind: "values", span, recursive: false, bindings: [it] }],
  };
}

/** OCaml's operators that are words. */
const KEYWORDS = new Set(["or", "mod", "land", "lor", "lxor", "lsl", "lsr", "asr"]);

/** A binding and its type, as the language of `file` declares them. */
export function signatureLine(file: string, name: string, type: string): string {
  const isWord = /^[\p{L}_]/u.test(name);
  if (languageOf(file) === "haskell") return `${isWord ? name : `(${name})`} :: ${type}`;
  return `val ${isWord && !KEYWORDS.has(name) ? name : `( ${name} )`} : ${type}`;
}
