// The classes of characters that Prolog's tokens are made of.

/** The insides of regular-expression classes, for the `u` flag. */
export interface Alphabet {
  readonly lower: string;
  readonly upper: string;
  readonly alphanumeric: string;
  readonly symbol: string;
  readonly solo: string;
}

const ASCII: Alphabet = {
  lower: "a-z",
  upper: "A-Z_",
  alphanumeric: "\\w",
  symbol: "#$&*+\\-./:<=>?@\\\\^~",
  solo: "!;",
};

const UNICODE_SYMBOL = "\\p{Sc}\\p{So}\\u00a1\\u00a7\\u00ac\\u00b1\\u00b6\\u00b7\\u00bf\\u00d7\\u00f7";
const MATHEMATICAL = "\\u2044\\u2190-\\u23ff\\u25a0-\\u27ff\\u2900-\\u2bff";

const UNICODE: Alphabet = {
  lower: "\\p{Ll}\\p{Lo}\\p{Lm}",
  upper: "\\p{Lu}\\p{Lt}_",
  alphanumeric: "\\p{L}\\p{M}\\p{Nd}\\p{Nl}_",
  symbol: ASCII.symbol + UNICODE_SYMBOL + MATHEMATICAL,
  solo: "!;\\p{No}",
};

/** Builds something for each alphabet on first use. Unicode's classes are slow to compile, and seldom needed. */
export function byAlphabet<T>(build: (alphabet: Alphabet) => T): (text: string) => T {
  let ascii: T | undefined;
  let unicode: T | undefined;
  return (text) => {
    if (/[^\0-\x7f]/.test(text)) {
      unicode ??= build(UNICODE);
      return unicode;
    }
    ascii ??= build(ASCII);
    return ascii;
  };
}

const patterns = byAlphabet(({ lower, alphanumeric, symbol, solo }) => ({
  bare: new RegExp(`^(?:[${lower}][${alphanumeric}]*|(?!/\\*|\\.$)[${symbol}]+|[${solo}]|\\[\\]|\\{\\})$`, "u"),
  alphanumeric: new RegExp(`[${alphanumeric}]`, "u"),
  symbol: new RegExp(`[${symbol}]`, "u"),
}));

/** Whether the atom reads back without quotes. */
export function isBare(name: string): boolean {
  return patterns(name).bare.test(name);
}

export type Glue = "alphanumeric" | "symbol" | "none";

const glues = new Map<number, Glue>();

/** Two characters with the same glue, other than `none`, run together into one token. */
export function glueOf(code: number): Glue {
  let glue = glues.get(code);
  if (glue === undefined) {
    const character = String.fromCodePoint(code);
    const { alphanumeric, symbol } = patterns(character);
    glue = alphanumeric.test(character) ? "alphanumeric" : symbol.test(character) ? "symbol" : "none";
    glues.set(code, glue);
  }
  return glue;
}

export function codesOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) as number);
}
