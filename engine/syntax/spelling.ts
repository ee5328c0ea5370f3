// How atomic terms are spelt.
import { Float, type Numeric } from "../terms/term.ts";
import { isBare } from "./characters.ts";

const ESCAPES: ReadonlyMap<string, string> = new Map(
  Array.from("\x07\b\f\n\r\t\v\\", (character, i) => [character, `\\${"abfnrtv\\"[i]}`]),
);

export function quote(text: string, mark: "'" | '"'): string {
  const escaped = text.replace(/[^ !#-&(-[\]-~]/gu, (character) => {
    if (character === mark) return `\\${mark}`;
    const code = character.codePointAt(0) as number;
    const invisible = code < 0x20 || (code > 0x7e && /[\p{C}\p{Z}]/u.test(character));
    return ESCAPES.get(character) ?? (invisible ? `\\x${code.toString(16).toUpperCase()}\\` : character);
  });
  return mark + escaped + mark;
}

export function quoteAtom(name: string): string {
  return isBare(name) ? name : quote(name, "'");
}

/** The shortest digits that read back as the same float, always with a fraction. */
function floatText(value: number): string {
  if (Number.isNaN(value)) return "1.5NaN";
  if (value < 0 || Object.is(value, -0)) return `-${floatText(-value)}`;
  if (value === Number.POSITIVE_INFINITY) return "1.0Inf";
  const isPlain = Number.isInteger(value) ? value < 1e15 : value >= 1e-4;
  const text = isPlain ? String(value) : value.toExponential();
  return text.includes(".") ? text : text.replace(/e|$/, ".0$&");
}

export function numberText(value: Numeric): string {
  return value instanceof Float ? floatText(value.value) : String(value);
}

/** `A` to `Z`, then `A1` to `Z1`, and so on. */
export function variableName(index: number): string {
  return String.fromCharCode(65 + (index % 26)) + (index < 26 ? "" : Math.floor(index / 26));
}
