/** The group is what follows the backslash. */
export const ESCAPE = /\\(\n[ \t]*|\d{3}|o[0-7]{3}|x[\da-fA-F]{2}|u\{[\da-fA-F]+\}|[^\n])/gu;

const NAMED = new Map([
  ...Object.entries({ n: "\n", t: "\t", b: "\b", r: "\r" }),
  ...[..."\\\"' "].map((mark) => [mark, mark] as const),
]);

/** The characters that an escape stands for. OCaml only warns of an unknown one, and keeps it as written. */
export function unescaped(body: string): string | undefined {
  if (body[0] === "\n") return "";
  if (!/^[\doxu]./.test(body)) return NAMED.get(body) ?? `\\${body}`;
  const unicode = body[0] === "u";
  const code = Number(unicode ? `0x${body.slice(2, -1)}` : `0${body}`);
  return code <= (unicode ? 0x10ffff : 0xff) ? String.fromCodePoint(code) : undefined;
}
