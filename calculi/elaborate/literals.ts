import type { Literal } from "../syntax/tree.ts";

/** A literal as System F reads it, without its sign. Null for OCaml's hexadecimal floats. */
export function spell({ type, value }: Literal): string | null {
  if (type === "char") return quote(value, "'");
  if (type === "string") return quote(value, '"');
  const digits = value.replace(/^[-+]|_/g, "");
  if (type === "integer") return digits.replace(/^0b.*/i, (binary) => `${BigInt(binary)}`);
  return /^0x/i.test(digits) ? null : digits.replace(/\.(?!\d)/, ".0");
}

function quote(text: string, mark: string): string {
  const escaped = text.replace(/[\\'"]|[\p{C}\p{Zl}\p{Zp}](\d?)/gu, (found, digit: string | undefined) => {
    if (digit === undefined) return found === "\\" || found === mark ? `\\${found}` : found;
    if (found[0] === "\n" || found[0] === "\t") return `\\${found[0] === "\n" ? "n" : "t"}${digit}`;
    return `\\${found.codePointAt(0)}${digit && `\\&${digit}`}`;
  });
  return mark + escaped + mark;
}
