import type { Suspension } from "./suspension.ts";

const MIN_CAPACITY = 16;

function emptyChains(capacity: number): (Suspension | null)[] {
  const chains = new Array<Suspension | null>(capacity);
  // Settles the array's representation now, rather than under optimised code.
  chains[0] = null;
  return chains;
}

function ceilingPower(least: number): number {
  let power = MIN_CAPACITY;
  while (power < least) power *= 2;
  return power;
}

/**
 * A hash index: from a hash to the newest constraint that has it. Constraints with one hash are chained through their
 * own fields, so growing the table disturbs no search in progress. Matching a head tells colliding keys apart.
 */
export class Buckets {
  /** Small integers are the commonest keys. While they are dense, they are their own slots here. */
  private direct = emptyChains(MIN_CAPACITY);
  /** The complement of each slot's hash, so that zero is a free slot. An emptied chain keeps its slot until a rebuild. */
  private keys = new Int32Array(0);
  private chains = emptyChains(1);
  private mask = 0;
  private used = 0;
  /** The chains that are not empty. */
  live: number = 0;

  constructor() {
    this.allocate(MIN_CAPACITY);
  }

  get(hash: number): Suspension | null {
    if (hash < this.direct.length) return this.direct[hash] ?? null;
    const slot = this.find(~hash);
    return this.keys[slot] === 0 ? null : this.chains[slot];
  }

  /** Sets the head of a chain, and returns the former one. */
  swap(hash: number, newest: Suspension | null): Suspension | null {
    const { direct } = this;
    if (hash >= direct.length) return this.swapHashed(hash, newest);
    const former = direct[hash] ?? null;
    direct[hash] = newest;
    this.live += (former === null ? 1 : 0) - (newest === null ? 1 : 0);
    return former;
  }

  private swapHashed(hash: number, newest: Suspension | null): Suspension | null {
    const slot = this.find(~hash);
    const isFree = this.keys[slot] === 0;
    const former = isFree ? null : this.chains[slot];
    this.chains[slot] = newest;
    this.live += (former === null ? 1 : 0) - (newest === null ? 1 : 0);
    if (isFree) {
      this.keys[slot] = ~hash;
      if (++this.used * 4 > this.mask * 3) this.rebuild();
    }
    return former;
  }

  /** `Table.members`, for a table that has no chain of all of them. */
  members(since: number, older: (suspension: Suspension) => Suspension | null): Suspension[] {
    const found: Suspension[] = [];
    for (const chains of [this.direct, this.chains]) {
      for (const newest of chains) for (let at = newest ?? null; at !== null; at = older(at)) found.push(at);
    }
    return found.filter(({ id }) => id >= since).sort((a, b) => b.id - a.id);
  }

  clear(): void {
    if (this.used > 0) this.allocate(MIN_CAPACITY);
    if (this.live > 0 || this.direct.length > MIN_CAPACITY) this.direct = emptyChains(MIN_CAPACITY);
    this.used = 0;
    this.live = 0;
  }

  /** Neighbouring keys share a stride, so they stay together for the cache, while runs that collide part ways. */
  private find(key: number): number {
    const { keys, mask } = this;
    const stride = (Math.imul(key >> 4, 0x9e3779b1 | 0) >>> 7) | 1;
    let slot = (key - stride) & mask;
    do slot = (slot + stride) & mask;
    while (keys[slot] !== key && keys[slot] !== 0);
    return slot;
  }

  private allocate(capacity: number): void {
    this.keys = new Int32Array(capacity);
    this.chains = emptyChains(capacity);
    this.mask = capacity - 1;
  }

  private rebuild(): void {
    const { keys, chains } = this;
    const range = 2 * ceilingPower(this.live);
    let near = 0;
    let far = 0;
    for (let from = 0; from < keys.length; from++) {
      if (keys[from] === 0 || chains[from] === null) continue;
      if (~keys[from] < range) near++;
      else far++;
    }
    const widens = near > far;
    if (widens) this.direct = this.direct.concat(emptyChains(range - this.direct.length));
    this.used = widens ? far : near + far;
    this.allocate(ceilingPower(2.5 * this.used));
    for (let from = 0; from < keys.length; from++) {
      const key = keys[from];
      if (key === 0 || chains[from] === null) continue;
      if (~key < this.direct.length) this.direct[~key] = chains[from];
      else {
        const to = this.find(key);
        this.keys[to] = key;
        this.chains[to] = chains[from];
      }
    }
  }
}
