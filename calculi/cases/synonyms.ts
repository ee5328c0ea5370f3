// Corpora compare types up to synonyms, the program's own included.
import { SourceError } from "../../engine/index.ts";
import { parseModule } from "../syntax/haskell/index.ts";
import type { SynonymDeclaration } from "../syntax/tree.ts";
import { type TypeConstructor, typeConstructor } from "../types/constructor.ts";
import { byName, type Resolve, type Vocabulary } from "../types/convert.ts";
import { expansionOf } from "../types/declared.ts";

const STANDARD = [
  "type FilePath = String",
  "type ShowS = String -> String",
  "type ReadS a = String -> [(a, String)]",
  "type Rational = Ratio Integer",
];

/** Each is parsed by itself, since the rest of a program needs its imports and its system. */
function synonymsIn(program: string): SynonymDeclaration[] {
  const written = program.match(/^type\s.*(?:\n[ \t].*)*/gm) ?? [];
  return [...STANDARD, ...written].flatMap((text) => {
    try {
      const { declarations } = parseModule({ name: "synonym", text }, { records: true, fixities: () => new Map() });
      return declarations.filter((declaration) => declaration.kind === "synonym");
    } catch (error) {
      if (error instanceof SourceError) return [];
      throw error;
    }
  });
}

/** Resolves the names of types as a Haskell program's synonyms have them. */
export function expanding(program: string, vocabulary: Vocabulary): Resolve {
  const declarations = new Map(synonymsIn(program).map((declaration) => [declaration.name.name, declaration]));
  const known = new Map<string, TypeConstructor>();
  const resolve: Resolve = (name, given) => {
    const declaration = declarations.get(name.name);
    if (declaration === undefined || given < declaration.parameters.length) return byName(name);
    if (!known.has(name.name)) {
      // It is known before it is expanded, so a cycle ends.
      const type = typeConstructor(byName(name).functor, null);
      known.set(name.name, type);
      type.synonym = expansionOf(declaration, { vocabulary, complain() {}, resolve });
    }
    return known.get(name.name) as TypeConstructor;
  };
  return resolve;
}
