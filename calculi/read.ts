import { type Source, SourceError } from "../engine/index.ts";
import { parseExpression, parseModule } from "./syntax/haskell/index.ts";
import type { Clause, Expression, Fixity, Module } from "./syntax/tree.ts";
import { prelude } from "./system/prelude.ts";

/** Parses a file, or an expression as the program `it = expression`. */
export function readProgram(
  source: Source,
  { records, expression, fixities }: { records: boolean; expression: boolean; fixities: ReadonlyMap<string, Fixity> },
): Module {
  if (source.name.endsWith(".ml")) throw new SourceError("OCaml is not supported", { source, span: [1, 1, 1, 1] });
  const options = { records, fixities: () => new Map([...prelude().fixities, ...fixities]) };
  return expression ? bindingIt(parseExpression(source, options)) : parseModule(source, options);
}

function bindingIt(body: Expression): Module {
  const { span } = body;
  const clause: Clause = {
    kind: "clause",
    span,
    patterns: [],
    rhs: { kind: "rhs", span, branches: [{ kind: "branch", span, guard: null, body }], where: [] },
  };
  return {
    kind: "module",
    span,
    language: "haskell",
    name: null,
    exports: null,
    imports: [],
    declarations: [{ kind: "function", span, name: { name: "it", span }, clauses: [clause] }],
  };
}
