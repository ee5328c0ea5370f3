// The storage of one constraint. A suspension is one object, threaded through a chain for each index.
//
// A chain runs from its newest member through `older` to null. `newer` runs back, and from the newest to the oldest.
// A search sees no member that is added after it began, and goes on from a removed one by its `older`, which also
// tells backtracking where to put it back.
import type { ConstraintDeclaration } from "../program/declaration.ts";
import type { Path } from "./joins.ts";
import type { Code, Unit } from "./unit.ts";

export interface Chain {
  readonly older: Code;
  readonly newer: Code;
  /** The newest member with the given hash. */
  newest(hash: Code): Code;
  /** Makes a suspension the newest with its hash, and gives the former one. */
  swap(hash: Code, suspension: Code): Code;
  /** For a hash index: its variable, its key, and the field that holds a member's hash. */
  readonly index: { readonly buckets: Code; readonly paths: readonly Path[]; readonly field: Code } | null;
}

export interface Layout {
  /** The arguments whose variables it waits on. */
  readonly watched: readonly boolean[];
  readonly origins: boolean;
}

/** A member that changes chains takes its place by age, but passes only so many, to keep a move in constant time. */
const MAX_OVERTAKEN = 32;

export function hashOf(parts: readonly Code[]): Code {
  return parts.map((part) => `hash(${part})`).reduceRight((rest, part) => `combine(${part}, ${rest})`);
}

export class TableCode {
  /** The variable that holds the `Table`. Its functions are named after it. */
  readonly name: Code;
  readonly all: Chain;
  readonly fields: readonly Code[];
  /** Whether a binding can reactivate one of these constraints. */
  readonly wakes: boolean;
  /** Set by a propagation rule that records its firings on these suspensions. */
  history: boolean = false;
  private readonly indexes = new Map<string, Chain>();

  constructor(
    private readonly unit: Unit,
    readonly declaration: ConstraintDeclaration,
    private readonly rank: number,
    private readonly layout: Layout,
  ) {
    const name = unit.name("t");
    this.name = name;
    this.fields = declaration.parameters.map((_, i) => `a${i}`);
    this.wakes = layout.watched.includes(true);
    const swap = (_: Code, suspension: Code): Code => `${name}_swap(${suspension})`;
    this.all = { older: "older", newer: "newer", newest: () => `${name}.newest`, swap, index: null };
  }

  /** The chain to search when these parts are known. */
  chain(paths: readonly Path[]): Chain {
    if (paths.length === 0) return this.all;
    const key = paths.map((path) => this.part(path)).join();
    const n = this.indexes.size;
    const buckets = `${this.name}_index${n}`;
    const chain = this.indexes.get(key) ?? {
      older: `older${n}`,
      newer: `newer${n}`,
      newest: (hash) => `${buckets}.get(${hash})`,
      swap: (hash, suspension) => `${buckets}.swap(${hash}, ${suspension})`,
      index: { buckets, paths, field: `hash${n}` },
    };
    this.indexes.set(key, chain);
    return chain;
  }

  insert(args: readonly Code[], cause: Code): Code {
    return `${this.name}_insert(${[...args, cause].join(", ")})`;
  }

  remove(suspension: Code): Code {
    return `${this.name}_remove(${suspension});`;
  }

  /** Writes the table, once all its indexes are known. `reactivation` takes a suspension, its arguments and any cause. */
  define(reactivation: Code): void {
    const { name, fields, declaration, unit } = this;
    const indexes = [...this.indexes.values()];
    const chains = [this.all, ...indexes];
    const each = (some: readonly Chain[], action: string): Code =>
      some.map(({ older }) => `${name}_${action}_${older}(s);`).join("\n");
    const args = fields.map((field) => `s.${field}`);
    unit.define(`
      ${indexes.map(({ index }) => `const ${index?.buckets} = new Buckets();`).join("\n")}
      const ${name} = {
        name: ${unit.constant(declaration.name)}, arity: ${declaration.arity}, rank: ${this.rank}, newest: null,
        argumentsOf: (s) => [${args}],
        unlink: ${name}_unlink,
        relink(s) { ${each(chains, "relink")} s.alive = true; },
        rekey(s) { ${indexes.map((chain) => this.rekey(chain)).join("\n")} },
        reactivate: (s, k) => ${reactivation}(${["k", "0", "s", ...args, ...(this.layout.origins ? ["s.cause"] : [])]}),
        clear() { ${name}.newest = null; ${indexes.map(({ index }) => `${index?.buckets}.clear();`).join(" ")} },
      };
      function ${name}_swap(s) { const former = ${name}.newest; ${name}.newest = s; return former; }
      function ${name}_unlink(s) { s.alive = false; ${each(chains, "unlink")} }
      function ${name}_remove(s) {
        ${name}_unlink(s);
        if (s.id < trail.choice.time) trail.record(new Removed(s));
      }
      function ${name}_insert(${[...fields, "cause"]}) {
        const s = { ${this.initialFields(chains)} };
        ${indexes.map(({ index }) => index && `s.${index.field} = ${this.hash(index.paths)};`).join("\n")}
        ${each(chains, "link")}
        ${fields.map((field, i) => (this.layout.watched[i] ? this.watch(field) : "")).join("\n")}
        if (trail.choice !== trail.root) trail.record(new Inserted(s));
        return s;
      }`);
    for (const chain of chains) unit.define(this.links(chain));
  }

  private initialFields(chains: readonly Chain[]): Code {
    return [
      `id: tick(), table: ${this.name}, alive: true`,
      ...(this.wakes ? ["watched: false"] : []),
      ...(this.history ? ["history: null"] : []),
      ...(this.layout.origins ? ["cause"] : []),
      ...this.fields,
      ...chains.map(({ older, newer, index }) => `${older}: null, ${newer}: null${index ? `, ${index.field}: 0` : ""}`),
    ].join(", ");
  }

  private watch(field: Code): Code {
    return `if (typeof ${field} !== "number" && watch(trail, s, ${field})) s.watched = true;`;
  }

  private part({ argument, steps }: Path): Code {
    return steps.reduce(
      (code, { functor, arity, position }) =>
        `argument(${code}, ${this.unit.constant(functor)}, ${arity}, ${position})`,
      `s.${this.fields[argument]}`,
    );
  }

  private hash(paths: readonly Path[]): Code {
    return hashOf(paths.map((path) => this.part(path)));
  }

  private rekey({ older, index }: Chain): Code {
    if (!index?.paths.some(({ argument }) => this.layout.watched[argument])) return "";
    return `${this.name}_move_${older}(s, ${this.hash(index.paths)});`;
  }

  private links({ older, newer, newest, swap, index }: Chain): Code {
    const named = (action: string): Code => `${this.name}_${action}_${older}`;
    const hash = index ? `s.${index.field}` : "";
    // A neighbour that has left the chain for good was only there for a stretch that is being undone.
    const strayed = `older !== null && !(older.alive${index ? ` && older.${index.field} === ${hash}` : ""})`;
    const move = `
      function ${named("move")}(s, hash) {
        const former = ${hash}, older = s.${older};
        if (hash === former) return;
        ${named("unlink")}(s); ${hash} = hash;
        let next = ${newest("hash")};
        for (let n = ${MAX_OVERTAKEN}; n > 0 && next !== null && next.id > s.id; n--) next = next.${older};
        s.${older} = next; ${named("relink")}(s);
        if (s.id < trail.choice.time) trail.record(new Altered(s.id, ${named("unmove")}.bind(null, s, former, older)));
      }
      function ${named("unmove")}(s, hash, older) {
        if (!s.alive) return;
        ${named("unlink")}(s); ${hash} = hash; s.${older} = older; ${named("relink")}(s);
      }`;
    return `
      function ${named("link")}(s) {
        const first = ${swap(hash, "s")};
        s.${older} = first;
        if (first === null) s.${newer} = s;
        else { s.${newer} = first.${newer}; first.${newer} = s; }
      }
      function ${named("unlink")}(s) {
        const older = s.${older}, newer = s.${newer};
        s.${newer} = null;
        if (newer.${older} === s) { newer.${older} = older; (older ?? ${newest(hash)}).${newer} = newer; }
        else { ${swap(hash, "older")}; if (older !== null) older.${newer} = newer; }
      }
      function ${named("relink")}(s) {
        const first = ${newest(hash)}, older = s.${older};
        if (first === null || older === first || (${strayed})) return ${named("link")}(s);
        const after = older ?? first, newer = after.${newer};
        s.${newer} = newer; newer.${older} = s; after.${newer} = s;
      }
      ${index ? move : ""}`;
  }
}
