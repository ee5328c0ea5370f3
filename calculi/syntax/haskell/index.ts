import { evaluate, type Source } from "../../../engine/base.ts";
import type { ParseOptions } from "../options.ts";
import { locating } from "../reading/flaw.ts";
import type { Expression, Module, QualifiedType } from "../tree.ts";
import { grammar } from "./grammar/index.ts";
import { Layout } from "./layout.ts";
import { HaskellScanner } from "./lexer.ts";
import { readModule } from "./module.ts";
import { expression } from "./resolve/expressions.ts";
import { Scope } from "./resolve/scope.ts";
import { WHOLE } from "./vocabulary.ts";

/** Throws a `SourceError` at a syntax error, as the other two do. */
export function parseModule(source: Source, options: ParseOptions): Module {
  return locating(source, () => readModule(new HaskellScanner(source.text, options.records), options));
}

export function parseExpression(source: Source, { records, fixities }: ParseOptions): Expression {
  return locating(source, () => {
    const run = new Layout(new HaskellScanner(source.text, records), grammar().expression, WHOLE).read();
    return evaluate(expression(run, new Scope(fixities([]), records))).node;
  });
}

export function parseType(source: Source): QualifiedType {
  return locating(source, () => new Layout(new HaskellScanner(source.text, false), grammar().type, WHOLE).read());
}
