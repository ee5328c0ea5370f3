import { LimitError } from "../index.ts";

const MEGABYTE = 2 ** 20;
const MAX_BYTES = 2048 * MEGABYTE;
/** The runtime aborts at its own limit, and needs room to work before that. */
const USABLE_SHARE = 0.7;
/** A collection that frees less than this share would soon be followed by another. */
const WORTHWHILE_SHARE = 0.15;
/** What the runtime counts in its heap but keeps for new objects, at most. */
const YOUNG_BYTES = 192 * MEGABYTE;
/** No heap is too small for this, so a small program never loads the module that tells. */
const SAFE_BYTES = 16 * MEGABYTE;

let limit: number | undefined;
let collect: (() => void) | undefined;

/** Stops a run that is about to exhaust memory, or would by taking `wanted` more bytes. */
export function checkMemory(wanted: number = 0): void {
  const needed = (): number => process.getBuiltinModule("node:v8").getHeapStatistics().used_heap_size + wanted;
  if (limit === undefined && process.memoryUsage().heapUsed + wanted < SAFE_BYTES) return;
  limit ??= Math.min(MAX_BYTES, oldSpace() * USABLE_SHARE);
  if (needed() <= limit) return;
  // Garbage does not count: it may be all that is left of the file before.
  collect ??= collector();
  collect();
  if (needed() <= limit * (1 - WORTHWHILE_SHARE)) return;
  throw new LimitError(`stopped at the limit of ${Math.round(limit / MEGABYTE)} MB of memory`);
}

/** The bytes that long-lived objects may take. */
function oldSpace(): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(" ")}`;
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const megabytes =
    Number(given) || process.getBuiltinModule("node:worker_threads").resourceLimits.maxOldGenerationSizeMb;
  const heap = process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
  return megabytes ? Math.min(heap, megabytes * MEGABYTE) : Math.max(heap - YOUNG_BYTES, heap / 2);
}

function collector(): () => void {
  process.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
  return process.getBuiltinModule("node:vm").runInNewContext("gc");
}
