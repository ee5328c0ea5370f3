import { unqualified } from "../syntax/haskell/names.ts";
import type { Entities, Entity, Home, Space } from "./entities.ts";
import type { Library } from "./standard.ts";

/** What one import declaration brings. */
export interface Imported {
  readonly qualifier: string;
  readonly qualified: boolean;
  /** Null if the module could not be read. */
  readonly entities: Entities | null;
}

/** The names at the top level of a Haskell module (Haskell 98 Report, section 5.5). */
export class Namespace {
  /** Whether an import failed, so that any name might have come from it. */
  readonly incomplete: boolean;
  readonly sources: readonly Imported[];

  constructor(
    readonly home: Home,
    readonly own: Entities,
    imports: readonly Imported[],
    private readonly library: Library,
  ) {
    this.incomplete = imports.some(({ entities }) => entities === null);
    this.sources = [{ qualifier: home.name, qualified: false, entities: own }, ...imports];
  }

  /** What a name may mean. Several is an ambiguity, but a standard module may give way to the program's. */
  find(space: Space, name: string): Entity[] {
    const bare = unqualified(name);
    const qualifier = bare === name ? null : name.slice(0, -bare.length - 1);
    const found: Entity[] = [];
    for (const source of this.sources) {
      if (qualifier === null ? source.qualified : source.qualifier !== qualifier) continue;
      const entity = source.entities?.[space].get(bare);
      if (entity && !found.includes(entity)) found.push(entity);
    }
    if (found.length < 2) return found;
    const preferred = found.filter(
      ({ home }) => home === this.home || !(home.standard && this.library.givesWay(home.name)),
    );
    return preferred.length > 0 ? preferred : found;
  }

  /** Why a name does not mean one thing, if there is more to say than that it is unknown. */
  explain(space: Space, name: string): string | undefined {
    const found = this.find(space, name);
    if (found.length > 1) {
      return `\`${name}\` is ambiguous: it may be ${found.map((one) => `\`${one.home.name}.${one.name}\``).join(" or ")}`;
    }
    const source = this.sources.find(({ qualified, entities }) => qualified && entities?.[space].has(name));
    if (source) return `\`${name}\` is not defined; did you mean \`${source.qualifier}.${name}\`?`;
    const module = space === "values" ? this.library.homeOf(name) : undefined;
    return module && `\`${name}\` is not defined; it can be imported from \`${module}\``;
  }

  /** The names that `name` could be a slip for. */
  *near(space: Space, name: string): Iterable<string> {
    const isQualified = unqualified(name) !== name;
    for (const { qualifier, qualified, entities } of this.sources) {
      if (qualified && !isQualified) continue;
      for (const known of entities?.[space].keys() ?? []) yield isQualified ? `${qualifier}.${known}` : known;
    }
  }
}
