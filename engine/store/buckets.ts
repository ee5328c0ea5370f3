import type { Suspension } from "./suspension.ts";

const FREE = -1;
const MIN_CAPACITY = 16;

/**
 * A hash index: from a hash to the newest constraint that has it. Constraints with one hash are chained through their
 * own fields, so growing the table disturbs no search in progress. Matching a head tells colliding keys apart.
 */
export class Buckets {
  /** Pairs of a hash and its chain, side by side for one cache miss. An emptied chain keeps its slot until a rebuild. */
  private slots: (number | Suspension | null)[] = new Array(2 * MIN_CAPACITY).fill(FREE);
  private mask = MIN_CAPACITY - 1;
  private used = 0;

  get(hash: number): Suspension | null {
    const slot = this.find(hash);
    return this.slots[slot] === FREE ? null : (this.slots[slot + 1] as Suspension | null);
  }

  /** Sets the head of a chain, and returns the former one. */
  swap(hash: number, newest: Suspension | null): Suspension | null {
    const { slots } = this;
    const slot = this.find(hash);
    const former = slots[slot + 1];
    slots[slot + 1] = newest;
    if (slots[slot] !== FREE) return former as Suspension | null;
    slots[slot] = hash;
    if (++this.used * 3 > this.mask * 2) this.rebuild();
    return null;
  }

  clear(): void {
    if (this.used > 0) this.allocate(MIN_CAPACITY);
  }

  /** The first probe keeps neighbouring keys together; the stride scatters those that collide. */
  private find(hash: number): number {
    const { slots, mask } = this;
    for (let i = hash & mask; ; i = (i + ((Math.imul(hash, 0x9e3779b1) >>> 7) | 1)) & mask) {
      const found = slots[2 * i] as number;
      if (found === hash || found === FREE) return 2 * i;
    }
  }

  private allocate(capacity: number): void {
    this.slots = new Array(2 * capacity).fill(FREE);
    this.mask = capacity - 1;
    this.used = 0;
  }

  private rebuild(): void {
    const old = this.slots;
    let live = 0;
    for (let slot = 0; slot < old.length; slot += 2) if (old[slot] !== FREE && old[slot + 1] !== null) live++;
    let capacity = MIN_CAPACITY;
    while (capacity < 2.5 * live) capacity *= 2;
    this.allocate(capacity);
    this.used = live;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === FREE || old[from + 1] === null) continue;
      const to = this.find(old[from] as number);
      this.slots[to] = old[from];
      this.slots[to + 1] = old[from + 1];
    }
  }
}
