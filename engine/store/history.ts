// The propagation history. An entry lives on the youngest constraint of its tuple, and is collected with it.
import type { Trail } from "../machine/trail.ts";
import { Altered, type HistoryKey, type Suspension } from "./suspension.ts";

export function hasFired({ history }: Suspension, key: HistoryKey): boolean {
  return history instanceof Set ? history.has(key) : history === key;
}

/** Records a propagation. False if it was there already. */
export function recordFiring(trail: Trail, holder: Suspension, key: HistoryKey): boolean {
  const { history } = holder;
  if (history instanceof Set) {
    const { size } = history;
    if (history.add(key).size === size) return false;
  } else if (history === key) return false;
  else holder.history = history == null ? key : new Set<HistoryKey>().add(history).add(key);
  if (holder.id < trail.choice.time) trail.record(new Altered(holder.id, () => forget(holder, key)));
  return true;
}

function forget(holder: Suspension, key: HistoryKey): void {
  if (holder.history instanceof Set) holder.history.delete(key);
  else holder.history = null;
}

export function younger(a: Suspension, b: Suspension): Suspension {
  return a.id > b.id ? a : b;
}
