// What modules pass to each other: named things, without their types.
import { namesBoundBy } from "../syntax/parts.ts";
import type { Declaration, Fixity, Module, Name } from "../syntax/tree.ts";
import { type Prelude, preludeFixities } from "../system/prelude.ts";

/** The module that declares an entity. */
export interface Home {
  readonly name: string;
  /** Whether it comes with hmx. */
  readonly standard: boolean;
}

export interface Entity {
  readonly name: string;
  readonly home: Home;
  readonly fixity?: Fixity;
  /** The constructors of a type, or the methods of a class. */
  readonly members?: readonly Entity[];
}

export type Space = "values" | "types";

export const SPACES: readonly Space[] = ["values", "types"];

export type Entities = Readonly<Record<Space, Map<string, Entity>>>;

export function noEntities(): Entities {
  return { values: new Map(), types: new Map() };
}

export const PRELUDE: Home = { name: "Prelude", standard: true };

const preludes = new WeakMap<Prelude, { readonly all: Entities; readonly exported: Entities }>();

/** What the Prelude gives to a program, or to a `standard` module. */
export function preludeEntities(prelude: Prelude, standard: boolean): Entities {
  let known = preludes.get(prelude);
  if (known === undefined) {
    const { values, types } = noEntities();
    for (const name of prelude.names()) values.set(name, { name, home: PRELUDE, fixity: preludeFixities().get(name) });
    for (const [name, members] of prelude.types) {
      types.set(name, { name, home: PRELUDE, members: members.map((member) => values.get(member) as Entity) });
    }
    const shown = (all: Map<string, Entity>): Map<string, Entity> =>
      new Map([...all].filter(([name]) => !prelude.hidden.has(name)));
    known = { all: { values, types }, exported: { values: shown(values), types: shown(types) } };
    preludes.set(prelude, known);
  }
  return standard ? known.all : known.exported;
}

export function declaredBy({ declarations }: Module, home: Home): Entities {
  const { values, types } = noEntities();
  const fixities = new Map(declarations.flatMap(fixitiesIn));
  const value = ({ name }: Name): Entity => {
    const entity = values.get(name) ?? { name, home, fixity: fixities.get(name) };
    values.set(name, entity);
    return entity;
  };
  for (const declaration of declarations) {
    const members = valuesIn(declaration).map(value);
    if (declaration.kind !== "data" && declaration.kind !== "synonym" && declaration.kind !== "class") continue;
    const { name } = declaration.name;
    if (!types.has(name)) types.set(name, { name, home, members });
  }
  return { values, types };
}

function valuesIn(declaration: Declaration): readonly Name[] {
  switch (declaration.kind) {
    case "function":
    case "pattern":
      return namesBoundBy(declaration);
    case "primitive":
      return declaration.names;
    case "data":
      return declaration.constructors.map(({ name }) => name);
    case "class":
      return declaration.declarations.flatMap((item) => (item.kind === "signature" ? item.names : []));
    default:
      return [];
  }
}

function fixitiesIn(declaration: Declaration): [string, Fixity][] {
  if (declaration.kind === "class") return declaration.declarations.flatMap(fixitiesIn);
  return declaration.kind === "fixity" ? declaration.operators.map(({ name }) => [name, declaration.fixity]) : [];
}
