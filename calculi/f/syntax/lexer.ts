import { HaskellScanner } from "../../syntax/haskell/lexer.ts";
import type { Token } from "../../syntax/reading/token.ts";
import type { Variable } from "../../syntax/tree.ts";

export const KEYWORDS: ReadonlySet<string> = new Set(["let", "in", "if", "then", "else", "type", "data", "_"]);

const SYMBOLS = new Map([
  ...["::", "=", "\\", "/\\", "|", "->", "@"].map((symbol) => [symbol, symbol] as const),
  ...Object.entries({ λ: "\\", "→": "->", "∷": "::", "∀": "forall" }),
]);

/** `(+)`, `(::)` and `(,)` are names, so that every operator of a source language can be one. */
const ENCLOSED = /\( ?([^\s\p{L}\p{N}_()[\]{},;'"`]+|,+) ?\)/uy;

/** An operator's name is without its parentheses. */
export function variableOf({ text, span }: Token): Variable {
  return { kind: "variable", name: /^\([^,]/.test(text) ? text.slice(1, -1) : text, span };
}

/** Haskell's lexemes, with few keywords and no qualified names. */
export class FScanner extends HaskellScanner {
  constructor(text: string) {
    super(text, false);
  }

  protected override read(type: string, text: string): Token | null {
    if (text.startsWith("Λ")) return this.take("/\\", "Λ");
    if (type === "varid") return this.take(KEYWORDS.has(text) ? text : type, text);
    if (type === "qvarid" || type === "qconid" || type === "operator") return this.symbol(text);
    if (this.text.startsWith(";;", this.offset)) return this.take(";;", ";;");
    ENCLOSED.lastIndex = this.offset;
    const found = text === "(" ? ENCLOSED.exec(this.text) : null;
    return found ? this.take("enclosed", `(${found[1]})`, found[0].length) : super.read(type, text);
  }

  /** The dot of a binder may touch what stands on either side of it, as in `\x:Int.\y:Int.x`. */
  private symbol(text: string): Token {
    if (/^[\p{Lu}\p{Lt}]/u.test(text)) return this.take("conid", text.slice(0, text.indexOf(".")));
    if (/^\.(?:\/?\\|∀)$/.test(text)) return this.take("operator", ".");
    return this.take(SYMBOLS.get(text) ?? "operator", text);
  }
}
