import text from "../../rules/prelude.hs";
import { parseModule } from "../syntax/haskell/index.ts";
import type { Fixity, QualifiedType } from "../syntax/tree.ts";

export interface Prelude {
  readonly fixities: ReadonlyMap<string, Fixity>;
  /** As written: a type becomes a scheme only when a program uses it. */
  readonly types: ReadonlyMap<string, QualifiedType>;
}

let cached: Prelude | null = null;

export function prelude(): Prelude {
  cached ??= read();
  return cached;
}

function read(): Prelude {
  const fixities = new Map<string, Fixity>();
  const types = new Map<string, QualifiedType>();
  const { declarations } = parseModule({ name: "prelude.hs", text }, { records: false, fixities: () => new Map() });
  for (const declaration of declarations) {
    if (declaration.kind === "fixity")
      for (const { name } of declaration.operators) fixities.set(name, declaration.fixity);
    if (declaration.kind === "primitive") for (const { name } of declaration.names) types.set(name, declaration.type);
  }
  return { fixities, types };
}
