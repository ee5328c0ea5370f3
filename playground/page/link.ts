// The state as a URL's fragment: JSON, deflated, in base64url. Deflating adds a checksum, so damage shows.
import { type State, stateOf } from "./state.ts";

const PREFIX = "#1.";
const MAX_FRAGMENT = 500_000;
const MAX_BYTES = 2_000_000;

export class TooLarge extends Error {}

export async function encode(state: State): Promise<string> {
  const json = new Blob([JSON.stringify(state)]);
  const bytes = await bytesOf(json.stream().pipeThrough(new CompressionStream("deflate")));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (json.size > MAX_BYTES || fragment.length > MAX_FRAGMENT) throw new TooLarge();
  return fragment;
}

/** Any error but `TooLarge` means that the fragment is damaged. */
export async function decode(fragment: string): Promise<State> {
  if (fragment.length > MAX_FRAGMENT) throw new TooLarge();
  if (!fragment.startsWith(PREFIX)) throw new SyntaxError("not a link to the playground");
  const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  const deflated = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const bytes = await bytesOf(deflated.stream().pipeThrough(new DecompressionStream("deflate")));
  return stateOf(JSON.parse(new TextDecoder().decode(bytes)));
}

/** Stops early, since a short link can inflate to gigabytes. */
async function bytesOf(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_BYTES) {
      await reader.cancel();
      throw new TooLarge();
    }
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
