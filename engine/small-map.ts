const MAX_SEARCHED = 24;

/** A map for the many that stay small. Searching a few keys costs less than making a `Map` and hashing them. */
export class SmallMap<Key, Value> {
  /** In the order of insertion, as are the values. */
  readonly keys: Key[] = [];
  readonly values: Value[] = [];
  private positions: Map<Key, number> | null = null;

  get(key: Key): Value | undefined {
    const position = this.positionOf(key);
    return position < 0 ? undefined : this.values[position];
  }

  set(key: Key, value: Value): void {
    const { keys, values } = this;
    const position = this.positionOf(key);
    if (position >= 0) values[position] = value;
    else {
      this.positions?.set(key, keys.length);
      values.push(value);
      if (keys.push(key) === MAX_SEARCHED) this.positions = new Map(keys.map((one, i) => [one, i]));
    }
  }

  private positionOf(key: Key): number {
    return this.positions === null ? this.keys.indexOf(key) : (this.positions.get(key) ?? -1);
  }
}
