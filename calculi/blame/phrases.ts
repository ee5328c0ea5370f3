// Expressions together with their text, so that an edit is built once, for the type checker and for the reader.
import type { Source, Span } from "../../engine/index.ts";
import type { Expression, Infix, Literal } from "../syntax/tree.ts";

export interface Phrase {
  readonly node: Expression;
  readonly text: string;
}

const lineCache = new WeakMap<Source, string[]>();

export function textAt(source: Source, [line, column, endLine, endColumn]: Span): string {
  const all = lineCache.get(source) ?? source.text.split("\n");
  lineCache.set(source, all);
  // Columns count code points, each of at most two units.
  const upTo = (text: string, end: number): string => [...text.slice(0, 2 * end)].slice(0, end - 1).join("");
  const lines = all.slice(line - 1, endLine);
  if (lines.length === 0) return "";
  const { length } = upTo(lines[0], column);
  lines[lines.length - 1] = upTo(lines[lines.length - 1], endColumn);
  return lines.join("\n").slice(length);
}

const CLOSED = new Set(["list", "array", "section", "comprehension", "enumeration", "record", "selection"]);

/** New nodes get `span`, that of the expression which they replace. */
export class Phrases {
  constructor(
    private readonly source: Source,
    readonly isOCaml: boolean,
    private readonly span: Span,
  ) {}

  of(node: Expression): Phrase {
    if (node.kind === "variable" || node.kind === "constructor") return { node, text: this.prefix(node.name) };
    const isBareTuple = node.kind === "tuple" && this.isOCaml;
    return isBareTuple && node.elements.length > 0
      ? { node, text: `(${textAt(this.source, node.span)})` }
      : { node, text: textAt(this.source, node.span) };
  }

  variable(name: string): Phrase {
    return this.of({ kind: "variable", name, span: this.span });
  }

  literal(type: Literal["type"], value: string, text: string = value): Phrase {
    return { node: { kind: "literal", type, value, span: this.span }, text };
  }

  /** An expression of every type. */
  placeholder(): Phrase {
    if (!this.isOCaml) return this.variable("undefined");
    const { span } = this;
    return {
      node: { kind: "assert", condition: { kind: "constructor", name: "false", span }, span },
      text: "assert false",
    };
  }

  apply(callee: Phrase, args: readonly Phrase[]): Phrase {
    if (args.length === 0) return callee;
    return {
      node: { kind: "application", callee: callee.node, args: args.map(({ node }) => node), span: this.span },
      text: [callee, ...args].map((part) => this.atom(part)).join(" "),
    };
  }

  infix(left: Phrase, operator: Infix["operator"], right: Phrase): Phrase {
    const symbol = this.isOCaml || !/^[\p{L}_]/u.test(operator.name) ? operator.name : `\`${operator.name}\``;
    const operand = (part: Phrase): string => (part.node.kind === "application" ? part.text : this.atom(part));
    return {
      node: { kind: "infix", operator, left: left.node, right: right.node, span: this.span },
      text: `${operand(left)} ${symbol} ${operand(right)}`,
    };
  }

  negation(operator: Infix["operator"], operand: Phrase): Phrase {
    const node = { kind: "negation", operator, operand: operand.node, span: this.span } as const;
    return { node, text: `${operator.name}${this.atom(operand)}` };
  }

  sequence(kind: "tuple" | "list", elements: readonly Phrase[]): Phrase {
    const texts = elements.map((part) =>
      /^(?:application|infix)$/.test(part.node.kind) ? part.text : this.atom(part),
    );
    return {
      node: { kind, elements: elements.map(({ node }) => node), span: this.span },
      text: kind === "tuple" ? `(${texts.join(", ")})` : `[${texts.join(this.isOCaml ? "; " : ", ")}]`,
    };
  }

  /** The text, in parentheses unless it can be an argument as it is. */
  atom({ node, text }: Phrase): string {
    const isAtom = /^(?:variable|constructor|tuple)$/.test(node.kind) || CLOSED.has(node.kind);
    return isAtom || (node.kind === "literal" && !text.startsWith("-")) ? text : `(${text})`;
  }

  private prefix(name: string): string {
    if (isWord(name, this.isOCaml) || name.startsWith("(")) return name;
    return this.isOCaml ? `( ${name} )` : `(${name})`;
  }
}

function isWord(name: string, isOCaml: boolean): boolean {
  return /[\p{L}\p{N}_']$/u.test(name) && !(isOCaml && /^(?:or|mod|land|lx?or|ls[lr]|asr)$/.test(name));
}
