import { inOrderTopFirstPost, type TreeWalk } from "./walk.ts";

/** How a constraint tree becomes a list. */
export interface Ordering {
  readonly walk: TreeWalk;
  /** Other walks, by construct. A node that names no construct is walked as its parent is. */
  readonly walks?: ReadonlyMap<string, TreeWalk>;
  /** Whether a use of a monomorphic name is equated where it stands, or else at its binder. */
  readonly spreading: boolean;
  /** Puts each node of a construct in a phase, as `phase` does. */
  readonly phases?: ReadonlyMap<string, number>;
}

export const DEFAULT_ORDERING: Ordering = { walk: inOrderTopFirstPost, spreading: true };
