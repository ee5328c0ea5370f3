// The expressions, types and names in a directive are those of the program's language.
import { type Source, SourceError, type Span } from "../../../engine/index.ts";
import { Outline } from "../../blame/outline.ts";
import { attributeNames } from "../../classes/messages.ts";
import * as haskell from "../../syntax/haskell/index.ts";
import { unqualified } from "../../syntax/haskell/names.ts";
import * as ocaml from "../../syntax/ocaml/index.ts";
import type { ParseOptions } from "../../syntax/options.ts";
import { Flaw } from "../../syntax/reading/flaw.ts";
import { describeToken } from "../../syntax/reading/reader.ts";
import { type Token, toName } from "../../syntax/reading/token.ts";
import type { Constructor, Expression, Name, Predicate, QualifiedType, Type, Variable } from "../../syntax/tree.ts";
import { checkAttributes } from "../attributes.ts";
import type { Message } from "../syntax.ts";

export class PhraseReader {
  /** @param options Null for OCaml. */
  constructor(
    readonly source: Source,
    private readonly options: ParseOptions | null,
  ) {}

  expression(token: Token): Expression {
    const { options } = this;
    return this.parse(token, (text) =>
      options ? haskell.parseExpression(text, options) : ocaml.parseExpression(text),
    );
  }

  qualified(token: Token): QualifiedType {
    return this.parse(token, (this.options ? haskell : ocaml).parseType);
  }

  type(token: Token): Type {
    const { context, type } = this.qualified(token);
    if (context.length > 0) throw new Flaw("expected a type without a context", context[0].span);
    return type;
  }

  /** `(Int, Double)`, `(Int)` or `()` */
  types(token: Token): readonly Type[] {
    const type = this.type(token);
    return type.kind === "tuple" ? type.elements : [type];
  }

  predicate(token: Token): Predicate {
    if (this.options === null) throw new Flaw("OCaml has no classes", token.span);
    const type = this.type(token);
    if (type.kind !== "application" || type.callee.kind !== "constructor") {
      throw expected("a class and its types, as in `Eq a`", token);
    }
    return { kind: "predicate", name: type.callee, args: type.args, span: token.span };
  }

  className(token: Token): Name {
    if (!/^\p{Lu}[\p{L}\p{N}_'.]*$/u.test(token.text)) throw expected("the name of a class", token);
    return toName(token);
  }

  classMessage(message: Message | null, classes: number = 1): string | undefined {
    if (message) checkAttributes(message, attributeNames(classes), this.source);
    return message?.text;
  }

  variable(token: Token): Name {
    if (!/^[\p{Ll}\p{Lo}_][\p{L}\p{N}_']*$/u.test(token.text)) throw expected("a variable", token);
    return toName(token);
  }

  /** A function, a constructor or an operator, which may be in parentheses. */
  value(token: Token): Variable | Constructor {
    const name = token.text.replace(/^\(\s*(.+?)\s*\)$/, "$1");
    if (/[\s()]/.test(name)) throw expected("names with commas between them", token);
    const isConstructor = (this.options ? /^[\p{Lu}:]/u : /^(?:\p{Lu}|::$|true$|false$)/u).test(unqualified(name));
    return { kind: isConstructor ? "constructor" : "variable", name, span: token.span };
  }

  number(token: Token): number {
    if (!/^\d{1,9}$/.test(token.text)) throw expected("the number of a phase", token);
    return Number(token.text);
  }

  /** A phrase is on one line. It is parsed by itself, in its own columns, and then moved down to that line. */
  private parse<T extends { readonly span: Span }>({ text, span }: Token, parser: (source: Source) => T): T {
    const [line, column] = span;
    const moved = ([, start, , end]: Span): Span => [line, start, line, end];
    try {
      const tree = parser({ name: this.source.name, text: " ".repeat(column - 1) + text });
      for (const node of [tree, ...new Outline(tree).nodes()]) {
        if ("span" in node) Object.assign(node, { span: moved(node.span as Span) });
      }
      return tree;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      throw new Flaw(error.message.replaceAll("at line 1,", `at line ${line},`), moved(error.place.span));
    }
  }
}

function expected(wanted: string, token: Token): Flaw {
  return new Flaw(`expected ${wanted}, found ${describeToken(token)}`, token.span);
}
