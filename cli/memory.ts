import { getHeapStatistics } from "node:v8";
import { LimitError } from "../index.ts";

const MAX_BYTES = 2 * 2 ** 30;
/** The runtime aborts at its own limit, and needs room to work before that. */
const USABLE_SHARE = 0.7;

/** Stops a run that is about to exhaust memory. The engine calls it every few thousand steps. */
export function checkMemory(): void {
  const { used_heap_size: used, heap_size_limit: size } = getHeapStatistics();
  const limit = Math.min(MAX_BYTES, size * USABLE_SHARE);
  if (used > limit) throw new LimitError(`stopped after using ${Math.round(limit / 2 ** 20)} MB of memory`);
}
