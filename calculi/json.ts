import { reserve } from "../engine/index.ts";

/** What one value of JSON may take as an object, with its place in its parent. */
const BYTES_A_VALUE = 80;
/** A shorter text takes too little to ask about. */
const LONG = 100_000;

/** `JSON.parse` cannot be stopped, so the memory that it may take is asked for beforehand. */
export function reserveForJson(text: string): void {
  if (text.length < LONG) return;
  let values = 0;
  for (let i = 0; i < text.length; i++) if (text[i] === "," || text[i] === "[" || text[i] === "{") values++;
  reserve(2 * text.length + BYTES_A_VALUE * values);
}
