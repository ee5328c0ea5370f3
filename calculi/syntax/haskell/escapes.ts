const CONTROLS =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";

const NAMED = new Map<string, string>([
  ...CONTROLS.split(" ").map((name, code) => [name, String.fromCharCode(code)] as const),
  ...[..."abtnvfr"].map((letter, index) => [letter, String.fromCharCode(7 + index)] as const),
  ...[..."\\\"'"].map((mark) => [mark, mark] as const),
  ["DEL", "\x7f"],
  ["&", ""],
]);

/** `SOH` comes before `SO`, as the longest match must win. */
export const ESCAPE = new RegExp(
  String.raw`\\(\s+\\|\^[@-_]|\d+|o[0-7]+|x[\da-fA-F]+|${CONTROLS.replaceAll(" ", "|")}|DEL|[^])`,
  "gu",
);

/** The characters that an escape stands for, given what follows its backslash. */
export function unescaped(body: string): string | undefined {
  if (/^\s+\\$/.test(body)) return "";
  if (/^\^./.test(body)) return String.fromCharCode(body.charCodeAt(1) - 64);
  const code = Number(/^[ox]/.test(body) ? `0${body}` : /^\d/.test(body) ? body : Number.NaN);
  return code <= 0x10ffff ? String.fromCodePoint(code) : NAMED.get(body);
}
