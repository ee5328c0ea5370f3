// A derivation that has failed, in words.
import { indicator, type Span, type Struct, type Term } from "../../engine/index.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Name } from "../syntax/tree.ts";
import type { Stuck } from "./judgement.ts";

const MAX_QUOTED = 40;

export function describeStuck(
  { term, premises, message }: Stuck,
  definition: Name,
  spans: ReadonlyMap<Term, Span>,
  lines: readonly string[],
): Diagnostic {
  const typed = premises.map(({ span, type }) => ({ span: balanced(span, lines), type }));
  const headline =
    term === null
      ? `the typing rules give \`${definition.name}\` no type`
      : `no typing rule accepts this ${indicator(term as Struct)} term`;
  const details = typed.flatMap(({ span, type }) => (type ? [`\`${quote(span, lines)}\` has the type ${type}`] : []));
  const span = term === null ? definition.span : balanced(spans.get(term) as Span, lines);
  const others = typed.map((premise) => premise.span).reverse();
  return diagnostic("type", message ?? [headline, ...details].join("\n  "), span, others);
}

/** The part `f (a)` of `f (a) b` is no node of the tree, and its span was made without the parentheses. */
function balanced(span: Span, lines: readonly string[]): Span {
  const [line, column, endLine, endColumn] = span;
  if (line !== endLine) return span;
  const characters = [...lines[line - 1]];
  let [from, to, open] = [column - 1, endColumn - 1, 0];
  for (const character of characters.slice(from, to)) {
    if (character === "(") open++;
    else if (character === ")" && open > 0) open--;
    else if (character === ")" && characters[from - 1] === "(") from--;
  }
  for (; open > 0 && characters[to] === ")"; open--) to++;
  return [line, from + 1, line, to + 1];
}

function quote([line, column, endLine, endColumn]: Span, lines: readonly string[]): string {
  const characters = [...lines[line - 1]].slice(column - 1, endLine === line ? endColumn - 1 : undefined);
  const isWhole = endLine === line && characters.length <= MAX_QUOTED;
  return isWhole ? characters.join("") : `${characters.slice(0, MAX_QUOTED).join("").trimEnd()}…`;
}
