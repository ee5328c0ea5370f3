import type { Type, Types } from "./types.ts";

/**
 * Equality of the trees that two types unfold to. A pair is assumed equal while its parts are compared. The search is
 * breadth first, as going under `forall` for ever could otherwise put off a difference that is near.
 */
export function equal(types: Types, left: Type, right: Type): boolean {
  if (left === right) return true;
  const assumed = new Set<string>();
  const pairs = [[left, right]];
  for (const pair of pairs) {
    const [a, b] = pair.map((type) => types.unfold(type) as Type);
    const key = `${a.id} ${b.id}`;
    if (a === b || assumed.has(key)) continue;
    if (a.kind !== b.kind || a.kind === "free" || a.name !== b.name || a.parts.length !== b.parts.length) return false;
    assumed.add(key);
    if (a.kind === "forall") pairs.push(types.open([...a.parts, ...b.parts], types.fresh(1, a, b)));
    else for (const [i, part] of a.parts.entries()) pairs.push([part, b.parts[i]]);
  }
  return true;
}
