// Import and export lists (Haskell 98 Report, sections 5.2 and 5.3).
import { suggestion } from "../../engine/index.ts";
import type { Import, Entity as Item, Name } from "../syntax/tree.ts";
import type { Complain } from "../types/convert.ts";
import { type Entities, type Entity, noEntities, SPACES, type Space } from "./entities.ts";
import type { Namespace } from "./namespace.ts";

function spaceOf(item: Item): Space {
  return item.kind === "type" ? "types" : "values";
}

/** The members that `T(…)` names, out of those that are visible. */
function membersNamed(item: Item, type: Entity, isVisible: (member: Entity) => boolean, complain: Complain): Entity[] {
  const visible = (type.members ?? []).filter(isVisible);
  if (item.members === "all") return visible;
  const byName = new Map(visible.map((member) => [member.name, member]));
  return item.members.flatMap(({ name, span }) => {
    const member = byName.get(name);
    if (!member)
      complain(`\`${name}\` is not a visible constructor of \`${type.name}\`${suggestion(name, byName.keys())}`, span);
    return member ?? [];
  });
}

export function importedBy(
  { module, hiding, entities: items }: Import,
  offered: Entities,
  complain: Complain,
): Entities {
  if (items === null) return offered;
  const listed = noEntities();
  const isOffered = (member: Entity): boolean => offered.values.get(member.name) === member;
  for (const item of items) {
    const space = spaceOf(item);
    const entity = offered[space].get(item.name);
    if (entity) {
      listed[space].set(item.name, entity);
      for (const member of membersNamed(item, entity, isOffered, complain)) listed.values.set(member.name, member);
    } else if (!hiding) {
      const hint = suggestion(item.name, offered[space].keys());
      complain(`the module \`${module.name}\` does not export \`${item.name}\`${hint}`, item.span);
    }
  }
  if (!hiding) return listed;
  const kept = { values: new Map(offered.values), types: new Map(offered.types) };
  for (const space of SPACES) for (const name of listed[space].keys()) kept[space].delete(name);
  // Only here may a constructor be named without its type.
  for (const { name } of items) kept.values.delete(name);
  return kept;
}

export function exportedBy(items: readonly Item[], namespace: Namespace, complain: Complain): Entities {
  const exported = noEntities();
  const add = (space: Space, entity: Entity, { span }: Name): void => {
    const other = exported[space].get(entity.name) ?? entity;
    if (other === entity) exported[space].set(entity.name, entity);
    else
      complain(
        `\`${entity.name}\` is exported twice: from \`${other.home.name}\` and from \`${entity.home.name}\``,
        span,
      );
  };
  const isVisible = (member: Entity): boolean =>
    namespace.sources.some(({ entities }) => entities?.values.get(member.name) === member);

  const addModule = (item: Item): void => {
    const sources = namespace.sources.filter(({ qualifier }) => qualifier === item.name);
    if (sources.length === 0) complain(`the module \`${item.name}\` is exported, but not imported`, item.span);
    for (const space of SPACES) {
      for (const entity of sources.flatMap(({ entities }) => [...(entities?.[space].values() ?? [])])) {
        if (namespace.find(space, entity.name).includes(entity)) add(space, entity, item);
      }
    }
  };

  const addNamed = (item: Item): void => {
    const space = spaceOf(item);
    const found = namespace.find(space, item.name);
    if (found.length === 1) {
      add(space, found[0], item);
      for (const member of membersNamed(item, found[0], isVisible, complain)) add("values", member, item);
    } else if (found.length > 1 || !namespace.incomplete) {
      const hint = suggestion(item.name, namespace.near(space, item.name));
      complain(
        namespace.explain(space, item.name) ?? `\`${item.name}\` is exported, but not defined${hint}`,
        item.span,
      );
    }
  };

  for (const item of items) (item.kind === "module" ? addModule : addNamed)(item);
  return exported;
}
