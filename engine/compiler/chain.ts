// A list of suspensions that runs through their own fields: all those of a table, or those with one hash in an index.
//
// A chain runs from its newest member through `older` to null. `newer` runs back, and from the newest to the oldest.
// A search sees no member that is added after it began, and goes on from a removed one by its `older`, which also
// tells backtracking where to put it back.
import type { Path } from "./joins.ts";
import type { Code } from "./unit.ts";

/** A member that changes chains takes its place by age, but passes only so many, to keep a move in constant time. */
const MAX_OVERTAKEN = 32;

/** Its statements act on the suspension `s`. They are written out in place, since V8 would compile a callee twice. */
export abstract class Chain {
  readonly older: Code;
  readonly newer: Code;
  /** A function that puts a removed suspension back where it was. */
  readonly relink: Code;

  constructor(table: Code, suffix: string) {
    this.older = `older${suffix}`;
    this.newer = `newer${suffix}`;
    this.relink = `${table}_relink${suffix}`;
  }

  abstract readonly isEmpty: Code;
  abstract readonly clear: Code;
  /** The newest member with the given hash, by default that of `s`. */
  abstract newest(hash?: Code): Code;
  protected abstract setNewest(suspension: Code): Code;
  /** Makes `s` the newest, and holds the former one in `first`. */
  protected abstract readonly push: Code;
  /** Whether a live suspension is in the chain of `s`. */
  protected abstract holds(suspension: Code): Code;

  get fields(): Code {
    return `${this.older}: null, ${this.newer}: null`;
  }

  get link(): Code {
    const { older, newer } = this;
    return `{
      ${this.push}
      s.${older} = first;
      if (first === null) s.${newer} = s;
      else { s.${newer} = first.${newer}; first.${newer} = s; }
    }`;
  }

  get unlink(): Code {
    const { older, newer } = this;
    return `{
      const older = s.${older}, newer = s.${newer};
      s.${newer} = null;
      if (newer.${older} === s) { newer.${older} = older; (older ?? ${this.newest()}).${newer} = newer; }
      else { ${this.setNewest("older")} if (older !== null) older.${newer} = newer; }
    }`;
  }

  get definitions(): Code {
    const { older, newer } = this;
    // A neighbour that has left the chain for good was only there for a stretch that is being undone.
    const strayed = `older !== null && !(older.alive && ${this.holds("older")})`;
    return `
      function ${this.relink}(s) {
        const first = ${this.newest()}, older = s.${older};
        if (first === null || older === first || (${strayed})) ${this.link}
        else {
          const after = older ?? first, newer = after.${newer};
          s.${newer} = newer; newer.${older} = s; after.${newer} = s;
        }
      }`;
  }
}

/** Every constraint of a table, by age. */
export class Roll extends Chain {
  readonly isEmpty: Code;
  readonly clear: Code;
  protected readonly push: Code;

  constructor(private readonly table: Code) {
    super(table, "");
    this.isEmpty = `${table}.newest === null`;
    this.clear = this.setNewest("null");
    this.push = `const first = ${this.newest()}; ${this.setNewest("s")}`;
  }

  newest(): Code {
    return `${this.table}.newest`;
  }

  protected setNewest(suspension: Code): Code {
    return `${this.table}.newest = ${suspension};`;
  }

  protected holds(): Code {
    return "true";
  }
}

/** A chain for each hash of the parts at `paths`. */
export class Index extends Chain {
  readonly isEmpty: Code;
  readonly clear: Code;
  readonly buckets: Code;
  /** The hash that `s` is filed under. */
  readonly hash: Code;
  /** A function that files a suspension under a new hash. */
  readonly move: Code;
  protected readonly push: Code;

  constructor(
    table: Code,
    private readonly number: number,
    readonly paths: readonly Path[],
  ) {
    super(table, `${number}`);
    this.buckets = `${table}_index${number}`;
    this.hash = `s.hash${number}`;
    this.move = `${table}_move${number}`;
    this.isEmpty = `${this.buckets}.live === 0`;
    this.clear = `${this.buckets}.clear();`;
    this.push = `const first = ${this.buckets}.swap(${this.hash}, s);`;
  }

  newest(hash: Code = this.hash): Code {
    return `${this.buckets}.get(${hash})`;
  }

  protected setNewest(suspension: Code): Code {
    return `${this.buckets}.swap(${this.hash}, ${suspension});`;
  }

  protected holds(suspension: Code): Code {
    return `${suspension}.hash${this.number} === ${this.hash}`;
  }

  override get fields(): Code {
    return `${super.fields}, hash${this.number}: 0`;
  }

  override get definitions(): Code {
    return `const ${this.buckets} = new Buckets();${super.definitions}`;
  }

  /** Defines `move`, for keys that a binding can change. */
  get moves(): Code {
    const { older, move, relink, unlink } = this;
    return `
      function ${move}(s, hash) {
        const former = ${this.hash}, older = s.${older};
        if (hash === former) return;
        ${unlink}
        ${this.hash} = hash;
        let next = ${this.newest("hash")};
        for (let n = ${MAX_OVERTAKEN}; n > 0 && next !== null && next.id > s.id; n--) next = next.${older};
        s.${older} = next; ${relink}(s);
        if (s.id < trail.choice.time) trail.record(new Altered(s.id, ${move}_undo.bind(null, s, former, older)));
      }
      function ${move}_undo(s, hash, older) {
        if (!s.alive) return;
        ${unlink}
        ${this.hash} = hash; s.${older} = older; ${relink}(s);
      }`;
  }
}
