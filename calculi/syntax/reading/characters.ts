import { codePoint } from "../../../engine/base.ts";

const DOUBLE_QUOTE = 'a curly double quote; write `"`';
const SINGLE_QUOTE = "a curly single quote; write `'`";

/** What text pasted from a paper or a web page tends to bring along. */
const PASTED = new Map([
  ["“", DOUBLE_QUOTE],
  ["”", DOUBLE_QUOTE],
  ["„", DOUBLE_QUOTE],
  ["‘", SINGLE_QUOTE],
  ["’", SINGLE_QUOTE],
  ["−", "a typeset minus sign; write `-`"],
  ["–", "an en dash; write `-`"],
  ["—", "an em dash; write `-`"],
  ["\u00ad", "a soft hyphen; delete it"],
  ["\u200b", "a zero-width space; delete it"],
  ["\ufffd", "the mark of bytes that could not be decoded"],
]);

/** The message for a character that starts no token. */
export function strayCharacter(character: string): string {
  if (character === '"') return 'this string has no closing `"`';
  if (character === "'") return "expected one character between single quotes, as in `'a'` or `'\\n'`";
  const code = codePoint(character);
  const shown = /[\p{C}\p{M}]/u.test(character) ? code : `\`${character}\` (${code})`;
  const advice = PASTED.get(character);
  return `unexpected character ${shown}${advice === undefined ? "" : `, ${advice}`}`;
}
