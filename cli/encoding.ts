// From bytes to text.
import { isUtf8 } from "node:buffer";
import { SourceError } from "../index.ts";

/** One character of several bytes in UTF-8, as Latin-1 shows it. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/;

/** How much of a file shows whether it is text. */
const SAMPLE_BYTES = 4096;

/** Null if the bytes are not text. Lines end in `\n`. */
export function decode(bytes: Buffer, name: string): string | null {
  const wide = utf16(bytes);
  if (wide === null && bytes.includes(0)) return null;
  const text = wide ? new TextDecoder(wide).decode(bytes) : narrow(bytes, name);
  return text === null || text.includes("\0") ? null : withNewlines(text);
}

/** It shows by its mark, or by the zero half of each ASCII character. */
function utf16(bytes: Buffer): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length % 2 === 1) return null;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let i = sample.indexOf(0); i >= 0; i = sample.indexOf(0, i + 1)) zeros[i % 2]++;
  if (zeros[1] > sample.length / 4) return "utf-16le";
  return zeros[0] > sample.length / 4 ? "utf-16be" : null;
}

/** UTF-8, or else Windows-1252. A file that has some of each is damaged, and either reading would be wrong. */
function narrow(bytes: Buffer, name: string): string | null {
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  if (bytes.subarray(0, SAMPLE_BYTES).some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1a))) return null;
  const latin = bytes.toString("latin1");
  // Without `stream`, some versions of Node decode this as Latin-1.
  if (!SEQUENCE.test(latin)) return new TextDecoder("windows-1252").decode(bytes, { stream: true });

  const high = new RegExp(`${SEQUENCE.source}|[\\x80-\\xff]`, "g");
  let stray = high.exec(latin) as RegExpExecArray;
  while (stray[0].length > 1) stray = high.exec(latin) as RegExpExecArray;
  const read = (part: Buffer): string => withNewlines(new TextDecoder().decode(part));
  let [line, column] = [1, 1];
  for (const character of read(bytes.subarray(0, stray.index))) {
    [line, column] = character === "\n" ? [line + 1, 1] : [line, column + 1];
  }
  const byte = `0x${bytes[stray.index].toString(16).toUpperCase()}`;
  throw new SourceError(
    `the byte ${byte} is not UTF-8, though other characters are; type it again, or save the file as UTF-8`,
    {
      source: { name, text: read(bytes) },
      span: [line, column, line, column + 1],
    },
  );
}

function withNewlines(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
