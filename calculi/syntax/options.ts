import type { Fixity, Import } from "./tree.ts";

/** What reading Haskell depends on besides the text. */
export interface ParseOptions {
  /** Whether `{l = e}`, `e.l` and `modify(e, l, e)` are read. */
  readonly records: boolean;
  /**
   * The fixities that the prelude and these imports bring, by the operator's name. Called once, before any operator is
   * resolved. A qualified operator that is not in the map has the fixity of its bare name; `:` needs no entry.
   */
  readonly fixities: (imports: readonly Import[]) => ReadonlyMap<string, Fixity>;
}
