import type { Place, Source, Span } from "../../engine/index.ts";
import type { Reader } from "../modules/linker.ts";
import type { Unit } from "./units.ts";

/** The files that one inference of a session imports. Its units come from several folders. */
export class Imports {
  private readonly importers: readonly Unit[];
  private readonly files = new Map<string, { readonly unit: Unit; readonly source: Source }>();

  constructor(
    units: readonly Unit[],
    private readonly reader: Reader | undefined,
  ) {
    this.importers = units.filter(({ declaration }) => declaration?.kind === "import");
  }

  /** Looks beside the unit that names the module. What a module imports in its turn may be beside any. */
  get read(): Reader | undefined {
    const { reader, importers, files } = this;
    if (reader === undefined) return undefined;
    return (path) => {
      const names = ({ declaration }: Unit): boolean =>
        declaration?.kind === "import" && `${declaration.module.name.replaceAll(".", "/")}.hs` === path;
      const direct = importers.filter(names);
      let problem: unknown;
      for (const unit of direct.length > 0 ? direct : [...[...files.values()].map((file) => file.unit), ...importers]) {
        try {
          const source = reader(path, unit.source);
          files.set(source.name, { unit, source });
          return source;
        } catch (error) {
          problem ??= error;
        }
      }
      throw problem;
    };
  }

  /** A place in an imported file, and the import that led to it. */
  locate(file: string, span: Span): { readonly unit: Unit; readonly place: Place } | null {
    const found = this.files.get(file);
    return found ? { unit: found.unit, place: { source: found.source, span } } : null;
  }
}
