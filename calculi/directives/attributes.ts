// The `@attributes@` by which a message speaks of the program (Heeren, section 9.2.1).
import { type Place, type Source, type Span, suggestion } from "../../engine/index.ts";
import { Phrases, textAt } from "../blame/phrases.ts";
import type { Context } from "../hm/context.ts";
import { Flaw } from "../syntax/reading/flaw.ts";
import type { Expression } from "../syntax/tree.ts";
import type { Message } from "./syntax.ts";

/** The name of the expression that a directive has matched. */
export const WHOLE = "expr";

export const TEXT_FIELDS: readonly string[] = ["pp", "pos", "range"];
export const TYPE_FIELDS: readonly string[] = ["type", "gentype"];

const ATTRIBUTE = /@(\p{L}[\p{L}\p{N}_']*)(?:\.(\p{L}+))?@/gu;

export function checkAttributes({ text, span }: Message, known: readonly string[], source: Source): void {
  const unknown = text.match(ATTRIBUTE)?.find((written) => !known.includes(written.slice(1, -1)));
  if (unknown === undefined) return;
  const above = text.slice(0, text.indexOf(unknown)).split("\n").length - 1;
  const line = span[0] + above;
  const whole = source.text.split(/\r\n?|\n/)[line - 1];
  const column = [...whole.slice(0, whole.indexOf(unknown))].length + 1;
  const hint = suggestion(unknown.slice(1, -1), known) || `\n  there are: ${known.join(", ")}`;
  throw new Flaw(`there is no attribute \`${unknown}\` here${hint}`, [line, column, line, column + unknown.length]);
}

/** The lines of a message. Those after the first keep their layout, and the least indented start at the margin. */
export function fill(text: string, value: (subject: string, field: string | undefined) => string): string[] {
  const [headline, ...details] = text.split("\n");
  const margin = details.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return [headline, ...details.map((line) => line.slice(margin))].map((line) =>
    line.replace(ATTRIBUTE, (_, subject, field) => value(subject, field)),
  );
}

/** One of `TEXT_FIELDS`. */
export function textField({ source, span }: Place, field: string): string {
  if (field === "pp") return oneLine(textAt(source, span));
  return field === "pos" ? position(span) : range(span);
}

/** The same for an expression, which gets the parentheses that an operator or a tuple cannot do without. */
export function expressionField({ inference: { source }, isOCaml }: Context, e: Expression, field: string): string {
  const { span } = e;
  return field === "pp" ? oneLine(new Phrases(source, isOCaml, span).of(e).text) : textField({ source, span }, field);
}

function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ");
}

export function directiveRange({ source, span }: Place): string {
  return `${range(span)} in ${source.name}`;
}

function position([line, column]: Span): string {
  return `(${line},${column})`;
}

function range(span: Span): string {
  return `${position(span)}-(${span[2]},${span[3]})`;
}
