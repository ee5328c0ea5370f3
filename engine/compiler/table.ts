// The storage of one constraint. A suspension is one object, threaded through a chain for each way to find it.
import type { ConstraintDeclaration } from "../program/declaration.ts";
import { type Chain, Index, Roll } from "./chain.ts";
import type { Path } from "./joins.ts";
import { Reuse } from "./reuse.ts";
import type { Code, Unit } from "./unit.ts";

export interface Layout {
  /** The arguments whose variables it waits on. */
  readonly watched: readonly boolean[];
  readonly origins: boolean;
  /** Whether the host goes through the table often, and keeps the suspensions that it finds. */
  readonly shared: boolean;
  /** Whether some goal may go through it, as `find_chr_constraint/1` does. */
  readonly listed: boolean;
}

export function hashOf(parts: readonly Code[]): Code {
  return parts.map((part) => `hash(${part})`).reduceRight((rest, part) => `combine(${part}, ${rest})`);
}

export class TableCode {
  /** The variable that holds the `Table`. Its functions are named after it. */
  readonly name: Code;
  readonly fields: readonly Code[];
  /** Whether a binding can reactivate one of these constraints. */
  readonly wakes: boolean;
  readonly reuse: Reuse;
  /** Set by a propagation rule that records its firings on these suspensions. */
  history: boolean = false;
  private readonly indexes = new Map<string, Index>();
  /** It costs every insertion and removal, so it is kept only if something goes through the whole table. */
  private roll: Roll | null = null;

  constructor(
    private readonly unit: Unit,
    readonly declaration: ConstraintDeclaration,
    private readonly rank: number,
    private readonly layout: Layout,
  ) {
    this.name = unit.name("t");
    this.fields = declaration.parameters.map((_, i) => `a${i}`);
    this.wakes = layout.watched.includes(true);
    this.reuse = new Reuse(this.name, !layout.shared);
  }

  /** The chain to search when these parts are known. */
  chain(paths: readonly Path[]): Chain {
    if (paths.length === 0) {
      this.roll ??= new Roll(this.name);
      return this.roll;
    }
    const key = paths.map((path) => this.part(path)).join();
    const index = this.indexes.get(key) ?? new Index(this.name, this.indexes.size, paths);
    this.indexes.set(key, index);
    return index;
  }

  insert(args: readonly Code[], cause: Code): Code {
    return `${this.name}_insert(${[...args, ...(this.layout.origins ? [cause] : [])].join(", ")})`;
  }

  remove(suspension: Code): Code {
    return `${this.name}_remove(${suspension});`;
  }

  /** Writes the table, once all its indexes are known. `reactivation` takes a suspension, its arguments and any cause. */
  define(reactivation: Code): void {
    const { name, declaration, unit, layout, reuse } = this;
    const indexes = [...this.indexes.values()];
    const rolled = this.roll !== null || layout.shared || layout.listed || indexes.length === 0;
    const chains = rolled ? [this.chain([]), ...indexes] : indexes;
    const moving = indexes.filter(({ paths }) => paths.some(({ argument }) => layout.watched[argument]));
    const args = this.fields.map((field) => `s.${field}`);
    const unlink = `s.alive = false; ${chains.map((chain) => chain.unlink).join("\n")}`;
    const [link, ...otherLinks] = chains.map(({ older }) => older);
    const members = rolled
      ? `following(${name}.newest, since)`
      : `${indexes[0].buckets}.members(since, (s) => s.${indexes[0].older})`;
    unit.define(`
      ${chains.map((chain) => chain.definitions).join("\n")}
      ${moving.map((index) => index.moves).join("\n")}
      ${reuse.definitions}
      const ${name} = {
        name: ${unit.constant(declaration.name)}, arity: ${declaration.arity}, rank: ${this.rank}, newest: null,
        members: (since) => ${members},
        argumentsOf: (s) => [${args}],
        unlink(s) { ${unlink} },
        relink(s) { ${chains.map(({ relink }) => `${relink}(s);`).join(" ")} s.alive = true; ${reuse.pin} },
        rekey(s) { ${moving.map(({ move, paths }) => `${move}(s, ${this.hash(paths)});`).join(" ")} ${reuse.pin} },
        reactivate: (s, k) => ${reactivation}(${["k", "0", "s", ...args, ...(layout.origins ? ["s.cause"] : [])]}),
        clear() { ${chains.map((chain) => chain.clear).join(" ")} ${reuse.clear} },
      };
      function ${name}_remove(s) {
        ${unlink}
        if (s.id < trail.choice.time) trail.record(new Removed(s));
        else { ${reuse.release(link, [...this.fields, ...otherLinks])} }
      }
      ${this.insertion(chains, indexes)}`);
  }

  private insertion(chains: readonly Chain[], indexes: readonly Index[]): Code {
    const { name, fields, layout, reuse } = this;
    const parameters = [...fields, ...(layout.origins ? ["cause"] : [])];
    const state = Object.entries({ alive: true, ...(this.history && { watched: false, history: null }) });
    // Arguments start as null, lest V8 take a field for a float's and box every integer that passes through it.
    const blank = [
      `id: 0, table: ${name}`,
      ...state.map(([field, value]) => `${field}: ${value}`),
      ...parameters.map((field) => `${field}: null`),
      ...chains.map((chain) => chain.fields),
    ];
    const renew = state.map(([field, value]) => `s.${field} = ${value};`).join(" ");
    const waiting = `${this.history ? "s.watched = true;" : ""} ${reuse.pin}`;
    const watches = fields
      .filter((_, i) => layout.watched[i])
      .map((field) => `if (typeof ${field} !== "number" && watch(trail, s, ${field})) { ${waiting} }`);
    return `
      function ${name}_insert(${parameters}) {
        ${reuse.obtain(`{ ${blank.join(", ")} }`, renew, chains[0].older)}
        s.id = tick();
        ${parameters.map((field) => `s.${field} = ${field};`).join(" ")}
        ${indexes.map(({ hash, paths }) => `${hash} = ${this.hash(paths)};`).join("\n")}
        ${chains.map((chain) => chain.link).join("\n")}
        ${watches.join("\n")}
        if (trail.choice !== trail.root) trail.record(new Inserted(s));
        return s;
      }`;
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
}
