// The values of number tokens and quoted tokens.

import { Float, type Integer, integer, type Numeric } from "../terms/term.ts";
import { replaceEach } from "../text/replace.ts";

/** Reports a fault in the token being decoded. */
export type Complain = (message: string) => never;

export const ESCAPE = String.raw`\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}|c\s*|\n[ \t]*|[^])`;

export const NUMBER: string = [
  `0'(?:${ESCAPE}|''?|[^])`,
  String.raw`0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*`,
  String.raw`(?:[12]\d|3[0-6]|[2-9])'[\da-zA-Z]+(?:_[\da-zA-Z]+)*`,
  String.raw`\d+r\d+|1\.0Inf|1\.\d+NaN|\d+\.\d+(?:[eE][+\-]?\d+)?|\d+[eE][+\-]?\d+`,
  String.raw`\d+(?:(?:_\s*| )\d+)*`,
].join("|");

/** What a backslash and one character stand for. */
const ESCAPED: ReadonlyMap<string, string> = new Map(
  Array.from("abefnrstv\\'\"`", (letter, i) => [letter, "\x07\b\x1b\f\n\r \t\v\\'\"`"[i]]),
);

function decodeEscape(sequence: string, complain: Complain): string {
  const letter = sequence[1];
  const plain = ESCAPED.get(letter);
  if (plain !== undefined) return plain;
  if (letter === "c" || letter === "\n") return "";
  const code = "xuU".includes(letter) ? Number.parseInt(sequence.slice(2), 16) : Number.parseInt(sequence.slice(1), 8);
  if (Number.isNaN(code)) return complain(`\`${sequence}\` is not an escape sequence; write \`\\\\\` for a backslash`);
  return code > 0x10ffff
    ? complain(`\`${sequence}\` is beyond the last Unicode character`)
    : String.fromCodePoint(code);
}

const SPECIAL = new RegExp(`${ESCAPE}|''?|""?|\`\`?`, "gu");

/** The text between the quotes of a token, which may lack its closing quote. */
export function unquote(token: string, complain: Complain): string {
  const quote = token[0];
  let closed = false;
  const text = replaceEach(token.slice(1), SPECIAL, ([found]) => {
    if (found[0] === "\\") return decodeEscape(found, complain);
    if (found[0] !== quote) return found;
    closed = found.length === 1;
    return closed ? "" : quote;
  });
  return closed ? text : complain(`this ${quote} opens a quotation that is never closed`);
}

function inRadix(digits: string, radix: number, complain: Complain): Integer {
  let value = 0n;
  for (const character of digits) {
    const digit = Number.parseInt(character, radix);
    if (Number.isNaN(digit)) complain(`\`${character}\` is not a digit in base ${radix}`);
    value = value * BigInt(radix) + BigInt(digit);
  }
  return integer(value);
}

/** The value of a token that matches `NUMBER`. */
export function numberOf(token: string, complain: Complain): Numeric {
  if (token.startsWith("0'")) {
    const character = token[2] === "\\" && token.length > 3 ? decodeEscape(token.slice(2), complain) : token.slice(2);
    return character.codePointAt(0) ?? complain("`0'` must be followed by a character");
  }
  const text = token.replace(/[\s_]/g, "");
  if (/^(?:\d+$|0[xob])/.test(text)) return integer(BigInt(text));
  const [radix, digits] = text.split("'");
  if (digits !== undefined) return inRadix(digits, Number(radix), complain);
  if (text.includes("r")) return complain("rational numbers are not supported");
  if (text.endsWith("Inf")) return new Float(Number.POSITIVE_INFINITY);
  const value = Number(text);
  return value === Number.POSITIVE_INFINITY ? complain("this number is too large for a float") : new Float(value);
}

export function negated(value: Numeric): Numeric {
  if (value instanceof Float) return new Float(-value.value);
  return value === 0 ? 0 : -value;
}

const SIGNED_NUMBER = new RegExp(`^([+\\-]?)(${NUMBER})$`, "u");

/** The number that the whole text spells, if it does. */
export function parseNumber(text: string): Numeric | undefined {
  const found = SIGNED_NUMBER.exec(text);
  if (found === null) return undefined;
  try {
    const value = numberOf(found[2], (message) => {
      throw new SyntaxError(message);
    });
    return found[1] === "-" ? negated(value) : value;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
