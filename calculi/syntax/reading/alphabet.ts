import type moo from "moo";
import { once } from "../../../engine/base.ts";

/** Classes of characters, as the source of regular expressions. */
export interface Alphabet {
  /** What starts a variable. */
  readonly small: string;
  /** What starts a constructor. */
  readonly large: string;
  /** What carries on either. */
  readonly inner: string;
  /** What Haskell's operators are made of. */
  readonly symbol: string;
}

const ASCII: Alphabet = {
  small: "[a-z_]",
  large: "[A-Z]",
  inner: "[\\w']",
  symbol: "[-!#$%&*+./<=>?@\\\\^|~:]",
};

const UNICODE: Alphabet = {
  small: "[\\p{Ll}\\p{Lo}_]",
  large: "[\\p{Lu}\\p{Lt}]",
  inner: "[\\p{L}\\p{N}\\p{M}_']",
  symbol: `(?:${ASCII.symbol}|(?![\\0-\\x7f→←⇒∷−\\ufffd])[\\p{S}\\p{Po}])`,
};

export function pattern(source: string): RegExp {
  return new RegExp(source, "u");
}

/** Picks the lexer for a text. Unicode's classes take milliseconds to compile, and most programs can do without them. */
export function lexers(compile: (alphabet: Alphabet) => moo.Lexer): (text: string) => moo.Lexer {
  const ascii = once(() => compile(ASCII));
  const unicode = once(() => compile(UNICODE));
  return (text) => (/[^\t-~]/.test(text) ? unicode() : ascii());
}
